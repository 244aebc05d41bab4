// What the sharer of a link saw, until this browser has run the program. It is a stranger's text.
import type { SharedResults, SharedRow } from "../../../formats/share-link/fields.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";

const MOST_ROWS_NAMED = 3;

const rowText = ([, text, model]: SharedRow): string => (model ? `${model}: ${text}` : text);
const origin = ({ revision }: SharedResults): string =>
  revision ? `the link, which was shared from revision ${revision} of the site` : "the link";

/** What shows beside each line, by its number. */
export function sharedLinesView({ rows }: SharedResults): Map<number, Html> {
  const lines = [...Map.groupBy(rows, ([line]) => line)].filter(([line]) => line > 0);
  return new Map(
    lines.map(([line, own]) => [
      line,
      html`<span class="outcomes" style="--gap:0"><span>${own.map((row) => html`<span data-shared>${rowText(row)}</span>`)}</span></span>`,
    ]),
  );
}

export function sharedConsoleView({ rows, count }: SharedResults): HtmlPart {
  const logs = rows.filter(([line]) => line === 0);
  const omitted = count - rows.length;
  return [
    logs.length > 0 &&
      html`<div class="log">${logs.map((row) => html`<div data-shared>${rowText(row)}</div>`)}</div>`,
    omitted > 0 && html`<div class="skipped">The link had no room for ${omitted} more.</div>`,
  ];
}

export function uncheckedText(shared: SharedResults): string {
  return `These results come from ${origin(shared)}. This browser has yet to check them.`;
}

/** `notGiven` are the link's rows that this browser's run lacks, if its results differ at all. */
export function verdictText(shared: SharedResults, notGiven: SharedRow[] | undefined): string {
  if (!notGiven) return `This browser gets the same results as ${origin(shared)}.`;
  const named = notGiven
    .slice(0, MOST_ROWS_NAMED)
    .map((row) => `${row[0] > 0 ? `on line ${row[0]}` : "in the console"}, ${rowText(row)}`);
  const more = notGiven.length - named.length;
  const details =
    named.length > 0
      ? ` The link has, ${named.join("; ")}${more > 0 ? `; and ${more} more` : ""}.`
      : "";
  return `This browser gets other results than ${origin(shared)}.${details}`;
}
