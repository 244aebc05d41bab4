/** A stretch of the reader's source, as offsets. */
export type Span = readonly [start: number, end: number];

/** A call of `sweep`. */
export interface SweepCall {
  readonly call: Span;
  /** The function that it tries. */
  readonly subject: Span;
  /** The call is a whole top-level statement, so nothing in the program reads its counts. */
  readonly isBare: boolean;
}

/** What a top-level statement shares with the others. */
export interface Sharing {
  /** The statements whose declarations it names. */
  readonly uses: readonly number[];
  /** What it declares never changes, as with a function or `const rate = 0.07`. */
  readonly isFixed: boolean;
}

/** A statement that the page offers to write: a sweep, or a first call of a function. */
export interface Offer {
  /** The statement that it would follow. */
  readonly statement: number;
  /** The function to call, or the parameter that takes a number's place. */
  readonly name: string;
  /** The number that a sweep varies. */
  readonly number?: string;
  readonly code: string;
}

/** What compiling adds to a program that begins with "use number check". */
export interface CheckedProgram {
  /** The program with each operator sent to a helper, for the Decimal way and the exact way. */
  readonly code: string;
  /** What that code's site numbers stand for. */
  readonly sites: readonly Span[];
  readonly sharing: readonly Sharing[];
  readonly sweeps: readonly SweepCall[];
  readonly offers: readonly Offer[];
}
