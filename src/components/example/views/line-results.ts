import { checkClaims, type CheckedClaim } from "../../../runner/claims/check-claims.ts";
import { sourceLines } from "../../../runner/code-frame.ts";
import { entryText, outcomesByStatement, type Outcome } from "../../../runner/transcript.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";
import type { Run } from "../../../formats/example/published.ts";
import { frameView } from "./frame.ts";
import { inView } from "./in-view.ts";
import { traceButton } from "./trace-button.ts";
import { resultView, textView } from "./value.ts";

/** Results line up after the longest line that has one, unless that line is longer than this. */
const MAX_ALIGNED_COLUMN = 58;

/** What shows beside each line, by line number: results, errors and the verdicts on claims. */
export function lineResultsView(run: Run): Map<number, Html> {
  const { source, program, results } = run;
  if (!program) return new Map();
  const lines = sourceLines(source);
  const views = new Map<number, (() => HtmlPart)[]>();
  const add = (line: number, view: () => HtmlPart): unknown =>
    views.get(line)?.push(view) ?? views.set(line, [view]);

  for (const [index, outcome] of outcomesByStatement(results.transcript)) {
    const statement = program.statements[index];
    if (!statement?.isExpression) continue;
    add(statement.lastLine, () => [outcomeView(outcome, lines), traceButton(outcome, run)]);
  }
  for (const checked of checkClaims(program, results.transcript)) {
    add(checked.claim.line, () => claimView(checked));
  }

  const lengthOf = (line: number): number => lines[line - 1]?.length ?? 0;
  const column = [...views.keys()]
    .map(lengthOf)
    .reduce(
      (widest, length) => (length > MAX_ALIGNED_COLUMN ? widest : Math.max(widest, length)),
      0,
    );
  return new Map(
    [...views].map(([line, parts]) => [
      line,
      html`<span class="outcomes" style="--gap:${Math.max(column - lengthOf(line), 0)}"><span>${inView(parts, { draw: (view) => view() })}</span></span>`,
    ]),
  );
}

function outcomeView(outcome: Outcome, lines: readonly string[]): Html {
  if (outcome.kind === "result") return html`<span data-result>${resultView(outcome.value)}</span>`;
  const { position } = outcome;
  const where =
    position &&
    html` <label class="where"><input type="checkbox">line ${position.line}:${position.column}</label>${frameView(lines, position)}`;
  return html`<span data-error>${textView(entryText(outcome), "prose")}${where}</span>`;
}

function claimView({ objection, isUnchecked }: CheckedClaim): Html {
  return objection === undefined
    ? html`<span data-claim="met">✓ claim met</span>`
    : html`<span data-claim="unmet">✗ claim not ${isUnchecked ? "checked" : "met"}: ${textView(objection)}</span>`;
}
