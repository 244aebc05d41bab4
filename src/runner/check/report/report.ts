import type { JudgedWay } from "../../../runtime/check/followed.ts";
import type { Span } from "../checked-program.ts";
import type { Counts, Range, SweptNote, WayVerdict } from "../notes.ts";
import type { Insertion } from "./insertion.ts";

/** Words, with pieces of code and values among them. */
export type Sentence = readonly (string | { readonly code: string })[];

/** Where an error first changed something. */
export interface Explanation {
  readonly span: Span;
  readonly line: number;
  readonly sentence: Sentence;
}

export interface Advice {
  readonly sentence: Sentence;
  readonly link: { readonly path: string; readonly title: string };
}

/** A result, a console line or an input of a sweep that is wrong in Numbers, in Decimal, or in both. */
export interface Finding extends Readonly<Record<JudgedWay, Omit<WayVerdict, "cause">>> {
  /** Which output it is: "Line 7", "Console line 2, while line 7 ran" or "Input 30". */
  readonly subject: string;
  readonly title: string;
  readonly isNoise: boolean;
  readonly right: string;
  readonly explanations: readonly Explanation[];
  readonly advice: Advice;
  /** For an input of a sweep: its values, such as "30, 0.07". */
  readonly inputs?: string;
  /** For an input of a sweep: adds it to the program as a single case. */
  readonly singleCase?: Insertion;
}

export interface SweepReport extends Pick<SweptNote, "spread"> {
  readonly line: number;
  readonly ranges: readonly Range[];
  readonly counts: Counts;
  readonly summary: string;
  readonly findings: readonly Finding[];
}

/** What the number check made of a run. It is plain data, and the same wherever it was made. */
export interface Report {
  readonly verdict: "wrong" | "noise" | "right" | "not-checked";
  readonly headline: string;
  /** What was tried, and how it came out. */
  readonly summary: string;
  readonly findings: readonly Finding[];
  /** How many more there are. */
  readonly unlisted: number;
  readonly sweeps: readonly SweepReport[];
  readonly notChecked: readonly Sentence[];
  /** All of the above as plain text. */
  readonly lines: readonly string[];
}
