import { escapeInvisible } from "../runtime/display/invisible.ts";
import type { Program } from "./program.ts";
import type { Results } from "./run-models.ts";
import { steadyText, withoutHints, type Entry, type Transcript } from "./transcript.ts";

/** One line for each entry: where it shows, then its text, the same on every run. */
export function transcriptLines(
  { statements }: Program,
  { entries }: Transcript,
  longest = Infinity,
): string[] {
  function place(entry: Entry): string {
    if (entry.kind === "log") return `console.${entry.level}`;
    const statement = entry.kind === "limit" ? undefined : statements[entry.statement ?? -1];
    return statement ? `line ${statement.lastLine}` : entry.kind;
  }
  return entries.map(
    (entry) => `${place(entry)}: ${escapeInvisible(lineOf(entry).slice(0, longest))}`,
  );
}

/** Screen readers hear these lines, so they have no box drawing and no indent. */
function lineOf(entry: Entry): string {
  if (entry.kind !== "log") return steadyText(entry);
  if (!entry.table) return steadyText({ ...entry, depth: 0 });
  return [entry.table.head, ...entry.table.rows].map((cells) => cells.join("|")).join("; ");
}

/** A run's whole output, with each model's under its name if they are compared. */
export function resultLines(program: Program, { transcript, comparison = [] }: Results): string[] {
  return [
    ...transcriptLines(program, transcript),
    ...(transcript.report?.lines ?? []),
    ...comparison.flatMap(({ model, transcript }) =>
      transcriptLines(program, withoutHints(transcript)).map((line) => `[${model}] ${line}`),
    ),
  ];
}
