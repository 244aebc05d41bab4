import { OUTLINES } from "../../../../data/clauses.ts";
import { placeOfStep } from "../../../../data/drafts/outline.ts";
import { draftUrl, REVISIONS, revisionText } from "../../../../data/proposals.ts";
import type { Run } from "../../../../formats/example/published.ts";
import type { Omission, TracedCall, TracedStep } from "../../../../runtime/display/trace.ts";
import type { RevisionId } from "../../../../runtime/drafts.ts";
import { html, type Html, type HtmlPart } from "../../../common/views/html.ts";
import { placeOf, type TracedEntry } from "../../views/trace-button.ts";

const isCall = <Call extends TracedCall>(item: Call | Omission): item is Call => "steps" in item;

/** The steps behind one entry: where they go wrong, and then each call that the program made. */
export function traceView(entry: TracedEntry, run: Run): Html {
  const { calls } = entry.trace;
  const last = calls.findLast(isCall);
  const firstSlip = calls.filter(isCall).find((call) => slipsIn(call).length > 0);
  const own = "statement" in entry ? entry.statement : undefined;
  const items = calls.map((call) => {
    if (!isCall(call)) return omissionView(call);
    const line = call.statement !== own && run.program?.statements[call.statement]?.position.line;
    return callView(call, call === (firstSlip ?? last), line ? `line ${line}` : undefined);
  });
  const drafts = [...new Set(calls.filter(isCall).flatMap(draftsIn))].map(
    (id, index) =>
      html`${index > 0 ? "; " : ", from "}<a href="${draftUrl(REVISIONS[id], "spec.emu")}">${revisionText(id)}</a>`,
  );
  return html`<header><p><b>Steps behind ${placeOf(entry, run)}</b>${drafts}. The remarks are this site’s.</p><button type="button" class="control" data-close>Close</button></header>${slipsView(calls.filter(isCall).flatMap(slipsIn))}${items}`;
}

function draftsIn({ draft, steps }: TracedCall): RevisionId[] {
  return [draft, ...steps.flatMap(({ calls = [] }) => calls.filter(isCall).flatMap(draftsIn))];
}

interface Slip {
  readonly call: TracedCall;
  readonly step: TracedStep;
}

function slipsIn(call: TracedCall): Slip[] {
  return call.steps.flatMap((step) => [
    ...(step.calls ?? []).filter(isCall).flatMap(slipsIn),
    ...(step.remark?.kind === "slip" ? [{ call, step }] : []),
  ]);
}

/** Whether it leads to a slip, or to where locale data takes over. */
function isRemarkable({ steps }: TracedCall): boolean {
  return steps.some(
    ({ remark, calls = [] }) =>
      (remark !== undefined && remark.kind !== "reading") ||
      calls.filter(isCall).some(isRemarkable),
  );
}

/** Each once, however often a loop met it. */
function slipsView(slips: readonly Slip[]): HtmlPart {
  const distinct = new Map(slips.map((slip) => [slip.step.remark?.text, slip]));
  const items = [...distinct].map(
    ([text, { call, step }]) =>
      html`<li><a href="${stepUrl(call, step)}">${call.name}, step ${step.number}</a>: ${text}</li>`,
  );
  return (
    items.length > 0 && html`<ul class="slips" aria-label="Where the steps go wrong">${items}</ul>`
  );
}

function omissionView({ omitted }: Omission): Html {
  const calls = omitted === 1 ? "1 call is" : `${omitted.toLocaleString("en")} calls are`;
  return html`<p class="omitted">${calls} left out, to stay within the output limits.</p>`;
}

function callView(call: TracedCall, isOpen: boolean, origin?: string): Html {
  const [, method] = call.name.split(".prototype.");
  const [receiver = "undefined", ...rest] = call.inputs;
  // Only a call with new gets past the constructor's first step.
  const isNew = ["Decimal", "Amount"].includes(call.name) && call.steps.length > 1;
  const written = method
    ? html`${receiver}.<b>${method}</b>${!call.name.startsWith("get ") && `(${rest.join(", ")})`}`
    : html`${isNew && "new "}<b>${call.name}</b>(${call.inputs.join(", ")})`;
  const outcome = call.threw
    ? html`<span class="thrown">throws ${call.outcome}</span>`
    : (method || call.outcome !== "undefined") &&
      html`<span class="returned">→ ${call.outcome}</span>`;
  const rows = rowsOf(call.steps).map((steps) => rowView(call, steps));
  return html`<details${isOpen && " open"}><summary>${written} ${outcome}${origin && html` <small>${origin}</small>`}</summary><ol>${rows}</ol></details>`;
}

const isPassedOver = (step: TracedStep | undefined): boolean =>
  step?.held === false && !step.remark;

/** Conditions in a row that were not met share one line. */
function rowsOf(steps: readonly TracedStep[]): TracedStep[][] {
  const rows: TracedStep[][] = [];
  for (const [index, step] of steps.entries()) {
    if (isPassedOver(step) && isPassedOver(steps[index - 1])) rows.at(-1)?.push(step);
    else rows.push([step]);
  }
  return rows;
}

function rowView(call: TracedCall, steps: TracedStep[]): Html {
  const [step, ...others] = steps as [TracedStep, ...TracedStep[]];
  const link = (each: TracedStep): Html =>
    html`<a href="${stepUrl(call, each)}" aria-label="${call.name}, step ${each.number}">${each.number}</a>`;
  if (isPassedOver(step)) {
    const through = others.slice(-1).map((last) => html`–${link(last)}`);
    return html`<li class="passed"><span>${link(step)}${through}</span><div>${others.length > 0 ? "do" : "does"} not apply</div></li>`;
  }
  const inner = (step.calls ?? []).map((each) =>
    isCall(each) ? callView(each, each.threw === true || isRemarkable(each)) : omissionView(each),
  );
  const { remark } = step;
  const note =
    remark &&
    html`<p class="remark">${remark.kind === "reading" && "Our reading. "}${remark.text}</p>`;
  return html`<li class="${remark?.kind ?? "taken"}">${link(step)}<div>${stepText(call, step)}${note}${inner}</div></li>`;
}

/** The last step of a call is the one that returned or threw. */
function stepText(call: TracedCall, step: TracedStep): HtmlPart {
  if (step !== call.steps.at(-1)) {
    return step.text ?? (step.held ? "applies" : step.held === false && "does not apply");
  }
  if (call.threw)
    return html`${step.text && `${step.text}: `}<span class="thrown">throws ${call.outcome}</span>`;
  if (call.outcome === "undefined" && !step.text) return "returns";
  if (step.held) return `${step.text ?? "applies"}: returns ${call.outcome}`;
  return `returns ${step.text ?? call.outcome}`;
}

function stepUrl({ draft, clause, algorithm }: TracedCall, { number }: TracedStep): string {
  const outline = OUTLINES[draft].clauses[clause];
  return draftUrl(REVISIONS[draft], outline && placeOfStep(outline, number, algorithm));
}
