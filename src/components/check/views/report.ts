import type { Run } from "../../../formats/example/published.ts";
import type { Span } from "../../../runner/check/checked-program.ts";
import { lineAfter } from "../../../runner/check/report/insertion.ts";
import { unlistedText } from "../../../runner/check/report/report-text.ts";
import type { Program } from "../../../runner/program.ts";
import { html, type HtmlPart } from "../../common/views/html.ts";
import { findingView, insertButton, sentenceView } from "./finding.ts";
import { sweepView } from "./sweep.ts";

/** What the number check found, for a run that had one. */
export function reportView({ program, results }: Run): HtmlPart {
  const { report } = results.transcript;
  if (!report || !program) return;
  const { verdict, headline, summary, findings, unlisted, sweeps, notChecked } = report;
  const reasons = notChecked.map((reason) => html`<li>${sentenceView(reason)}</li>`);
  return [
    html`<p class="verdict" data-verdict="${verdict}"><strong>${headline}.</strong> ${summary}</p>`,
    findings.map(findingView),
    unlisted > 0 && html`<p>${unlistedText(unlisted)}</p>`,
    sweeps.map(sweepView),
    reasons.length > 0 &&
      html`<div><p class="what"><strong>Not checked</strong></p><ul>${reasons}</ul></div>`,
    offersView(program),
  ];
}

function offersView({ source, statements, check }: Program): HtmlPart {
  const offers = check?.offers ?? [];
  const buttons = offers.map(({ statement, name, number, code }) => {
    const label =
      number === undefined
        ? html`Call <code>${name}</code>`
        : html`Sweep <code>${/^x2*$/.test(name) ? number : name}</code>`;
    return insertButton(
      label,
      lineAfter(source, statements[statement]?.end ?? source.length, code),
    );
  });
  if (buttons.length === 0) return;
  const lead =
    offers[0]?.number === undefined ? "Try it with sample numbers:" : "Try other inputs:";
  return html`<p class="offers needs-script">${lead} ${buttons}</p>`;
}

/** The stretches of code where an error first changed something, in order, and with none inside another. */
export function markedSpans({ results }: Run): Span[] {
  const { findings = [], sweeps = [] } = results.transcript.report ?? {};
  const spans = [...findings, ...sweeps.flatMap((sweep) => sweep.findings)]
    .flatMap(({ explanations }) => explanations.map(({ span }) => span))
    .filter(([start, end]) => start < end)
    .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
  let reached = 0;
  return spans.filter(([start, end]) => start >= reached && (reached = end));
}
