// What the sharer of a link saw. See "Stored formats" in docs/examples.md.
import { steadyText, withoutHints, type Entry } from "../../runner/transcript.ts";
import { checksum } from "../checksum.ts";
import type { Run } from "../example/published.ts";
import type { SharedResults, SharedRow } from "./fields.ts";

const LONGEST_TEXT = 200;
const MOST_ROWS = 100;

/** A run's results in a form that no engine words: an error goes by its name, and times are left out. */
function rowsOf({ program, results: { transcript, comparison } }: Run): SharedRow[] {
  function rowOf(entry: Entry): [number, string] {
    const index = entry.kind === "result" || entry.kind === "error" ? entry.statement : undefined;
    const line = program?.statements[index ?? -1]?.lastLine ?? 0;
    return [line, entry.kind === "error" ? entry.name : steadyText(entry)];
  }
  if (!comparison) return withoutHints(transcript).entries.map(rowOf);
  return comparison.flatMap(({ model, transcript }) =>
    withoutHints(transcript).entries.map((entry): SharedRow => [...rowOf(entry), model]),
  );
}

function shortened([line, text, ...model]: SharedRow): SharedRow {
  const cut = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).toWellFormed()}…` : text;
  return [line, cut, ...model];
}

export function sharedResultsOf(run: Run, revision?: string): SharedResults {
  const rows = rowsOf(run);
  const sum = checksum(JSON.stringify(rows));
  return { revision, rows: rows.slice(0, MOST_ROWS).map(shortened), count: rows.length, sum };
}

/** The link's rows that a run did not give. Undefined if it gave just the same results. */
export function rowsNotGiven(shared: SharedResults, run: Run): SharedRow[] | undefined {
  const given = sharedResultsOf(run);
  // The rows count too, or else a link could show one result and vouch for it with another's sum.
  const isInPlace = (row: SharedRow, index: number): boolean =>
    JSON.stringify(row) === JSON.stringify(given.rows[index]);
  if (shared.sum === given.sum && shared.rows.every(isInPlace)) return undefined;
  const texts = new Set(given.rows.map((row) => JSON.stringify(row)));
  return shared.rows.filter((row) => !texts.has(JSON.stringify(row)));
}
