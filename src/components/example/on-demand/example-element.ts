import type { ExampleState } from "../../../formats/example/published.ts";
import type { Results } from "../../../runner/run-models.ts";
import type { SavedEdit } from "../../../formats/stored/saved-edit.ts";
import type { Notice } from "./state.ts";

/** Where an example keeps the reader's changes. */
export interface Edits {
  load(): SavedEdit | undefined;
  /** Saves an edit, or forgets it if undefined. False if the browser would not store it. */
  save(edit: SavedEdit | undefined): boolean;
}

/** What the code that loads on demand needs of its `<live-example>`. */
export interface ExampleElement extends HTMLElement {
  /** The page that it is on, such as `/division/`. */
  readonly page: string;
  /** Set in the playground, embedded or not. */
  readonly playground: unknown;
  /** Where its changes are kept now. */
  readonly edits: Edits;
  /** Runs a task. If something that it needs fails to load, offers to try it again. */
  attempt(task: () => Promise<unknown>): void;
  /** Says that something failed to load. The Retry button then calls `retry`. */
  fail(error: unknown, retry: () => Promise<unknown>): void;
  showNotice(notice?: Notice): void;
  /** Whether a shortcut is meant for this example. Where it has the page to itself, all are. */
  ownsKey(event: KeyboardEvent): boolean;
}

export interface RunContext {
  readonly state: ExampleState;
  readonly seconds: number | undefined;
  readonly signal: AbortSignal;
  /** Shows results that arrive after the run has ended. */
  showLater(results: Results): void;
}
