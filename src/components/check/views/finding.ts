import type { Insertion } from "../../../runner/check/report/insertion.ts";
import { STATUS_WORDS } from "../../../runner/check/report/report-text.ts";
import type {
  Advice,
  Explanation,
  Finding,
  Sentence,
} from "../../../runner/check/report/report.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { siteUrl } from "../../common/views/site-url.ts";

const NUMERAL = /(-?\d[\d.]*…?(?:e[+-]\d+)?)/;
const SIGNS = { right: "✓", wrong: "✗", "not-checked": "?" };

export function sentenceView(sentence: Sentence): HtmlPart {
  return sentence.map((part) =>
    typeof part === "string" ? part : html`<code>${part.code}</code>`,
  );
}

/** A button that adds to the program. */
export function insertButton(label: HtmlPart, insertion: Insertion, name?: string): Html {
  const labelled = name && html` aria-label="${name}"`;
  return html`<button type="button" class="control needs-script" data-action="check" data-insert="${JSON.stringify(insertion)}" ${labelled}>${label}</button>`;
}

/** What one way gave. If that is wrong, the digits that differ are marked. */
export function wayView({ text, status }: Finding["numbers"], right: string): Html {
  const sign = html`<span class="sign" role="img" aria-label="${STATUS_WORDS[status]}">${SIGNS[status]}</span>`;
  return html`<span class="given" data-status="${status}">${sign}<span>${status === "wrong" ? marked(text, right) : text}</span></span>`;
}

/** Marks each number from its first digit that is not the exact value's. */
function marked(text: string, right: string): HtmlPart {
  const [parts, rightParts] = [text, right].map((each) => each.split(NUMERAL)) as [
    string[],
    string[],
  ];
  if (parts.length !== rightParts.length) return text;
  return parts.map((part, index) => {
    const exact = rightParts[index] ?? "";
    const start = [...part].findIndex((character, at) => character !== exact[at]);
    // What only stops sooner than an endless value is not marked.
    if (index % 2 === 0 || start < 0) return part;
    return html`${part.slice(0, start)}<mark>${part.slice(start)}</mark>`;
  });
}

export function explanationView({ line, sentence }: Explanation): Html {
  return html`<p><span class="place">Line ${line}</span> ${sentenceView(sentence)}</p>`;
}

export function adviceView({ sentence, link }: Advice): Html {
  return html`<p class="advice">${sentenceView(sentence)} <a href="${siteUrl(link.path)}">${link.title}</a></p>`;
}

export function findingView(finding: Finding): Html {
  const { subject, title, isNoise, numbers, right, decimal, explanations, advice } = finding;
  const ways: [string, HtmlPart][] = [
    ["Numbers", wayView(numbers, right)],
    ["Exact", right],
    ["Decimal", wayView(decimal, right)],
  ];
  const values = ways.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return html`<div class="finding" data-noise="${String(isNoise)}"><p class="what"><strong>${title}</strong> <span>${subject}</span></p><dl>${values}</dl>${explanations.map(explanationView)}${adviceView(advice)}</div>`;
}
