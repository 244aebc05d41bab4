// Exact operations on BigInt coefficients, for what decimal.js cannot do: it takes quadratic time on
// long operands, and does not say whether a quotient was exact. No operand here may be zero.
import type { FiniteNumeral } from "../../numeral.ts";

/** The numeral 1. */
export const ONE: FiniteNumeral = { kind: "finite", negative: false, digits: "1", exponent: 0 };

function shifted({ digits }: FiniteNumeral, places: number): bigint {
  return BigInt(digits) * 10n ** BigInt(places);
}

function numeral(negative: boolean, coefficient: bigint, exponent: number): FiniteNumeral {
  return { kind: "finite", negative, digits: String(coefficient), exponent };
}

/** The exact product. */
export function longProduct(left: FiniteNumeral, right: FiniteNumeral): FiniteNumeral {
  const product = BigInt(left.digits) * BigInt(right.digits);
  return numeral(left.negative !== right.negative, product, left.exponent + right.exponent);
}

/**
 * The quotient, cut after more than `digits` digits. If it goes on, a final 1 stands for the rest, so
 * that rounding the result to `digits` or fewer equals rounding the true quotient, in every mode.
 */
export function longQuotient(
  left: FiniteNumeral,
  right: FiniteNumeral,
  digits: number,
): { quotient: FiniteNumeral; exact: boolean } {
  const places = Math.max(0, digits + 1 + right.digits.length - left.digits.length);
  const dividend = shifted(left, places);
  const divisor = BigInt(right.digits);
  const whole = dividend / divisor;
  const exact = whole * divisor === dividend;
  const exponent = left.exponent - right.exponent - places - 1;
  const coefficient = whole * 10n + (exact ? 0n : 1n);
  return { quotient: numeral(left.negative !== right.negative, coefficient, exponent), exact };
}

/** The exact remainder, with the sign of `left`. */
export function longRemainder(left: FiniteNumeral, right: FiniteNumeral): FiniteNumeral {
  const exponent = Math.min(left.exponent, right.exponent);
  const rest = shifted(left, left.exponent - exponent) % shifted(right, right.exponent - exponent);
  return numeral(left.negative, rest, exponent);
}

/** The exact power, for a whole `count` of zero or more. */
export function longPower(base: FiniteNumeral, count: number): FiniteNumeral {
  const negative = base.negative && count % 2 === 1;
  return numeral(negative, BigInt(base.digits) ** BigInt(count), base.exponent * count);
}
