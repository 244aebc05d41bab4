import { OPERATORS_NOTE } from "../../../formats/example/copied-code.ts";
import { notesOf } from "../../../formats/example/notes-of.ts";
import type { Run } from "../../../formats/example/published.ts";
import { standingsOf } from "../../../formats/example/standings-of.ts";
import { notesOn, type SpecNote } from "../../../runtime/departures/register.ts";
import { html, type Html } from "../../common/views/html.ts";
import { siteUrl } from "../../common/views/site-url.ts";

const SLIP_LABEL = "Note on a slip in the draft";

/** Whose results a run shows: the parts that it used, a mark for slips, and each choice in words. */
export function standingView(run: Run): Html {
  const parts = standingsOf(run).map(
    ({ part, status, isCurrent }) =>
      html`<span class="${isCurrent ? "standing" : "standing sketch"}">${part} · ${status}</span> `,
  );
  const operators =
    run.program?.features.operators && html`<span class="caveat">${OPERATORS_NOTE}</span> `;

  const notes = notesOf(run);
  const own = notesOn(run.results.transcript.departures).map(({ path }) => path);
  const viewsOf = (kind: SpecNote["kind"]): Html[] =>
    notes
      .filter((note) => note.kind === kind)
      .map((note) => noteView(note, own.includes(note.path)));
  const [slips, choices] = [viewsOf("slip"), viewsOf("choice")];
  const mark =
    slips.length > 0 &&
    html`<details class="slip-mark"><summary aria-label="${SLIP_LABEL}" title="${SLIP_LABEL}"></summary>${slips}</details>`;
  return html`<span class="parts">${parts}${operators}</span>${mark}${choices}`;
}

/** A note that only a column of Compare met says so, since the results beside the code did not. */
function noteView({ sentences, title, path }: SpecNote, isOwn: boolean): Html {
  return html`<span class="departure">${!isOwn && "In the table only: "}${sentences.join(" ")} <a href="${siteUrl(path)}" title="${title}">Spec note</a></span> `;
}
