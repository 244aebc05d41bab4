import type { Filters } from "./query.ts";

// The part of Pagefind's public API that the site uses. Its script is a product of the build, with no types.

/** A section, as the index returns it. */
export interface Found {
  readonly url: string;
  readonly meta: Readonly<Record<string, string>>;
  readonly content?: string;
  /** The words of `content` that match, by their index. */
  readonly locations?: readonly number[];
}

export interface Hit {
  readonly id: string;
  /** Its `locations`. */
  readonly words: readonly number[];
  data(): Promise<Found>;
}

export interface Pagefind {
  filters(): Promise<Partial<Record<keyof Filters, Record<string, number>>>>;
  search(
    words: string | null,
    options?: { filters: Partial<Filters>; sort: { order: "asc" } },
  ): Promise<{ results: Hit[] }>;
}

/** Every plain word of the index, commonest first. The build writes it beside Pagefind's files. */
export const VOCABULARY_FILE = "/pagefind/words.json";
