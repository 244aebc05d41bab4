// What a place says, without its markup. The archive stores it, so the shape stays as it is.

/** Text that is set apart, or linked, or both. */
export interface StyledRun {
  readonly text: string;
  readonly style?: "code" | "sup" | "sub" | "del";
  /** Within the site, it starts with a slash and has no base path. */
  readonly href?: string;
}

export type Run = string | StyledRun;

/** A paragraph, or whatever else has a line of its own. */
export interface Block {
  /** A row has a tab between its cells. In `output`, spaces are part of what is said. */
  readonly kind?: "heading" | "term" | "item" | "row" | "code" | "output";
  /** Absent for prose. `results` are what an example or a figure gives as it is published. */
  readonly of?: "example" | "results";
  readonly runs: readonly Run[];
}

/** One version of a place, as a page fetches it. */
export interface Edition {
  /** The day of its first publication. Absent while it has not been recorded. */
  readonly published?: string | undefined;
  readonly blocks: readonly Block[];
}

/** A release whose links have version 1 of the fingerprint. */
export interface EarlyRelease {
  readonly revision: string;
  readonly published: string;
  /** For each such fingerprint, the version 2 of its place and of the page around that. */
  readonly places: Readonly<Record<string, readonly [place: string, page: string]>>;
}

export const EARLY_RELEASES_FILE = "/wording/early-releases.json";

export function editionFile(fingerprint: string): string {
  return `/wording/${fingerprint}.json`;
}

export function styled(run: Run): StyledRun {
  return typeof run === "string" ? { text: run } : run;
}

export function plainText({ runs }: Block): string {
  return runs.map((run) => styled(run).text).join("");
}
