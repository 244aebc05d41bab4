// Exact arithmetic. Most values in money code are short decimals, so the powers of ten are kept
// apart, and those values never meet a denominator.
import { MAX_DIGITS } from "../limits.ts";
import { bitsOf, DIGITS_PER_BIT, tenTo } from "../models/shared/scaled.ts";
import { wordToNumber } from "../models/shared/write-digits.ts";
import { abs, min, toBigInt, toNumber, trunc } from "../natives.ts";

/** `top` ÷ `bottom` × 10^`exponent`. `bottom` has no factor 2 or 5, and is 1 if the digits end. */
export interface Fraction {
  readonly top: bigint;
  readonly bottom: bigint;
  readonly exponent: number;
}

/** Thrown in place of a fraction that passes the digit limit. */
export class TooManyDigits extends RangeError {}

const { log10, sqrt } = Math;
const SHORT = tenTo(15);
const WITHIN_DOUBLES = tenTo(300);
/** Euclid's algorithm is quadratic, so long fractions are left with some factors in common. */
const MAX_EUCLID_STEPS = 60;

export const ZERO = whole(0n);
export const ONE = whole(1n);
export const HALF = decimal(5n, -1);

export function whole(top: bigint): Fraction {
  return decimal(top, 0);
}

export function sizeOf(integer: bigint): bigint {
  return integer < 0n ? -integer : integer;
}

/** The common logarithm of an integer's size, to within a digit and a half. */
export function roughDigits(integer: bigint): number {
  const size = sizeOf(integer);
  if (size < SHORT) return log10(wordToNumber(size) || 1);
  return size < WITHIN_DOUBLES ? log10(toNumber(size)) : bitsOf(size) * DIGITS_PER_BIT;
}

export function isShort(integer: bigint): boolean {
  return integer < SHORT && integer > -SHORT;
}

function checkLength(digits: number): void {
  if (digits > MAX_DIGITS) throw new TooManyDigits();
}

/** `top` × 10^`exponent`. A `top` that is not short has no trailing zeros. */
export function decimal(top: bigint, exponent: number, bottom = 1n): Fraction {
  if (top === 0n) return { top, bottom: 1n, exponent: 0 };
  if (!isShort(top)) {
    for (const count of top % 10n === 0n ? [64, 8, 1] : []) {
      for (const unit = tenTo(count); top % unit === 0n; exponent += count) top /= unit;
    }
    checkLength(roughDigits(top));
  }
  checkLength(abs(exponent));
  return { top, bottom, exponent };
}

function commonFactor(first: bigint, second: bigint, most = MAX_EUCLID_STEPS): bigint {
  for (let steps = 0; steps < most; steps++) {
    const rest = first % second;
    if (rest === 0n) return second;
    first = second;
    second = rest;
  }
  return 1n;
}

function reduced(top: bigint, bottom: bigint, exponent: number): Fraction {
  if (bottom === 1n) return decimal(top, exponent);
  checkLength(roughDigits(bottom));
  // One step is enough to find that the digits end.
  const factor = commonFactor(sizeOf(top), bottom, bottom < WITHIN_DOUBLES ? MAX_EUCLID_STEPS : 1);
  return decimal(top / factor, exponent, bottom / factor);
}

function topAt({ top, exponent }: Fraction, place: number): bigint {
  return exponent === place ? top : top * tenTo(exponent - place);
}

export function negate({ top, bottom, exponent }: Fraction): Fraction {
  return { top: -top, bottom, exponent };
}

export function add(left: Fraction, right: Fraction): Fraction {
  const place = min(left.exponent, right.exponent);
  const first = topAt(left, place);
  const second = topAt(right, place);
  if (left.bottom === right.bottom) return reduced(first + second, left.bottom, place);
  const factor = commonFactor(left.bottom, right.bottom);
  const [ownLeft, ownRight] = [left.bottom / factor, right.bottom / factor];
  return reduced(first * ownRight + second * ownLeft, left.bottom * ownRight, place);
}

export function multiply(left: Fraction, right: Fraction): Fraction {
  const bottom = right.bottom === 1n ? left.bottom : left.bottom * right.bottom;
  return reduced(left.top * right.top, bottom, left.exponent + right.exponent);
}

/** 1 ÷ a value that is not zero. Dividing by 2 is multiplying by 0.5, and by 5 by 0.2. */
export function invert({ top, bottom, exponent }: Fraction): Fraction {
  let rest = sizeOf(top);
  let factor = top < 0n ? -bottom : bottom;
  let places = 0;
  for (const [divisor, complement, count] of DIVISORS_OF_TENS) {
    for (; rest % divisor === 0n; places += count) {
      rest /= divisor;
      factor *= complement;
    }
  }
  return { top: factor, bottom: rest, exponent: -exponent - places };
}

/** Each pair multiplies to 10^count. The large ones keep a long power of 2 or 5 from taking long. */
const DIVISORS_OF_TENS: readonly (readonly [bigint, bigint, count: number])[] = [
  [10n, 1n, 1],
  [2n ** 256n, 5n ** 256n, 256],
  [5n ** 256n, 2n ** 256n, 256],
  [2n, 5n, 1],
  [5n, 2n, 1],
];

/** -1, 0 or 1. */
export function compare(left: Fraction, right: Fraction): number {
  const place = min(left.exponent, right.exponent);
  const first = topAt(left, place) * right.bottom;
  const second = topAt(right, place) * left.bottom;
  return first < second ? -1 : first > second ? 1 : 0;
}

/** The whole part, toward zero. */
export function truncate({ top, bottom, exponent }: Fraction): bigint {
  return exponent < 0 ? top / (bottom * tenTo(-exponent)) : (top * tenTo(exponent)) / bottom;
}

export function isWhole({ top, bottom, exponent }: Fraction): boolean {
  return bottom === 1n && (exponent >= 0 || top % tenTo(-exponent) === 0n);
}

export function floor(value: Fraction): Fraction {
  return whole(value.top < 0n && !isWhole(value) ? truncate(value) - 1n : truncate(value));
}

/** The remainder of truncating division by a value that is not zero, as `%` gives. */
export function remainder(left: Fraction, right: Fraction): Fraction {
  return add(left, multiply(whole(-truncate(multiply(left, invert(right)))), right));
}

/** A whole power. Zero has no negative one. */
export function power(base: Fraction, count: bigint): Fraction {
  if (count < 0n) return power(invert(base), -count);
  const { top, bottom, exponent } = base;
  checkLength((roughDigits(top) + roughDigits(bottom)) * toNumber(count));
  return decimal(top ** count, exponent * toNumber(count), bottom ** count);
}

/** The square root, if that is a fraction of ordinary length. */
export function squareRoot({ top, bottom, exponent }: Fraction): Fraction | undefined {
  const odd = abs(exponent % 2);
  const square = top * bottom * tenTo(odd);
  if (square <= 0n || square >= WITHIN_DOUBLES) return top === 0n ? ZERO : undefined;
  let root = toBigInt(trunc(sqrt(toNumber(square))));
  // Each of Newton's steps doubles the 16 digits that the guess has right.
  for (let steps = 0; steps < 5; steps++) root = (root + square / root) / 2n;
  return root * root === square ? reduced(root, bottom, (exponent - odd) / 2) : undefined;
}
