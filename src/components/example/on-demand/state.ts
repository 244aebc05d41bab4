// An example's state is a value, and `next` takes it and an event to the one that follows.
import type { ExampleState, Run } from "../../../formats/example/published.ts";
import type { SharedResults } from "../../../formats/share-link/fields.ts";
import type { SavedEdit } from "../../../formats/stored/saved-edit.ts";
import type { TabProgram } from "../../../formats/stored/saved-program.ts";
import { modelNamedIn } from "../../../runner/claims/footer.ts";
import { isModelId } from "../../../runtime/models/registry.ts";

/** A line of text below the results. Its button's `action` is a key of `ACTIONS` in actions.ts. */
export interface Notice {
  readonly text: string;
  readonly isWarning?: boolean | undefined;
  readonly offer?: { readonly label: string; readonly action: string } | undefined;
}

/** The program on the screen. A step of Undo is an earlier one of these. */
export interface Work {
  readonly current: ExampleState;
  /** What Reset returns to. */
  readonly baseline: ExampleState;
  /** Changes when another program is opened, so that the editor starts a new history. */
  readonly edition: number;
  /** Where the playground keeps it. Other examples have one fixed place. */
  readonly place?: TabProgram | undefined;
  /** What the sharer of a link saw, for the `baseline`. */
  readonly shared?: SharedResults | undefined;
}

export type Phase =
  /** The page's own results show, and nothing has run here. */
  | "published"
  /** A stored program runs once it comes into view. */
  | "waiting"
  /** The program's last run never ended, so the next needs a click. */
  | "held"
  | "running"
  /** The run should have ended by now. It goes on, in case the link is only slow. */
  | "overdue"
  | "failed"
  | "done";

export interface SessionState extends Work {
  /** The latest step is last. Typing empties it, and the editor's own history takes over. */
  readonly undo: readonly Work[];
  /** Whether the text was typed in this tab, and not just read from storage. */
  readonly hasOwnText: boolean;
  readonly isSaved: boolean;
  /** The run on the screen. While another is under way, it may be that of an earlier state. */
  readonly shown: Run | undefined;
  readonly phase: Phase;
  /** Numbers the runs, so that an outdated one cannot show. */
  readonly turn: number;
  /** The time limit of this turn, if the reader asked for a longer one. */
  readonly seconds?: number | undefined;
  /** Stands until the next change. */
  readonly remark?: Notice | undefined;
  /** Something failed to load during this turn. It is said until a later run ends. */
  readonly failure?: { readonly notice: Notice; readonly turn: number } | undefined;
}

export interface Opening extends Omit<Work, "edition"> {
  readonly phase: "running" | "waiting" | "held";
  /** Whether Undo returns to the program that this one replaces. */
  readonly canUndo?: boolean | undefined;
}

/** What the reader does to the program. Each is stored at once. */
export type Change =
  | { readonly type: "typed"; readonly source: string }
  | { readonly type: "chose"; readonly choice: Partial<Omit<SavedEdit, "source">> }
  /** A button has changed the code, and perhaps the choices, for the reader. Undo takes that back. */
  | { readonly type: "rewrote"; readonly edit: Partial<SavedEdit> }
  | { readonly type: "reset" }
  | { readonly type: "undid" };

export type SessionEvent =
  | Change
  | ({ readonly type: "opened" } & Opening)
  /** Another tab has stored this, or has reset the example. */
  | { readonly type: "followed"; readonly edit: SavedEdit | undefined }
  | { readonly type: "kept"; readonly isSaved: boolean; readonly place?: TabProgram | undefined }
  | { readonly type: "asked-to-run"; readonly seconds?: number | undefined }
  | { readonly type: "ran"; readonly turn: number; readonly run: Run }
  | { readonly type: "ran-late" | "could-not-run"; readonly turn: number }
  /** Without a notice, these take the last one back. */
  | { readonly type: "failed-to-load" | "remarked"; readonly notice: Notice | undefined };

const CHANGED_ELSEWHERE =
  "Another tab has changed this example. Undo brings back what you had here.";

export function initialState(published: Run): SessionState {
  const { source, model, compare } = published;
  const baseline = { source, model, compare };
  return {
    current: baseline,
    baseline,
    edition: 0,
    undo: [],
    hasOwnText: false,
    isSaved: true,
    shown: published,
    phase: "published",
    turn: 0,
  };
}

export function next(state: SessionState, event: SessionEvent): SessionState {
  const { current, baseline, undo, turn } = state;
  switch (event.type) {
    case "typed": {
      // A pasted copy names the model that its claims hold under.
      const named = modelNamedIn(event.source);
      const model = named && named !== modelNamedIn(current.source) ? named : current.model;
      const typed = { ...current, source: event.source, model };
      return changed(state, { current: typed, undo: [], hasOwnText: true });
    }
    case "chose":
      return changed(state, { current: withEdit(current, event.choice) });
    case "rewrote":
      return changed(state, {
        current: withEdit(current, event.edit),
        undo: withStep(state),
        hasOwnText: true,
      });
    case "reset": {
      // A Reset of the choices alone must not bury the text that an earlier Reset took away.
      const buries = !isEdited(state) && undo.at(-1)?.edition === state.edition;
      return changed(state, { current: baseline, undo: buries ? undo : withStep(state) });
    }
    case "undid": {
      const step = undo.at(-1);
      if (!step) return state;
      const shown = step.edition === state.edition ? state.shown : runOf(state, step.current);
      return changed(state, { ...step, undo: undo.slice(0, -1), hasOwnText: true, shown });
    }
    case "opened":
      return {
        ...changed(state, { current: event.current, baseline: event.baseline }),
        place: event.place,
        shared: event.shared,
        edition: turn + 1,
        undo: event.canUndo ? withStep(state) : [],
        hasOwnText: false,
        isSaved: true,
        shown: event.shared ? undefined : runOf(state, event.current),
        phase: event.phase,
      };
    case "followed":
      return followed(state, withEdit(baseline, event.edit));
    case "kept":
      return { ...state, isSaved: event.isSaved, place: event.place };
    case "asked-to-run":
      return { ...state, phase: "running", turn: turn + 1, seconds: event.seconds };
    case "ran": {
      if (event.turn !== turn) return state;
      const failure = state.failure?.turn === turn ? state.failure : undefined;
      return { ...state, shown: event.run, phase: "done", failure };
    }
    case "ran-late":
    case "could-not-run":
      if (event.turn !== turn) return state;
      return {
        ...state,
        phase: event.type === "ran-late" ? "overdue" : "failed",
        shown: stillApplies(state) ? state.shown : undefined,
      };
    case "failed-to-load":
      return { ...state, failure: event.notice && { notice: event.notice, turn } };
    case "remarked":
      return { ...state, remark: event.notice };
  }
}

/** Every change starts a run, and ends what was said of the state before it. */
function changed(state: SessionState, change: Partial<SessionState>): SessionState {
  return { ...next(state, { type: "asked-to-run" }), remark: undefined, ...change };
}

function followed(state: SessionState, current: ExampleState): SessionState {
  const isNewText = current.source !== state.current.source;
  const losesText = isNewText && state.hasOwnText && isEdited(state);
  return changed(state, {
    current,
    undo: losesText ? withStep(state) : state.undo,
    remark: losesText ? { text: CHANGED_ELSEWHERE } : state.remark,
    hasOwnText: state.hasOwnText && !isNewText,
    isSaved: true,
    // Following is no request of the reader's, so it wakes nothing.
    ...(state.phase === "waiting" && { phase: "waiting", shown: runOf(state, current) }),
    ...(state.phase === "held" && !isNewText && { phase: "held" }),
  });
}

function withStep({ undo, current, baseline, edition, place, shared }: SessionState): Work[] {
  return [...undo, { current, baseline, edition, place, shared }];
}

/** The run on the screen, unless it would stand beside other code. */
function runOf({ shown }: SessionState, { source }: ExampleState): Run | undefined {
  return shown?.source === source ? shown : undefined;
}

/** When nothing can run, the documented results stay for as long as a line of their code does. */
function stillApplies({ shown, current, baseline }: SessionState): boolean {
  if (shown?.source === current.source) return true;
  const remains = (line: string): boolean => /\w/.test(line) && current.source.includes(line);
  return shown?.source === baseline.source && shown.source.split("\n").some(remains);
}

/** A stored edit on top of a state. It may name a model that the site no longer has. */
export function withEdit(state: ExampleState, edit: Partial<SavedEdit> = {}): ExampleState {
  const { source = state.source, model, compare = state.compare } = edit;
  return { source, model: isModelId(model) ? model : state.model, compare };
}

export function isSameState(left: ExampleState, right: ExampleState): boolean {
  return (
    left.source === right.source && left.model === right.model && left.compare === right.compare
  );
}

export function isEdited({ current, baseline }: Work): boolean {
  return current.source !== baseline.source;
}

/** What there is to store. Choices alone leave the code out, so that it follows the site's. */
export function editOf(work: Work): SavedEdit | undefined {
  if (isEdited(work)) return work.current;
  const { model, compare } = work.current;
  return isSameState(work.current, work.baseline) ? undefined : { model, compare };
}

/** What the controls show. Results that stay without a run must not stand under another model's name. */
export function choiceShown({ phase, shown, current }: SessionState): ExampleState {
  return phase === "running" ? current : (shown ?? current);
}

/** The run on the screen, or an empty one. */
export function runShown({ shown, current }: SessionState): Run {
  const transcript = { entries: [], completed: 0, departures: [] };
  return shown ?? { ...current, compare: false, program: undefined, results: { transcript } };
}

/** A link's results, for as long as they stand in for those of a run. */
export function uncheckedResults(state: SessionState): SharedResults | undefined {
  return !state.shown && isSameState(state.current, state.baseline) ? state.shared : undefined;
}

export function hasOtherResults(state: SessionState, before: SessionState): boolean {
  return state.shown !== before.shown || uncheckedResults(state) !== uncheckedResults(before);
}
