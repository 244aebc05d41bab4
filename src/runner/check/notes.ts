// What passes between the check and the three realms that it runs a program in.
import type { Cause, Doubt, JudgedWay, Way } from "../../runtime/check/followed.ts";
import type { Sharing } from "./checked-program.ts";

export type Range = readonly [from: number, to: number, step: number];

/** What `sweep` returns. */
export interface Counts {
  readonly tried: number;
  readonly wrongInNumbers: number;
  readonly wrongInDecimal: number;
  readonly notChecked?: number;
}

/** How many turns of loops and calls Numbers may take before the check asks whether they will end. */
export interface Patience {
  readonly statement: number;
  readonly input: number;
}

/** A result, an error or a console line. */
export interface Output {
  readonly role: "result" | "log";
  readonly text: string;
}

/** What one way did in one top-level statement. Timers that outlast the last count as one more. */
export interface StatementNote {
  readonly kind: "statement";
  readonly statement: number;
  readonly outputs: readonly Output[];
  /** Absent if it was stopped, by the check or at a limit. */
  readonly turns: number | undefined;
  /** What the clocks read, in order. */
  readonly readings: readonly number[];
}

/** What one way gave for each input of a sweep. */
export interface SweepNote {
  readonly kind: "sweep";
  readonly statement: number;
  readonly ranges: readonly Range[];
  /** One line for each input. */
  readonly outcomes: string;
  /** 0 where it was stopped, and else one more than it took. */
  readonly turns: Uint32Array;
}

export interface WayRecord {
  readonly statements: StatementNote[];
  readonly sweeps: SweepNote[];
}

/** A cause with its values as text, and with where its operand's error began. */
export interface CauseNote extends Pick<Cause, "kind" | "site" | "operation" | "digits"> {
  readonly operand?: { readonly got: string; readonly exact: string; readonly isStored: boolean };
  readonly gave: string;
  readonly right: string;
  readonly origin?: CauseNote;
}

export interface WayVerdict {
  readonly text: string;
  readonly status: "right" | "wrong" | "not-checked";
  readonly cause?: CauseNote | undefined;
}

export type Reason =
  | Doubt["reason"]
  | "endless"
  | "throws"
  | "returns-nothing"
  | "promise"
  | "unexplained"
  | "unfinished"
  | "opaque";

export interface Verdict extends Readonly<Record<JudgedWay, WayVerdict>> {
  readonly right: string;
  /** Why a way is not checked. */
  readonly doubt?:
    { readonly reason: Reason; readonly site?: number; readonly error?: string } | undefined;
}

export interface JudgedNote {
  readonly kind: "judged";
  readonly statement: number;
  readonly verdicts: readonly (Verdict & Pick<Output, "role">)[];
}

export interface InputVerdict extends Verdict {
  readonly inputs: readonly string[];
}

export interface SweptNote {
  readonly kind: "swept";
  /** How many sweeps came before it. */
  readonly ordinal: number;
  readonly statement: number;
  readonly site: number;
  readonly counts: Counts;
  /** The first inputs that are wrong in each way, and the first that is not checked. */
  readonly examples: readonly InputVerdict[];
  /** How many of those that are wrong are so only in their last digits. */
  readonly noise: Readonly<Record<JudgedWay, number>>;
  /** How many inputs fail in each of some equal parts of the first range. */
  readonly spread: Readonly<Record<JudgedWay | "notChecked", readonly number[]>>;
}

export type CheckNote =
  | StatementNote
  | SweepNote
  | JudgedNote
  | SweptNote
  /** The exact way met a value that Decimal must round, and has no record of Decimal's run. */
  | { readonly kind: "rounded" }
  | {
      readonly kind: "progress";
      readonly sweep: number;
      readonly done: number;
      readonly of: number;
    }
  /** Numbers were stopped in a loop that the exact way finds long too. */
  | { readonly kind: "impatient"; readonly with: keyof Patience };

/** All that a realm needs to run a program in one way. */
export interface Plan {
  readonly way: Way;
  readonly seed: number;
  readonly seconds: number;
  readonly patience: Patience;
  readonly sharing: readonly Sharing[];
  /** What each `sweep` returns, once an earlier round has found that out. */
  readonly counts: readonly Counts[];
  /** The ways that have run already. Until Decimal rounds something, its run is the exact one. */
  readonly records: Partial<Record<JudgedWay, WayRecord>>;
}

/** The outcome of what the check had to stop. */
export const NEVER_ENDS = "still looping";
/** Stands for an output that a way did not have. */
export const NOTHING = "nothing";

/** The outcome of a loop that ends, beside one that does not. */
export const ENDS = "ends";

/** The patience of the first round, and of those that follow if the loop is long in every way. */
export const PATIENCES: Record<keyof Patience, readonly [number, ...number[]]> = {
  statement: [2_000_000, Infinity],
  input: [10_000, 300_000, 10_000_000],
};
