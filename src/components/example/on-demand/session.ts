import type { SavedEdit } from "../../../formats/stored/saved-edit.ts";
import type { TabProgram } from "../../../formats/stored/saved-program.ts";
import {
  publishedRun,
  type ExampleState,
  type PublishedExample,
  type Run,
} from "../../../formats/example/published.ts";
import { RUN_SECONDS } from "../../../runner/limits.ts";
import type { Compilation, Program } from "../../../runner/program.ts";
import type { Results } from "../../../runner/run-models.ts";
import { failedTranscript } from "../../../runner/transcript.ts";
import { PATIENCE_MS } from "../views/load-notices.ts";
import type { RunContext } from "./example-element.ts";
import {
  initialState,
  isEdited,
  next,
  withEdit,
  type Change,
  type Opening,
  type SessionEvent,
  type SessionState,
} from "./state.ts";

/** Half-typed code rarely parses, so a syntax error waits for a pause in the typing. */
const SYNTAX_ERROR_DELAY_MS = 350;

export interface Clock {
  now(): number;
  /** Returns the way to cancel it. */
  after(milliseconds: number, action: () => void): () => void;
}

export interface Runner {
  /** `known` programs need no compiling. */
  compile(
    source: string,
    known: readonly (Program | undefined)[],
    signal: AbortSignal,
  ): Promise<Compilation>;
  run(program: Program, context: RunContext): Promise<Results>;
  /** Whether a run of this code took its page down with it. */
  neverEnded(source: string): boolean;
}

/** Stores the state after a change, and says how that went. */
export type Keep = (
  state: SessionState,
  change: Change,
  before: SessionState,
) => { isSaved: boolean; place?: TabProgram };

/** All that a session needs of the world. */
export interface Surroundings {
  readonly keep: Keep;
  readonly runner: Runner;
  readonly clock: Clock;
  /** Hears why a run could not take place. */
  onFailure(error: unknown): void;
}

export type Listener = (state: SessionState, before: SessionState, event: SessionEvent) => void;

/** Owns an example's state: stores each change, runs what it calls for, and tells its listeners. */
export class Session {
  readonly published: PublishedExample;
  readonly #world: Surroundings;
  readonly #listeners = new Set<Listener>();
  #snapshot: SessionState;
  #run: { readonly stop: AbortController; readonly ended: Promise<void> } | undefined;

  constructor(published: PublishedExample, world: Surroundings) {
    this.published = published;
    this.#world = world;
    this.#snapshot = initialState(publishedRun(published));
  }

  get snapshot(): SessionState {
    return this.#snapshot;
  }

  /** The code and the choices. */
  get state(): ExampleState {
    return this.#snapshot.current;
  }

  get isEdited(): boolean {
    return isEdited(this.#snapshot);
  }

  get isRunning(): boolean {
    return this.#snapshot.phase === "running" || this.#snapshot.phase === "overdue";
  }

  /** Returns the way to stop listening. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Makes a change of the reader's, and stores it. */
  change(change: Change): void {
    const before = this.#snapshot;
    const after = next(before, change);
    if (after === before) return;
    this.#become(next(after, { type: "kept", ...this.#world.keep(after, change, before) }), change);
  }

  /** Takes any other event. Nothing is stored, since another tab may have typed on. */
  dispatch(event: Exclude<SessionEvent, Change>): void {
    this.#become(next(this.#snapshot, event), event);
  }

  /** Shows a program that the reader has not typed just now. */
  open(opening: Opening): void {
    const isHeld = this.#world.runner.neverEnded(opening.current.source);
    this.dispatch({ type: "opened", ...opening, ...(isHeld && { phase: "held" }) });
  }

  /** Shows a stored edit of the published example, and runs it once it is asked for. */
  restore(edit: SavedEdit | undefined): void {
    const { baseline } = this.#snapshot;
    this.open({ baseline, current: withEdit(baseline, edit), phase: "waiting" });
  }

  run(seconds?: number): void {
    this.dispatch({ type: "asked-to-run", seconds });
  }

  /** The run of the current state, once it has ended. Rejects if there can be none. */
  async settled(): Promise<Run> {
    for (let awaited; ;) {
      if (this.#snapshot.phase === "waiting") this.run();
      if (awaited === this.#run) break;
      await (awaited = this.#run)?.ended;
    }
    const { phase, shown } = this.#snapshot;
    if (phase === "held" || !shown) throw new Error("This program waits for a click on Run.");
    return shown;
  }

  #become(state: SessionState, event: SessionEvent): void {
    const before = this.#snapshot;
    if (state === before) return;
    this.#snapshot = state;
    if (state.turn !== before.turn) {
      this.#run?.stop.abort();
      const stop = new AbortController();
      this.#run =
        state.phase === "running" ? { stop, ended: this.#watch(state, stop.signal) } : undefined;
      this.#run?.ended.catch((error: unknown) => this.#world.onFailure(error));
    }
    for (const listener of this.#listeners) listener(state, before, event);
  }

  /** A download that stalls raises no error, so only the clock can tell. */
  async #watch(state: SessionState, signal: AbortSignal): Promise<void> {
    const { turn, seconds = RUN_SECONDS } = state;
    const stopWatching = this.#world.clock.after(PATIENCE_MS + seconds * 1000, () =>
      this.dispatch({ type: "ran-late", turn }),
    );
    // An outdated run may never end, and `settled` must not wait for it.
    const outdated = new Promise((resolve) => signal.addEventListener("abort", resolve));
    try {
      await Promise.race([this.#execute(state, signal), outdated]);
    } catch (error) {
      if (signal.aborted) return;
      this.dispatch({ type: "could-not-run", turn });
      throw error;
    } finally {
      stopWatching();
    }
  }

  async #execute(
    { current, shown, seconds, turn }: SessionState,
    signal: AbortSignal,
  ): Promise<void> {
    const { runner, clock } = this.#world;
    // The listeners go first: what they show decides whether the compiled code is wanted.
    await undefined;
    const known = [this.published.program, shown?.program];
    const { program, error } = await runner.compile(current.source, known, signal);
    const show = (results: Results): void =>
      this.dispatch({ type: "ran", turn, run: { ...current, program, results } });

    if (!program) {
      await new Promise<void>((resolve) => clock.after(SYNTAX_ERROR_DELAY_MS, resolve));
      return show({ transcript: failedTranscript(error) });
    }
    signal.throwIfAborted();
    show(await runner.run(program, { state: current, seconds, signal, showLater: show }));
  }
}
