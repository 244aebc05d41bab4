import { describeArgument } from "../decimal/arguments.ts";
import type { ReportDeparture } from "../departures/report.ts";
import { checkDigitCount, checkExponent } from "../limits.ts";
import { withMistake } from "../mistakes.ts";
import { roundNumeral, toExponentialString, type Numeral } from "../numeral.ts";
import { parseNumericString } from "../numeric-string.ts";
import { numeralOf, withinDoubleRange } from "../operand.ts";
import type { Precision } from "../rounding-modes.ts";

/** What an Amount holds. */
export type Value = number | bigint | string;

/** The constructor's first argument, with a string as RenderInExponentialNotation writes it. */
export function readValue(source: unknown): Value {
  if (typeof source === "number" || typeof source === "bigint") return source;
  if (typeof source !== "string") {
    throw new TypeError(
      `new Amount() takes a Number, a BigInt or a string, not ${describeArgument(source)}. ` +
        "For a Decimal, pass its toString()",
    );
  }
  const numeral = parseNumericString(source);
  if (!numeral) {
    const message = `Cannot make an Amount from ${describeArgument(source)}. Write digits such as "1234.50"`;
    throw withMistake(new RangeError(message), { code: "source-not-numeral", value: source });
  }
  if (numeral.kind !== "finite") return Number(source);
  checkDigitCount(numeral.digits.length, "The amount");
  if (numeral.digits !== "0") {
    checkExponent(numeral.exponent);
    return toExponentialString(numeral);
  }
  // A zero has the digits that were written after its point, whatever its exponent.
  const [, fraction = ""] = /\.(0*)/.exec(source) ?? [];
  return toExponentialString({ ...numeral, exponent: 0 - fraction.length });
}

/** The value to store. A precision rounds it as CreateFormatterObject's formatter would. */
export function roundValue(
  value: Value,
  precision: Precision | undefined,
  report: ReportDeparture,
): Value {
  if (!precision) {
    if (typeof value === "string" && value.startsWith("-0.")) report("amount-zero");
    return value;
  }
  const numeral = toNumeral(value);
  if (numeral.kind !== "finite") return value;
  const rounded = roundNumeral(numeral, precision);
  // The steps read the result back from plain digits without a sign: "120000" for -1.2e5.
  if (rounded.negative) report("amount-sign");
  if (rounded.exponent > 0) report("amount-digits");
  const seen = typeof value === "string" ? withinDoubleRange(numeral) : numeral;
  if (seen.kind !== "finite" || (seen !== numeral && rounded.digits !== "0")) {
    report("amount-range");
  }
  return toExponentialString(rounded);
}

/** The value's digits. */
export function toNumeral(value: Value): Numeral {
  return typeof value === "string" ? (parseNumericString(value) as Numeral) : numeralOf(value);
}

/** The value as source would write it. */
export function toSource(value: Value): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}
