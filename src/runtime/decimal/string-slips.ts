import type { ReportDeparture } from "../departures/report.ts";
import type { Model } from "../models/model.ts";
import { abs } from "../natives.ts";
import {
  compareNumerals,
  magnitude,
  parseNumeral,
  toPlainString,
  type FiniteNumeral,
  type Numeral,
} from "../numeral.ts";

// Which slips a value would meet on its way to a string. These work on digits alone, since every
// call pays for them. A property test holds them to the `steps` model.

/** Zeros, infinities and NaN return before any faulty step. */
export function isOrdinary(numeral: Numeral): numeral is FiniteNumeral {
  return numeral.kind === "finite" && numeral.digits !== "0";
}

/** What DecimalToDecimalString makes of the value that is rightly written as `plain`. */
export function asStepsWrite(plain: string): string {
  const [whole = "", fraction] = plain.split(".");
  if (fraction === undefined) return /^-[1-9]/.test(whole) ? whole.slice(1) : whole;
  const kept = fraction.replace(/^0+/, "").slice(0, digitCount(whole));
  return `${whole}.${kept.replace(/0+$/, "")}`;
}

const digitCount = (whole: string): number => whole.length - (whole.startsWith("-") ? 1 : 0);

export function plainSlips(plain: string, report: ReportDeparture): void {
  const point = plain.indexOf(".");
  if (point < 0) {
    if (plain[0] === "-" && plain !== "-0" && plain !== "-Infinity") report("integer-sign");
    return;
  }
  let first = point + 1;
  while (plain[first] === "0") first++;
  if (first > point + 1) report("fraction-zeros");
  if (plain.length - first > (plain[0] === "-" ? point - 1 : point)) report("cut-fraction");
}

/** The mantissa that DecimalToExponentialString finds, with all its digits, unless it is whole. */
function invertedMantissa(numeral: FiniteNumeral): string | undefined {
  const exponent = numeral.exponent + magnitude(numeral);
  if (exponent >= 0) return undefined;
  return toPlainString({ kind: "finite", negative: false, digits: numeral.digits, exponent });
}

export function exponentialSlips(numeral: Numeral, report: ReportDeparture): void {
  if (!isOrdinary(numeral)) return;
  report(magnitude(numeral) === 0 ? "exponent-plus" : "inverted-exponent");
  const mantissa = invertedMantissa(numeral);
  if (mantissa) plainSlips(mantissa, report);
}

/** `Number(d)` departs only if what the steps do to the digits changes its `number`. */
export function changesNumber(numeral: Numeral, number: number): boolean {
  if (!isOrdinary(numeral)) return false;
  const places = -numeral.exponent - magnitude(numeral);
  const point = numeral.digits.length - places;
  // The steps keep a fraction whole if it starts with no zero, and is no longer than what precedes it.
  if (places <= 0 || (places <= point && numeral.digits[point] !== "0")) return false;
  const mantissa = invertedMantissa(numeral) as string;
  return +`${asStepsWrite(mantissa)}e${-magnitude(numeral)}` !== abs(number);
}

/** `text` is what `toFixed` rightly gave. The steps agree only on a whole number rounded inward. */
export function fixedSlips(
  model: Model,
  value: unknown,
  text: string,
  mode: unknown,
  report: ReportDeparture,
): void {
  const sign = model.outline(value);
  if (sign !== 1 && sign !== -1) return;
  const mayReverse = sign < 0 && (mode === "ceil" || mode === "floor");
  const hasPoint = text.includes(".");
  if (hasPoint && !mayReverse) return report("fixed-point");
  const numeral = model.toNumeral(value);
  const order = compareNumerals(parseNumeral(text) ?? numeral, numeral);
  const isReversed = mayReverse && order !== 0;
  const stepsRoundOutward = isReversed ? order !== sign : order === sign;
  if (hasPoint || stepsRoundOutward) report("fixed-point");
  if (isReversed) report("fixed-direction");
}
