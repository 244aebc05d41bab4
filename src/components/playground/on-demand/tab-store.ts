import type { PlaygroundState } from "../../../formats/example/playground-view.ts";
import { FIRST_IN_TAB, OWN_PROGRAM_KEY, programKey, tabKey } from "../../../formats/stored/keys.ts";
import {
  readHistoryEntry,
  readSavedProgram,
  readTabRecord,
  writeHistoryEntry,
  writeSavedProgram,
  writeTabRecord,
  type SavedProgram,
  type TabProgram,
} from "../../../formats/stored/saved-program.ts";
import { savedPrograms } from "./saved-programs.ts";
import { isOwnWork, isTaken, withState } from "./tab-program.ts";
import type { TabWorld } from "./tab-world.ts";

/** Holds the first program with the reader's choices and panes, so that a new tab starts with those. */
const UNLISTED_ID = "first";

export interface Kept {
  readonly place: TabProgram;
  readonly isSaved: boolean;
}

/** Stores each change of a tab's programs twice: with the tab, for a reload, and for when it closes. */
export class TabStore {
  readonly #world: TabWorld;
  readonly #first: PlaygroundState;
  /** By name. Where the browser stores nothing, they still last until a reload. */
  readonly #programs = new Map<string, TabProgram>();
  #ownName: string;

  constructor(world: TabWorld, first: PlaygroundState) {
    this.#world = world;
    this.#first = first;
    const own = readHistoryEntry(world.store.read(OWN_PROGRAM_KEY, "sessionStorage"));
    this.#ownName = own?.program ?? FIRST_IN_TAB;
  }

  find(program: string): TabProgram | undefined {
    const open = this.#programs.get(program);
    if (open) return open;
    const record = readTabRecord(this.#world.store.read(tabKey(program), "sessionStorage"));
    return record && { ...record, program, isInAddress: false };
  }

  /** The last program shown that is not a link's. A new tab goes on with the latest saved one. */
  own(): TabProgram {
    const entry = { program: this.#ownName, isInAddress: false };
    const known = this.find(this.#ownName);
    if (known) return { ...known, ...entry };
    const latest = savedPrograms(this.#world.store).find(({ isFromLink }) => !isFromLink);
    const savedId = latest?.id === UNLISTED_ID ? undefined : latest?.id;
    return { ...entry, state: latest?.state ?? this.#first, title: latest?.title, savedId };
  }

  /** The name under which the tab has this saved program open already. */
  nameOf(id: string, source: string): string | undefined {
    return [...this.#programs.values()].find(
      ({ savedId, state, link }) => savedId === id && state.source === source && !link,
    )?.program;
  }

  /** False if the last attempt to save it failed. */
  isSaved(place: TabProgram): boolean {
    const isListed = isOwnWork(place, (place.link ?? this.#first).source);
    return !isListed || (place.writtenSource ?? place.state.source) === place.state.source;
  }

  keep(
    program: TabProgram,
    change: Partial<PlaygroundState> = {},
    naming?: { title?: string },
  ): Kept {
    const state = { ...program.state, ...change };
    const changed = {
      ...withState(program, state, this.#saved(program)),
      ...naming,
      news: undefined,
    };
    const isTyped = state.source !== program.state.source || program.writtenSource !== undefined;
    return this.#write(changed, { isTyped, savedAt: this.#world.clock.now() });
  }

  /** Saves a program anew if another tab has written over what this one typed. */
  moveOutIfTaken(program: TabProgram): Kept | undefined {
    const saved = this.#saved(program);
    if (!saved || program.writtenSource === undefined || !isTaken(program, saved)) return undefined;
    // The other tab's stays the latest.
    const savedAt = saved.savedAt - 1;
    return this.#write(withState(program, program.state, saved), { isTyped: true, savedAt });
  }

  noteShown(program: TabProgram): void {
    this.#remember(program);
    // Or else a reload would show what another tab has written since. A link's is in the address.
    if (!program.link) this.keepInTab(program);
  }

  keepInTab(program: TabProgram): void {
    this.#programs.set(program.program, program);
    this.#writeInTab(tabKey(program.program), writeTabRecord(program));
  }

  #write(program: TabProgram, { isTyped, savedAt }: { isTyped: boolean; savedAt: number }): Kept {
    const { store, newId } = this.#world;
    const { state, link, title } = program;
    const isListed = isOwnWork(program, (link ?? this.#first).source);
    const savedId = program.savedId ?? (isListed ? newId() : undefined);
    const id = savedId ?? (!link && state.source === this.#first.source ? UNLISTED_ID : undefined);
    const saved = writeSavedProgram({ state, title, savedAt, isFromLink: link !== undefined });
    const isWritten = id === undefined || store.write(programKey(id), saved);
    const lastWritten = isWritten ? state.source : (this.#saved(program)?.state.source ?? "");
    const place = {
      ...program,
      savedId,
      writtenSource: isTyped || !isWritten ? lastWritten : undefined,
    };
    this.#remember(place);
    this.keepInTab(place);
    return { place, isSaved: isWritten || !isListed };
  }

  #remember(program: TabProgram): void {
    this.#programs.set(program.program, program);
    if (program.link || program.program === this.#ownName) return;
    this.#ownName = program.program;
    this.#writeInTab(OWN_PROGRAM_KEY, writeHistoryEntry(program));
  }

  /** If it fails, the older value goes: it would hide the newer text of the saved program or the address. */
  #writeInTab(key: string, value: object): void {
    const { store } = this.#world;
    if (!store.write(key, value, "sessionStorage")) store.write(key, undefined, "sessionStorage");
  }

  #saved({ savedId }: TabProgram): SavedProgram | undefined {
    if (savedId === undefined) return undefined;
    return readSavedProgram(this.#world.store.read(programKey(savedId)));
  }
}
