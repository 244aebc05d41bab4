import { resultLines } from "../../src/runner/transcript-text.ts";

/** A page's snapshot: under `## id`, one line for each thing that the example shows. */
export function formatSnapshot(examples) {
  return examples
    .map(({ id, program, results }) =>
      [`## ${id}`, ...resultLines(program, results), ""].join("\n"),
    )
    .join("\n");
}

export function parseSnapshot(text: string): Map<string, string[]> {
  const sections = text.split(/^## /m).slice(1);
  return new Map(
    sections.map((section) => {
      const [id, ...lines] = section.split("\n").filter(Boolean);
      return [id, lines];
    }),
  );
}
