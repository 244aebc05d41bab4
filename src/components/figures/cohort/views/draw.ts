import { decimal128 } from "../../../../runtime/models/decimal128.ts";
import { html, type Html, type HtmlPart } from "../../../common/views/html.ts";
import { InputError, type FigureInputs } from "../../views/figure.ts";
import { readFinite } from "../../views/read-number.ts";
import { signed } from "../../views/signed.ts";
import { survey, type Member } from "./survey.ts";

/** A member's text, with the zeros at the end of its coefficient marked. */
function markZeros(text: string): Html {
  const [, start, zeros, end] = /^([^e]*[1-9]\.?|-?0\.)(0[0.]*)(e.*)?$/.exec(text) ?? [];
  return zeros ? html`${start}<mark>${zeros}</mark>${end}` : html`${text}`;
}

function chips(operations: readonly string[]): Html[] {
  return operations.map(
    (name) => html`<span class="cohort-chip${name === "x" && " cohort-typed"}">${name}</span> `,
  );
}

function row({ exponent, text, operations }: Member, previous?: Member): HtmlPart {
  const skipped = previous ? previous.exponent - exponent - 1 : 0;
  return [
    skipped > 0 &&
      html`<tr class="cohort-gap"><td></td><td colspan="2">${skipped.toLocaleString("en")} more</td></tr>`,
    html`<tr class="${operations.length > 0 && "cohort-reached"}">
      <td>${signed(exponent)}</td>
      <th scope="row" style="--length:${text.length}">${markZeros(text)}</th>
      <td>${chips(operations)}</td>
    </tr>`,
  ];
}

/** A typed number's cohort, and the member that each operation lands on. */
export function draw({ number }: FigureInputs): Html {
  const typed = readFinite(number, "has no digits to vary. Type a finite number.");
  const cohort = survey(typed);
  const text = decimal128.toString(decimal128.fromNumeral(typed));
  if (!cohort) throw new InputError(`No finite Decimal is this large, so it becomes ${text}.`);
  const { size, members, strays } = cohort;
  const count = size === 1 ? "one way" : `${size.toLocaleString("en")} ways`;
  return html`<p class="cohort-verdict">
      IEEE 754 has <b>${count}</b> to store this. The draft shows only <b>${text}</b>.
    </p>
    <table class="cohort-members">
      <thead><tr><th>Exponent</th><th>Member</th><th>Result of</th></tr></thead>
      <tbody>${members.map((member, index) => row(member, members[index - 1]))}</tbody>
    </table>
    ${strays.length > 0 && html`<p class="cohort-strays">Outside this cohort: ${chips(strays)}</p>`}`;
}
