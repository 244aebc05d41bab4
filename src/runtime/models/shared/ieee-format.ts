import { lastPlace, magnitude, roundAtPlace, type Numeral } from "../../numeral.ts";
import { unsignedMode, type Precision } from "../../rounding-modes.ts";
import { toDecimalJs, withPrecision, type DecimalJs } from "./decimal-js.ts";

/** The digits in a Decimal128 coefficient. */
export const DIGITS = 34;
/** The lowest exponent of a coefficient's last digit. */
export const MIN_QUANTUM = -6176;
/** The highest exponent of a coefficient's last digit. */
export const MAX_QUANTUM = 6111;

/** Rounds results to 34 digits, but knows nothing of Decimal128's range. */
export const Digits34 = withPrecision(DIGITS);

/** Whether decimal.js's 34-digit result stands, being neither too large nor subnormal. */
export function isInNormalRange(value: DecimalJs): boolean {
  return value.e >= MIN_QUANTUM + DIGITS - 1 && value.e < MAX_QUANTUM + DIGITS;
}

/** The lowest place that both the format and `precision` have room for, given the first digit's. */
export function lowestPlace(firstPlace: number, precision?: Precision): number {
  const asked = precision ? lastPlace(precision, firstPlace) : -Infinity;
  return Math.max(asked, firstPlace - DIGITS + 1, MIN_QUANTUM);
}

/** Rounds once, to the format and to `precision` together: the draft's RoundToDecimalDomain. */
export function fit(numeral: Numeral, precision?: Precision): DecimalJs {
  if (numeral.kind !== "finite") return toDecimalJs(Digits34, numeral);
  const mode = precision?.roundingMode ?? "halfEven";
  const rounded = roundAtPlace(numeral, lowestPlace(magnitude(numeral), precision), mode);
  if (rounded.digits === "0" || magnitude(rounded) < MAX_QUANTUM + DIGITS) {
    return toDecimalJs(Digits34, rounded);
  }
  const { negative } = numeral;
  if (unsignedMode(mode, negative) !== "trunc") return fit({ kind: "infinity", negative });
  return fit(
    { kind: "finite", negative, digits: "9".repeat(DIGITS), exponent: MAX_QUANTUM },
    precision,
  );
}
