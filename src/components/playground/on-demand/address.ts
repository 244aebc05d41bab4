import type { PlaygroundState } from "../../../formats/example/playground-view.ts";
import {
  readHistoryEntry,
  writeHistoryEntry,
  type HistoryEntry,
} from "../../../formats/stored/saved-program.ts";
import type { TabWorld } from "./tab-world.ts";

/** Safari refuses more than 100 changes of address in 10 seconds. */
const WRITE_DELAY_MS = 150;

/** The tab's address, and the mark on each entry of its history that names the program there. */
export class Address {
  readonly #world: TabWorld;
  #cancelTimer: (() => void) | undefined;
  #turn = 0;
  /** Undefined between a navigation and the showing of its program. */
  #last: { entry: HistoryEntry; fragment: string } | undefined;

  constructor(world: TabWorld) {
    this.#world = world;
  }

  /** Reads the mark after a navigation. Enter in the address bar wipes it, so it is remembered too. */
  arrive(): HistoryEntry | undefined {
    const { history } = this.#world;
    this.#cancelWrite();
    const unmoved = this.#last?.fragment === history.fragment() ? this.#last.entry : undefined;
    this.#last = undefined;
    return readHistoryEntry(history.mark()) ?? unmoved;
  }

  mark(entry: HistoryEntry, fragment?: string): void {
    const { history } = this.#world;
    history.replace(writeHistoryEntry(entry), fragment);
    this.#last = { entry, fragment: history.fragment() };
  }

  push(entry: HistoryEntry): void {
    this.#cancelWrite();
    this.#world.history.push(writeHistoryEntry(entry));
    this.#last = { entry, fragment: "" };
  }

  async write(state: PlaygroundState): Promise<void> {
    this.#cancelWrite();
    const turn = this.#turn;
    const fragment = await this.#world.encodeLink(state);
    if (turn === this.#turn && this.#last) this.mark(this.#last.entry, fragment);
  }

  writeSoon(state: PlaygroundState): void {
    this.#cancelWrite();
    this.#cancelTimer = this.#world.clock.after(WRITE_DELAY_MS, () => this.write(state));
  }

  /** A write under way must not land in another entry. */
  #cancelWrite(): void {
    this.#cancelTimer?.();
    this.#turn++;
  }
}
