import { parseNumeral } from "../../numeral.ts";

/** An exact fraction, with a positive denominator. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

/** The fraction 1. */
export const ONE: Ratio = [1n, 1n];

/** Well beyond a double's 53, so that the last bit can stand for the remainder. */
const QUOTIENT_BITS = 64;

/** The exact value of a positive decimal literal; undefined for other text. */
export function parseRatio(text: string): Ratio | undefined {
  const numeral = parseNumeral(text);
  if (numeral?.kind !== "finite") return undefined;
  return times([BigInt(numeral.digits), 1n], power([10n, 1n], numeral.exponent));
}

/** The product. */
export function times([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * c, b * d];
}

/** The quotient, by a positive divisor. */
export function over([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d, b * c];
}

/** The difference. */
export function minus([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d - c * b, b * d];
}

/** A positive fraction to an integer power. */
export function power([a, b]: Ratio, exponent: number): Ratio {
  const count = BigInt(Math.abs(exponent));
  return exponent < 0 ? [b ** count, a ** count] : [a ** count, b ** count];
}

/** 𝔽: the nearest Number, rounded once. */
export function toNumber([numerator, denominator]: Ratio): number {
  if (numerator < 0n) return -toNumber([-numerator, denominator]);
  const shift = QUOTIENT_BITS + denominator.toString(2).length - numerator.toString(2).length;
  const [a, b] = times([numerator, denominator], power([2n, 1n], shift));
  return Number((a / b) | (a % b === 0n ? 0n : 1n)) * 2 ** -shift;
}
