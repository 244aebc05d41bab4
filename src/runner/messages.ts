import type { UnitData } from "../runtime/amount/unit-data.ts";
import type { DepartureId } from "../runtime/departures/report.ts";
import type { ModelId } from "../runtime/models/registry.ts";
import type { HintData } from "./hints/site.ts";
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
  readonly seconds: number;
  /** Statements with a claim, whose results are not new output. */
  readonly claimed: readonly number[];
  readonly unitData: UnitData | undefined;
}

/** From a realm to its supervisor. Positions are in the compiled code. */
export type RunMessage =
  | { readonly type: "started" }
  | { readonly type: "entry"; readonly entry: ResultEntry | LogEntry | ErrorEntry }
  | { readonly type: "clear" }
  | { readonly type: "limit"; readonly limit: Limit }
  | { readonly type: "departure"; readonly id: DepartureId }
  | { readonly type: "needs-unit-data" }
  | { readonly type: "progress"; readonly completed: number }
  | { readonly type: "done" };

/** A fresh set of globals that runs one program: a worker, or a frame. */
export interface Realm {
  start(request: RunRequest, receive: (message: RunMessage) => void): void;
  stop(): void;
}
