import { rangesText } from "../../../runner/check/report/report-text.ts";
import type { Finding, SweepReport } from "../../../runner/check/report/report.ts";
import { figure } from "../../../runner/check/report/words.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { adviceView, explanationView, insertButton, wayView } from "./finding.ts";

/** The picture's height, in its own units. The least failure gets a third of it. */
const HEIGHT = 18;

export function sweepView(sweep: SweepReport): Html {
  const { line, summary, findings, counts } = sweep;
  const hasFailures = counts.wrongInNumbers + counts.wrongInDecimal + (counts.notChecked ?? 0) > 0;
  // One input of each kind is explained. The others can be opened.
  const kinds = Map.groupBy(findings, ({ numbers, isNoise }) => `${numbers.status} ${isNoise}`);
  const explained = [...kinds.values()].flatMap(([first]) => first ?? []);
  const details = explained.map(({ explanations, advice }) => [
    explanations.map(explanationView),
    adviceView(advice),
  ]);
  return html`<div class="sweep"><p class="what"><strong>Sweep on line ${line}</strong> <span>${rangesText(sweep)}</span></p><p>${summary}</p>${hasFailures && pictureView(sweep)}${findings.length > 0 && inputsView(findings)}${details}</div>`;
}

/** A strip for each way, with a bar wherever inputs fail along the first range. */
function pictureView({ spread, counts, ranges }: SweepReport): Html {
  const rows = [
    ["Numbers", spread.numbers, counts.wrongInNumbers, "wrong"],
    ["Decimal", spread.decimal, counts.wrongInDecimal, "wrong"],
    ...(counts.notChecked
      ? [["Not checked", spread.notChecked, counts.notChecked, ""] as const]
      : []),
  ] as const;
  const most = Math.max(...rows.flatMap(([, parts]) => parts));
  const strips = rows.map(([name, parts, count, word]) => {
    const bars = parts.map((failures, index) => {
      const height = Math.round(HEIGHT / 3 + (((HEIGHT * 2) / 3) * failures) / most);
      return failures > 0 ? `M${index}.5 ${HEIGHT}v-${height}` : "";
    });
    const strip = html`<svg viewBox="0 0 ${parts.length} ${HEIGHT}" preserveAspectRatio="none" data-kind="${word}"><path d="${bars.join("")}"/></svg>`;
    return html`<span>${name}</span>${strip}<span>${figure(count)} ${word}</span>`;
  });
  const [from, to] = ranges[0] ?? [];
  const label = `Where the failing inputs lie, from ${from} to ${to}`;
  const axis = html`<span class="axis"><span>${from}</span>${ranges.length > 1 && html`<span>first input</span>`}<span>${to}</span></span>`;
  return html`<div class="spread" role="img" aria-label="${label}">${strips}${axis}</div>`;
}

function inputsView(findings: readonly Finding[]): HtmlPart {
  const rows = findings.map(({ inputs = "", numbers, right, decimal, singleCase }) => {
    const input = singleCase
      ? insertButton(inputs, singleCase, `Open ${inputs} as a single case`)
      : inputs;
    return html`<tr><th scope="row">${input}</th><td>${wayView(numbers, right)}</td><td>${right}</td><td>${wayView(decimal, right)}</td></tr>`;
  });
  const head = ["Input", "Numbers", "Exact", "Decimal"].map(
    (name) => html`<th scope="col">${name}</th>`,
  );
  return html`<p class="caption">These are the first that fail.<span class="needs-script"> Press one to add it as a single case.</span></p><table aria-label="Failing inputs"><thead><tr>${head}</tr></thead><tbody>${rows}</tbody></table>`;
}
