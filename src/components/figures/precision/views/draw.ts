import {
  magnitude,
  normalizeNumeral,
  parseNumeral,
  toExponentialString,
  type Numeral,
} from "../../../../runtime/numeral.ts";
import { html, type Html, type HtmlPart } from "../../../common/views/html.ts";
import { InputError, type FigureInputs } from "../../views/figure.ts";
import { readNumber } from "../../views/read-number.ts";
import { measure, phrase, type Measurement, type Phrase } from "./measure.ts";

const LANGUAGES = { en: "English", fr: "French", pl: "Polish", cs: "Czech", ru: "Russian" };
const MAX_INTEGER_DIGITS = 12;
const MAX_FRACTION_DIGITS = 12;

/** An Amount's digits, and its words in several languages beside those of its bare value. */
export function draw({ value, places = "0", unit = "liter" }: FigureInputs): Html {
  const measurement = measure(readValue(value), Number(places));
  const { amount } = measurement;
  const stored = toExponentialString(amount);
  const rows = Object.entries(LANGUAGES).map(([locale, name]) => {
    const bare = phrase(normalizeNumeral(amount), locale, unit);
    const precise = phrase(amount, locale, unit);
    return html`<tr>
      <th scope="row">${name}</th>
      ${cell(bare, locale, false)}${cell(precise, locale, precise.noun !== bare.noun)}
    </tr>`;
  });
  return html`<div class="precision-digits">${digitRuns(measurement)}</div>
    <p class="precision-stored">
      With <code>fractionDigits: ${places}</code>, an Amount stores
      <code>${amount.kind === "finite" ? `"${stored}"` : stored}</code>
    </p>
    <table class="precision-phrases">
      <thead>
        <tr>
          <th scope="col">Language</th>
          <th scope="col">Value alone</th>
          <th scope="col">With its precision</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`;
}

function readValue(typed: string | undefined): Numeral {
  const value = parseNumeral(readNumber(typed)) as Numeral;
  if (value.kind !== "finite") return value;
  if (magnitude(value) < MAX_INTEGER_DIGITS && -value.exponent <= MAX_FRACTION_DIGITS) return value;
  throw new InputError(
    `This figure has room for ${MAX_INTEGER_DIGITS} digits before the point ` +
      `and ${MAX_FRACTION_DIGITS} after it. An Amount can hold more.`,
  );
}

function digitRuns({ kept, zeros, dropped }: Measurement): HtmlPart {
  const run = (kind: string, digits: string, label: string): HtmlPart =>
    digits &&
    html`<span class="${kind}" style="--length:${digits.length + 1}"><b>${digits}</b> <small>${label}</small></span>`;
  return [
    run("kept", kept, "value"),
    run("zeros", zeros, "precision"),
    run("dropped", dropped, "rounded off"),
  ];
}

function cell({ parts, category }: Phrase, locale: string, nounChanged: boolean): Html {
  const text = parts.map(({ type, value }) =>
    nounChanged && type === "unit" ? html`<mark>${value}</mark>` : value,
  );
  return html`<td><span lang="${locale}">${text}</span> <code>${category}</code></td>`;
}
