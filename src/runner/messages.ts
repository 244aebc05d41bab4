import type { UnitData } from "../runtime/amount/unit-data.ts";
import type { DepartureId } from "../runtime/departures/report.ts";
import type { Inspected } from "../runtime/display/inspected.ts";
import type { ModelId } from "../runtime/models/registry.ts";
import type { CheckNote, Plan } from "./check/notes.ts";
import type { HintData } from "./hints/site.ts";
import type { Modules } from "./libraries/link.ts";
import type { LibraryScripts } from "./libraries/registry.ts";
import type { Limit } from "./limits.ts";
import type { Features, InjectedNames } from "./program.ts";
import type { ErrorEntry, LogEntry, ResultEntry } from "./transcript.ts";

/** From the supervisor to a fresh realm, once. */
export interface RunRequest {
  readonly code: string;
  readonly names: InjectedNames;
  readonly features: Features;
  readonly hintData: HintData;
  readonly libraries: LibraryScripts;
  readonly model: ModelId;
  /** A script whose value is that model, if it loads on demand. */
  readonly modelScript: string | undefined;
  /** For such a model's traces: the text of each top-level statement. */
  readonly sources: readonly string[] | undefined;
  readonly seconds: number;
  /** Statements with a claim, whose results are not new output. */
  readonly claimed: readonly number[];
  readonly unitData: UnitData | undefined;
  readonly way: WayRequest | undefined;
}

/** Makes a run one of the number check's three. */
export interface WayRequest {
  /** Its value has a `startWay`. */
  readonly script: string;
  readonly plan: Plan;
}

export type StartWay = (
  plan: Plan,
  send: (message: RunMessage) => void,
) => {
  /** What the program calls in place of its operators, and in each turn of a loop. */
  readonly helpers: object;
  guard(): void;
  /** Takes the place of the `send` that it was given. */
  send(message: RunMessage): void;
  describe(value: object): string | undefined;
  /** Called once the globals are otherwise ready. */
  install(inspect: (value: unknown) => Inspected, modules: Modules): void;
};

/** From a realm to its supervisor. Positions are in the compiled code. */
export type RunMessage =
  | { readonly type: "started" }
  | { readonly type: "entry"; readonly entry: ResultEntry | LogEntry | ErrorEntry }
  | { readonly type: "clear" }
  | { readonly type: "limit"; readonly limit: Limit }
  | { readonly type: "departure"; readonly id: DepartureId }
  | { readonly type: "needs-unit-data" }
  | { readonly type: "progress"; readonly completed: number }
  | { readonly type: "note"; readonly note: CheckNote }
  | { readonly type: "done" };

/** A fresh set of globals that runs one program: a worker, or a frame. */
export interface Realm {
  start(request: RunRequest, receive: (message: RunMessage) => void): void;
  stop(): void;
}
