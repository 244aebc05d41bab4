import type { Run } from "../../../formats/example/published.ts";
import type { Entry } from "../../../runner/transcript.ts";
import type { Trace } from "../../../runtime/display/trace.ts";
import { html, type HtmlPart } from "../../common/views/html.ts";

export type TracedEntry = Entry & { readonly trace: Trace };

const isTraced = (entry: Entry): entry is TracedEntry => "trace" in entry;

/** The entries that open into a trace: the chosen model's, and those of each column. */
export function tracedEntries({ results }: Run): TracedEntry[] {
  const transcripts = [results, ...(results.comparison ?? [])].map(({ transcript }) => transcript);
  return [...new Set(transcripts)].flatMap(({ entries }) => entries.filter(isTraced));
}

/** Where an entry shows, as a phrase. */
export function placeOf(entry: TracedEntry, { program }: Run): string {
  const statement = program?.statements[("statement" in entry ? entry.statement : undefined) ?? -1];
  if (statement) return `line ${statement.lastLine}`;
  return entry.kind === "log" ? "the console’s entry" : "the error";
}

/** Its word comes from the style sheet, so that it is no part of a result's text. */
export function traceButton(entry: Entry | undefined, run: Run): HtmlPart {
  if (!entry || !isTraced(entry)) return;
  const index = tracedEntries(run).indexOf(entry);
  return html`<button type="button" class="trace-button needs-script" data-action="trace" data-trace="${index}" aria-expanded="false" aria-label="Trace the steps of ${placeOf(entry, run)}"></button>`;
}
