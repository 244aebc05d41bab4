import type { Draft } from "../drafts.ts";

export type { Draft };

/** What a draft's steps contradict, or that there are none. Nothing else justifies a departure. */
export type Ground = "prose" | "readme" | "docs" | "ieee" | "missing";

/** A slip misses the draft's plain intent. A choice is ours, where the draft is silent or unclear. */
export type DepartureKind = "slip" | "choice";

/** One place where the default runtime differs from a draft's steps. Backticks mark code. */
export interface Departure {
  readonly draft: Draft;
  readonly kind: DepartureKind;
  /** The ids of the clauses that it rests on, which may lie in other drafts too. */
  readonly clauses: Readonly<Partial<Record<Draft, readonly string[]>>>;
  /** Where in its draft's first clause it goes wrong, such as "round, step 17". */
  readonly step?: string;
  /** The fragment of its note, on its draft's page under /spec-notes/. */
  readonly note: string;
  /** That note's heading, in plain text. */
  readonly title: string;
  /** For a newcomer, in plain text: what the steps would give, and what this site shows. */
  readonly sentence: string;
  /** What the steps give, as a sentence. */
  readonly steps: string;
  /** What this site gives, as a sentence that the reference can show alone. */
  readonly site: string;
  readonly ground: Ground;
  /** What the prose, the README or IEEE 754 says instead, or which steps are missing. */
  readonly reason: string;
  /** The change that we would propose to the draft's editor. */
  readonly fix?: string;
}

/** One file of the register: departures by their ids. */
export type Departures = Readonly<Record<string, Departure>>;
