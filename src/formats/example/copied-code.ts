import { beyondStepsNote, laterTextOf } from "../../data/steps-scope.ts";
import { footer, withoutFooter } from "../../runner/claims/footer.ts";
import { withClaimsUnchecked, withResultsAsClaims } from "../../runner/claims/write-claims.ts";
import { skippedLines } from "../../runner/skipped.ts";
import { logLines, type Transcript } from "../../runner/transcript.ts";
import { notesOn } from "../../runtime/departures/register.ts";
import { escapeInvisible } from "../../runtime/display/invisible.ts";
import type { Run } from "./published.ts";

/** The full address of a path within the site. */
export type UrlOf = (path: string) => string;

export const OPERATORS_NOTE = "Operators are on throughout: === compares decimals by value";

/** In characters. A copy must stay well within the source limit, to be pasted back. */
const MAX_COPIED_OUTPUT = 100_000;

/** A run's code, in which every claim is a result of that run. */
export function codeWithResults({ source, program, results }: Run): string {
  return withoutFooter(
    program ? withResultsAsClaims(program, results.transcript) : withClaimsUnchecked(source),
  );
}

/** What Copy writes: the code with its results, whose results they are, and the console. */
export function copiedCode(run: Run, urlOf: UrlOf): string {
  const { program, model } = run;
  const { transcript } = run.results;
  const [beyondSteps, laterText] = [beyondStepsNote(model, program?.features), laterTextOf(model)];
  const notes = [
    program ? skippedLines(program, transcript) : "This program does not compile, so nothing ran.",
    program?.features.operators && `${OPERATORS_NOTE}. That is not in the proposal.`,
    beyondSteps && `${beyondSteps}.`,
    laterText && `These steps are those of ${laterText}.`,
    ...notesOn(transcript.departures).map(
      ({ sentences, path }) => `${sentences.join(" ")} See ${urlOf(path)}`,
    ),
  ];
  return (
    codeWithResults(run) +
    footer(
      model,
      notes.filter((note) => typeof note === "string"),
      consoleLines(transcript),
    )
  );
}

function consoleLines({ entries }: Transcript): string[] {
  const lines = entries.flatMap((entry) =>
    entry.kind === "log" ? logLines(entry, escapeInvisible) : [],
  );
  let length = 0;
  const kept = lines.filter((line) => (length += `\n// > ${line}`.length) <= MAX_COPIED_OUTPUT);
  return kept.length < lines.length ? [...kept, "… the rest is too long to copy"] : kept;
}
