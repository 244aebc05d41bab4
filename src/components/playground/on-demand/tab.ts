import {
  DEFAULT_VIEW,
  type PlaygroundState,
  type PlaygroundView,
} from "../../../formats/example/playground-view.ts";
import { exampleState } from "../../../formats/example/published.ts";
import type { SharedResults } from "../../../formats/share-link/fields.ts";
import { LinkError } from "../../../formats/share-link/share-link.ts";
import type { TabProgram } from "../../../formats/stored/saved-program.ts";
import { exceedsSourceLimit, SOURCE_LIMIT_MESSAGE } from "../../../runner/limits.ts";
import type { Keep, Session } from "../../example/on-demand/session.ts";
import { Address } from "./address.ts";
import type { ListedProgram } from "./saved-programs.ts";
import { isOwnWork, setAside } from "./tab-program.ts";
import { TabStore, type Kept } from "./tab-store.ts";
import type { TabWorld } from "./tab-world.ts";

const TOO_LARGE = { kind: "error", text: SOURCE_LIMIT_MESSAGE } as const;

/**
 * Decides which program one tab of the playground shows. Each program that it opens has an entry of
 * the history. One from a link or a starter lives in the address too, and leaves the tab's own be.
 */
export class Tab {
  readonly session: Session;
  readonly #world: TabWorld;
  readonly #address: Address;
  readonly #store: TabStore;
  /** The playground's first program, which is nobody's work. */
  readonly #first: PlaygroundState;
  #navigations = 0;

  constructor(world: TabWorld, startSession: (keep: Keep) => Session) {
    this.#world = world;
    this.#address = new Address(world);
    this.session = startSession(({ current, place = this.shown }, change, before) => {
      const isReplaced = change.type === "reset" && current.source !== before.current.source;
      const kept = this.#store.keep(isReplaced ? setAside(place) : place, current);
      return this.#withAddress(kept, before.place);
    });
    this.#first = { ...this.session.state, ...DEFAULT_VIEW };
    this.#store = new TabStore(world, this.#first);
  }

  get shown(): TabProgram {
    return this.session.snapshot.place ?? this.#store.own();
  }

  /** Whether the tab's own program is worth going back to. */
  get hasOwnWork(): boolean {
    return isOwnWork(this.#store.own(), this.#first.source);
  }

  /** Shows what the address names. A broken link and the bare address show the tab's own program. */
  async followAddress(): Promise<void> {
    const navigation = ++this.#navigations;
    const { history, decodeLink, newId } = this.#world;
    const entry = this.#address.arrive();
    const known = entry && this.#store.find(entry.program);
    if (known) return this.#arriveAt({ ...known, isInAddress: entry.isInAddress });

    const fragment = history.fragment();
    const linked = await decodeLink(fragment).catch((error: unknown) => {
      if (error instanceof LinkError) return error;
      throw error;
    });
    if (navigation !== this.#navigations) return;
    if (linked instanceof LinkError) {
      const text = `${linked.message} Your own program is untouched.`;
      return this.#show({ ...this.#store.own(), news: { kind: "error", text } });
    }
    // An anchor changes nothing.
    if (!linked) return this.#arriveAt(fragment ? this.shown : this.#store.own());
    const { shared, ...link } = linked;
    const program = { program: newId(), isInAddress: true, state: link, link, fragment };
    this.#address.mark(program);
    this.#show(program, { canUndo: true, shared });
  }

  openStarter(link: PlaygroundState): void {
    const program = this.#world.newId();
    this.#goTo(
      this.#store.keep({ program, isInAddress: true, state: link, link, isStarter: true }),
    );
  }

  /** Opens a program that is not saved yet: an empty one, or a file's. */
  openNew(change: Partial<PlaygroundState>, title?: string): void {
    const { panes, layout } = this.shown.state;
    const state = { ...this.#first, panes, layout, ...change };
    this.#goTo(
      this.#store.keep({ program: this.#world.newId(), isInAddress: false, state, title }),
    );
  }

  /** Later changes go to the same saved program. */
  openSaved({ id: savedId, state, title }: ListedProgram): void {
    const program = this.#store.nameOf(savedId, state.source) ?? this.#world.newId();
    this.#goTo(this.#store.keep({ program, isInAddress: false, state, title, savedId }));
  }

  /** Goes back to a program of this tab: its own, unless another is named. */
  returnTo(name = this.#store.own().program): void {
    const place = this.#store.find(name) ?? this.#store.own();
    this.#goTo(this.#store.keep({ ...place, isInAddress: place.link !== undefined }));
  }

  /** Makes the link's program the tab's own. The one that it replaces stays among the saved. */
  makeOwn(): void {
    const earlier = this.hasOwnWork ? this.#store.own() : undefined;
    if (earlier) this.#store.keepInTab(earlier);
    const program = this.#world.newId();
    const kept = this.#store.keep({ ...this.shown, program, isInAddress: false, link: undefined });
    const news = earlier && ({ kind: "replaced", earlier: earlier.program } as const);
    this.#goTo({ ...kept, place: { ...kept.place, news } });
  }

  rename(title: string): void {
    this.#tell(this.#store.keep(this.shown, {}, { title: title.trim() || undefined }));
  }

  arrange(view: PlaygroundView): void {
    this.#tell(this.#withAddress(this.#store.keep(this.shown, view), this.shown));
  }

  /** Shows a pane that the program needs. That is no change of the reader's, so it is not stored yet. */
  reveal(view: PlaygroundView): void {
    this.#amend({ state: { ...this.shown.state, ...view } });
  }

  /** For when there may be room again. */
  keepIfUnsaved(): void {
    if (!this.session.snapshot.isSaved) this.#tell(this.#store.keep(this.shown));
  }

  /** Another tab has written to storage. If it took over this one's saved program, this one moves out. */
  noteStorage(): void {
    const kept = this.#store.moveOutIfTaken(this.shown);
    if (kept) this.#tell(kept);
  }

  say(text: string): void {
    this.#amend({ news: { kind: "error", text } });
  }

  /** From now on the address holds the program, and follows its edits. */
  async saveInAddress(): Promise<void> {
    const { state } = this.shown;
    if (exceedsSourceLimit(state.source)) return this.#amend({ news: TOO_LARGE });
    this.#amend({ isInAddress: true });
    this.#address.mark(this.shown);
    this.#store.keepInTab(this.shown);
    await this.#address.write(state);
    if (state !== this.shown.state) return;
    this.#amend({ news: { kind: "saved-in-link", at: this.#world.clock.now() } });
  }

  /** The address lags behind the keys, so it may lack the last of them. */
  #arriveAt(place: TabProgram): void {
    this.#address.mark(place);
    const isUntouched =
      place.state === place.link && place.fragment === this.#world.history.fragment();
    if (place.isInAddress && !isUntouched) {
      this.#store.keepInTab(place);
      this.#address.writeSoon(place.state);
    }
    this.#show({ ...place, news: undefined, isStarter: false });
  }

  /** Shows a program under a new entry of the history. */
  #goTo(kept: Kept): void {
    this.#navigations++;
    const { place, isSaved } = this.#withAddress(kept, this.shown);
    this.#show(place, { canUndo: true, isSaved });
  }

  #withAddress(kept: Kept, before: TabProgram | undefined): Kept {
    const { place } = kept;
    const isOther = place.program !== before?.program;
    if (isOther) this.#address.push(place);
    if (!place.isInAddress) return kept;
    if (exceedsSourceLimit(place.state.source))
      return { ...kept, place: { ...place, news: TOO_LARGE } };
    if (isOther) void this.#address.write(place.state);
    else this.#address.writeSoon(place.state);
    return kept;
  }

  #show(
    place: TabProgram,
    how: { canUndo?: boolean; isSaved?: boolean; shared?: SharedResults | undefined } = {},
  ): void {
    const before = this.session.snapshot.place;
    const { canUndo, shared, isSaved = this.#store.isSaved(place) } = how;
    this.#store.noteShown(place);
    if (place.program !== before?.program) {
      const baseline = exampleState(place.link ?? this.#first);
      const opening = { baseline, current: exampleState(place.state), place, shared };
      this.session.open({ ...opening, phase: "running", canUndo: canUndo && before !== undefined });
    }
    this.#tell({ place, isSaved });
  }

  #amend(change: Partial<TabProgram>): void {
    this.#tell({ place: { ...this.shown, ...change }, isSaved: this.session.snapshot.isSaved });
  }

  #tell(kept: Kept): void {
    this.session.dispatch({ type: "kept", ...kept });
  }
}
