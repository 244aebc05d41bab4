/** What any form of link says, before it is checked. */
export type Fields = Partial<
  Record<"code" | "model" | "compare" | "panes" | "layout" | "revision" | "results", unknown>
>;

/** One result. Line 0 is the console's, and the model is named only where several are compared. */
export type SharedRow = readonly [line: number, text: string, model?: string];

/** What the sharer of a link saw. A stranger may have written it, so it is only ever shown as the link's. */
export interface SharedResults {
  /** The site's, at the time. */
  readonly revision: string | undefined;
  /** The first results, as many as fit. */
  readonly rows: readonly SharedRow[];
  /** How many there were in all, and the checksum of them all. */
  readonly count: number;
  readonly sum: string;
}

function isRow(row: unknown): row is SharedRow {
  if (!Array.isArray(row) || row.length > 3) return false;
  const [line, text, model = ""] = row as unknown[];
  return Number.isInteger(line) && typeof text === "string" && typeof model === "string";
}

/** Undefined if a link has none, or if they are damaged: the program opens all the same. */
export function readSharedResults({ revision, results }: Fields): SharedResults | undefined {
  const { rows, count, sum } = { ...(results as Partial<Record<string, unknown>>) };
  if (!Array.isArray(rows) || rows.length > 1000 || !rows.every(isRow)) return undefined;
  if (typeof count !== "number" || typeof sum !== "string") return undefined;
  const isRevision = typeof revision === "string" && /^[\da-f]{7,40}\+?$/.test(revision);
  return { revision: isRevision ? revision : undefined, rows, count, sum };
}
