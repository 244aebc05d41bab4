import type { ProposalId } from "../proposals.ts";
import type { Standing } from "../standings.ts";

/** A property of an options bag or, where it has a `position`, an argument. */
export interface Option {
  readonly name: string;
  readonly summary: string;
  readonly values?: readonly string[];
  readonly position?: number;
}

/** What the reference pages and the editor say of one member. Backticks mark code in its text. */
export interface Entry {
  readonly page: "/reference/decimal/" | "/reference/decimal/operators/" | "/reference/amount/";
  /** The id of its heading. Links rely on it, so it never changes. */
  readonly id: string;
  /** A path from the global object, such as `Decimal.prototype.add`, or a quoted directive. */
  readonly member?: string;
  /** Built-ins that change as the summary says, and have no entry of their own. */
  readonly covers?: readonly string[];
  /** Ends with the type of the result, which the editor reads to follow a chain of calls. */
  readonly signature: string;
  readonly summary: string;
  readonly options?: readonly Option[];
  readonly errors?: Readonly<Partial<Record<"TypeError" | "RangeError" | "SyntaxError", string>>>;
  /** Where this site goes beyond its source. Departures from a draft come from the register. */
  readonly onThisSite?: string;
  readonly standing: Standing;
  /** Absent if no draft specifies the member. */
  readonly clause?: { readonly draft: ProposalId; readonly id: string };
}

interface Topic extends Pick<Entry, "page" | "standing"> {
  readonly draft?: ProposalId;
}

type Written = Omit<Entry, "page" | "standing" | "clause"> & { readonly clause?: string };

/** Entries that share a page, a standing and a draft. */
export function topic({ draft, ...shared }: Topic, entries: readonly Written[]): Entry[] {
  return entries.map(({ clause, ...entry }) => ({
    ...shared,
    ...entry,
    clause: draft && clause ? { draft, id: clause } : undefined,
  }));
}

/** A member's two halves: `Decimal.prototype` and `add`. A global's owner is empty. */
export function splitMember(member: string): { owner: string; name: string } {
  const dot = member.lastIndexOf(".");
  return { owner: member.slice(0, Math.max(dot, 0)), name: member.slice(dot + 1) };
}

/** The paths of several members of one owner. Spaces separate the names. */
export function membersOf(owner: string, names: string): string[] {
  return names.split(" ").map((name) => `${owner}.${name}`);
}
