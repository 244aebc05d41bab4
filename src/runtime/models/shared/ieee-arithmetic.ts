// Decimal128's arithmetic by value. decimal.js's 34-digit result serves in the normal range. Outside
// it, or with a precision, the exact result is rounded instead, since rounding twice can be wrong.
import type { Precision } from "../../rounding-modes.ts";
import { Digits34, DIGITS, fit, isInNormalRange } from "./ieee-format.ts";
import { Exact, toFiniteNumeral, toNumeral, type DecimalJs } from "./decimal-js.ts";
import { longQuotient } from "./long-arithmetic.ts";

/** IEEE 754's addition. */
export function add(left: DecimalJs, right: DecimalJs, precision?: Precision): DecimalJs {
  const sum = left.plus(right);
  if (!precision && isInNormalRange(sum)) return sum;
  // Opposites cancel to +0, except when rounding toward -∞.
  if (precision?.roundingMode === "floor" && sum.isZero() && left.s !== right.s) return sum.neg();
  return fit(toNumeral(Exact.add(left, right)), precision);
}

/** IEEE 754's subtraction. */
export function subtract(left: DecimalJs, right: DecimalJs, precision?: Precision): DecimalJs {
  return add(left, right.neg(), precision);
}

/** IEEE 754's multiplication. */
export function multiply(left: DecimalJs, right: DecimalJs, precision?: Precision): DecimalJs {
  const product = left.times(right);
  if (!precision && isInNormalRange(product)) return product;
  return fit(toNumeral(Exact.mul(left, right)), precision);
}

/** IEEE 754's division. */
export function divide(left: DecimalJs, right: DecimalJs, precision?: Precision): DecimalJs {
  const quotient = left.div(right);
  if (!quotient.isFinite() || quotient.isZero()) return quotient;
  if (!precision && isInNormalRange(quotient)) return quotient;
  return fit(
    longQuotient(toFiniteNumeral(left), toFiniteNumeral(right), DIGITS).quotient,
    precision,
  );
}

/** The remainder of truncating division, as `%` gives. It is always exact. */
export function remainder(left: DecimalJs, right: DecimalJs): DecimalJs {
  const rest = left.mod(right);
  // decimal.js drops the sign of a zero here.
  return rest.isZero() ? new Digits34(left.isNeg() ? -0 : 0) : rest;
}
