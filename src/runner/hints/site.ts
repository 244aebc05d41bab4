/** What a watched value turns out to be. `class` is the proposal's `Decimal` itself. */
export type Receiver = "decimal" | "class" | "amount" | "library" | "false" | "other";

/**
 * A place in a program that may need a hint, depending on a value that only the run knows.
 * The compiled code passes that value through `at0(…)`, `at1(…)` and so on, which return it.
 */
export interface HintSite {
  /** The value's expression, as the reader wrote it. */
  readonly text: string;
  /** The property that is then read, if the hint is for a receiver that lacks it. */
  readonly member?: string;
  readonly hints: Partial<Record<Receiver, string>>;
  /** Whether the slip throws nothing, so that no error can carry the hint. */
  readonly isSilent: boolean;
  /** Whether it is no slip under a model whose `divide` takes options. */
  readonly isAboutDivideOptions?: boolean;
}

/** All that the compiler finds for the hints of a run. */
export interface HintData {
  readonly sites: readonly HintSite[];
  /** Hints that hold whatever the run does. */
  readonly warnings: readonly string[];
  /** The names that the program assigns to and declares nowhere. */
  readonly undeclared: readonly string[];
}
