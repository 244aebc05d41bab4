import type { Cited } from "../../../formats/citation/citation-link.ts";
import type { PageRecord } from "../../../formats/citation/page-record.ts";
import type { Verdict } from "../../../formats/citation/verdict.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { differenceView } from "./difference-view.ts";

export const CHANGED = html`<strong>Changed since cited.</strong>`;

/** The verdict in a sentence or two. `source` leads to the cited revision, if the archive cannot. */
export function verdictView(verdict: Verdict, source?: HtmlPart): Html {
  if (verdict.kind === "unchanged") return html`Unchanged since cited.`;
  if (verdict.kind === "unknown") {
    return html`${verdict.reason}, so this page cannot tell whether the cited text has changed.`;
  }
  const gone = verdict.isGone && " What was cited is no longer here.";
  const lacking =
    !verdict.lines &&
    html` The site never published the wording that this link names, so it cannot show it. ${source}`;
  return html`${CHANGED}${gone}${lacking}`;
}

/** What was cited, from the archive, and what differs. */
export function citedWordingView(verdict: Verdict): HtmlPart {
  if (verdict.kind !== "changed" || !verdict.lines) return;
  const { lines, published, isGone } = verdict;
  const day =
    published &&
    new Date(published).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  const toggle = html`<label><input type="checkbox" checked /> Mark what differs today</label>`;
  return html`<div class="cited-wording">
    <div class="cited-bar">
      <span>As cited${day && html`, published on <time datetime="${published}">${day}</time>`}</span>
      ${!isGone && toggle}
    </div>
    <div class="cited-lines" role="group" aria-label="As cited" tabindex="0">${differenceView(lines)}</div>
  </div>`;
}

export function sourceView({ revision }: Cited, { repository, source }: PageRecord): HtmlPart {
  if (!revision) return;
  const { commit, isDirty } = revision;
  const caveat = isDirty && ", which lacks the uncommitted changes of the cited build";
  return repository
    ? html`Read <a href="${repository}/blob/${commit}/${source}">the source at revision ${commit}</a>${caveat}.`
    : html`The citation names revision ${commit}${caveat}.`;
}
