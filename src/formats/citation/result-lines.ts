import type { Results } from "../../runner/run-models.ts";
import { steadyText } from "../../runner/transcript.ts";

/**
 * Results as citations compare them. Spaces count. Times do not, nor do an error's message and a call
 * stack, which engines word.
 */
export function resultLines({ transcript, comparison }: Results): string[] {
  const transcripts = comparison?.map((column) => column.transcript) ?? [transcript];
  return transcripts.flatMap(({ entries, report }) => [
    ...entries.map((entry) => (entry.kind === "error" ? entry.name : steadyText(entry))),
    ...(report?.lines ?? []),
  ]);
}
