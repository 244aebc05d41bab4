import type { PublishedExample } from "../../formats/example/published.ts";
import type { Block } from "../../formats/wording/wording.ts";
import {
  outcomesByStatement,
  steadyText,
  withoutHints,
  type Entry,
  type Transcript,
} from "../../runner/transcript.ts";

const output = (text: string): Block => ({ kind: "output", of: "results", runs: [text] });

/** An example's title, its code with each result below its line, and then its other output. */
export function exampleBlocks({ title, model, program, results }: PublishedExample): Block[] {
  const columns = (results.comparison ?? [{ model: "", transcript: results.transcript }]).map(
    (column) => ({
      label: column.model && `${column.model}: `,
      transcript: withoutHints(column.transcript),
      outcomes: outcomesByStatement(column.transcript),
    }),
  );
  const resultsOn = (line: number): Block[] =>
    program.statements.flatMap(({ lastLine }, statement) =>
      columns.flatMap(({ label, outcomes }) => {
        const outcome = lastLine === line && outcomes.get(statement);
        return outcome ? output(`// ${label}${entryWording(outcome)}`) : [];
      }),
    );

  return [
    ...(title ? [{ kind: "term", of: "example", runs: [title] } as const] : []),
    ...program.source
      .split("\n")
      .flatMap((line, index): Block[] => [
        ...(line.trim() ? [{ kind: "code", of: "example", runs: [line] } as const] : []),
        ...resultsOn(index + 1),
      ]),
    ...columns.flatMap(({ label, transcript }) =>
      otherOutput(transcript).map((text) => output(label + text)),
    ),
    output(`// Results under model: ${model}`),
  ];
}

function otherOutput({ entries, report }: Transcript): string[] {
  const loose = entries.filter((entry) => !("statement" in entry) || entry.statement === undefined);
  return [...loose.map(entryWording), ...(report?.lines ?? [])];
}

/** An engine may reword an error's message, so only its name counts. */
function entryWording(entry: Entry): string {
  if (entry.kind === "error") return `throws ${entry.name}`;
  return entry.kind === "result" ? `=> ${steadyText(entry)}` : steadyText(entry);
}
