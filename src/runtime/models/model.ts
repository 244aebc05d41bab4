import type { Numeral } from "../numeral.ts";
import type { RoundingMode } from "../rounding-modes.ts";

/** Where to round a result, and which way. */
export type Precision = { readonly roundingMode: RoundingMode } & (
  { readonly fractionDigits: number } | { readonly significantDigits: number }
);

/** One answer to "what is a decimal?". `Value` is the model's own immutable representation. */
export interface Model<Value = unknown> {
  /** Whether trailing zeros are part of a value, so that Intl should show them. */
  readonly keepsTrailingZeros: boolean;

  /** The nearest value. Throws a RangeError if the model has none. */
  fromNumeral(numeral: Numeral): Value;
  /** The digits that `toString` shows. */
  toNumeral(value: Value): Numeral;
  toString(value: Value): string;

  add(left: Value, right: Value): Value;
  subtract(left: Value, right: Value): Value;
  multiply(left: Value, right: Value): Value;
  /** With `precision`, the exact quotient is rounded once, to that precision. */
  divide(left: Value, right: Value, precision?: Precision): Value;
  remainder(left: Value, right: Value): Value;
  negate(value: Value): Value;
  abs(value: Value): Value;
  /** -1, 0 or 1 by numeric value; NaN if either side is NaN. */
  compare(left: Value, right: Value): number;
  round(value: Value, precision: Precision): Value;
  scale10(value: Value, power: number): Value;

  /** For `**` and `Math.pow`, where operators are on. */
  power(base: Value, exponent: Value): Value;
  /** For `Math.log10`, where operators are on. */
  log10(value: Value): Value;
}
