import type { RevisionId } from "../drafts.ts";

/** How a result came about under a model that follows a draft step by step, as plain data. */
export interface Trace {
  /** The program's own calls that led to the value shown, in order. */
  readonly calls: readonly (TopLevelCall | Omission)[];
}

export interface TopLevelCall extends TracedCall {
  /** The index of the top-level statement that was running. Past the last, a timer or an event. */
  readonly statement: number;
}

/** Stands for calls that were left out to keep the trace within its limits. */
export interface Omission {
  readonly omitted: number;
}

/** One run through one clause. Values are text. */
export interface TracedCall {
  /** The text that the clause was taken from. */
  readonly draft: RevisionId;
  /** The clause's id in that text. */
  readonly clause: string;
  /** Which of the clause's algorithms ran, from 0, if it has several. */
  readonly algorithm?: number;
  readonly name: string;
  readonly inputs: readonly string[];
  readonly steps: readonly TracedStep[];
  /** What it returned, or the name of what it threw. */
  readonly outcome: string;
  readonly threw?: true;
}

export interface TracedStep {
  /** As ecmarkup numbers it: "3.b.ii". */
  readonly number: string;
  /** Whether its condition was met, if it has one. */
  readonly held?: boolean;
  /** What it found, in our words: a variable and its value, or a condition. */
  readonly text?: string;
  readonly remark?: Remark;
  readonly calls?: readonly (TracedCall | Omission)[];
}

/** Ours, not the draft's: a step goes wrong for these values, needed a reading, or is left to the engine. */
export interface Remark {
  readonly kind: "slip" | "reading" | "engine";
  readonly text: string;
}

/** Collects the traces of one run. */
export interface Tracer {
  /** Says which top-level statement is running from now on. Its source tells its variables. */
  enter(statement: number, source?: string): void;
  /** The calls that led to an entry with this text, whose values have just been inspected. */
  take(text: string, isLog: boolean): Trace | undefined;
}
