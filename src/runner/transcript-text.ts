import { escapeInvisible } from "./claims/claim-text.ts";
import type { Program } from "./program.ts";
import type { Results } from "./run-models.ts";
import { entryText, type Entry, type Transcript } from "./transcript.ts";

/** One line for each entry: where it shows, then its text. */
export function transcriptLines({ statements }: Program, { entries }: Transcript): string[] {
  function place(entry: Entry): string {
    if (entry.kind === "log") return `console.${entry.level}`;
    const statement = entry.kind === "limit" ? undefined : statements[entry.statement ?? -1];
    return statement ? `line ${statement.lastLine}` : entry.kind;
  }
  return entries.map((entry) => `${place(entry)}: ${escapeInvisible(entryText(entry))}`);
}

/** A run's whole output, with each model's under its name if they are compared. */
export function resultLines(program: Program, { transcript, comparison = [] }: Results): string[] {
  return [
    ...transcriptLines(program, transcript),
    ...comparison.flatMap(({ model, transcript }) =>
      transcriptLines(program, transcript).map((line) => `[${model}] ${line}`),
    ),
  ];
}
