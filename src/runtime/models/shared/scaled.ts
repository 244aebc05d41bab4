// The one form in which the decimal models compute: a BigInt coefficient and a power of ten.
import { floor, min, toBigInt, toNumber } from "../../natives.ts";
import { startOfZeros, ZERO_CODE, type Numeral } from "../../numeral.ts";
import { digitsOf, wordToNumber } from "./write-digits.ts";

/** ±`coefficient` × 10^`exponent`, trailing zeros included. NaN and the infinities hold a 1. */
export interface Scaled {
  readonly kind: Numeral["kind"];
  readonly negative: boolean;
  /** Never negative. */
  readonly coefficient: bigint;
  /** How many digits the coefficient has, and 0 for a zero. */
  readonly length: number;
  readonly exponent: number;
}

/** Enough for all that two 34-digit operands give, unless their exponents lie far apart. */
const POWERS_OF_TEN = Array.from({ length: 160 }, (_, count) => 10n ** toBigInt(count));

export function tenTo(count: number): bigint {
  return count < POWERS_OF_TEN.length ? (POWERS_OF_TEN[count] as bigint) : 10n ** toBigInt(count);
}

/** A count of bits, rounded up to a multiple of four. */
export function bitsOf(whole: bigint): number {
  return whole.toString(16).length * 4;
}

/**
 * A finite value whose coefficient has `mostDigits` digits or fewer. Every operation knows such a
 * bound, and is seldom off by more than one, so the digits are counted with a comparison or two.
 */
export function scaled(
  negative: boolean,
  coefficient: bigint,
  exponent: number,
  mostDigits = Infinity,
): Scaled {
  let length = mostDigits;
  if (length > POWERS_OF_TEN.length) length = countDigits(coefficient);
  else while (length > 0 && coefficient < (POWERS_OF_TEN[length - 1] as bigint)) length--;
  if (length < 0) length = 0;
  return { kind: "finite", negative, coefficient, length, exponent };
}

export const DIGITS_PER_BIT = Math.log10(2);

function countDigits(whole: bigint): number {
  if (whole === 0n) return 0;
  let length = Math.ceil(bitsOf(whole) * DIGITS_PER_BIT);
  while (whole < tenTo(length - 1)) length--;
  return length;
}

function special(kind: Scaled["kind"], negative: boolean): Scaled {
  return { kind, negative, coefficient: 1n, length: 1, exponent: 0 };
}

export const ONE = scaled(false, 1n, 0, 1);
export const NOT_A_NUMBER = special("nan", false);

export function infinity(negative: boolean): Scaled {
  return special("infinity", negative);
}

export function withSign(
  { kind, coefficient, length, exponent }: Scaled,
  negative: boolean,
): Scaled {
  return { kind, negative, coefficient, length, exponent };
}

/** The power of ten of the first digit of a finite value that is not zero. */
export function magnitude({ length, exponent }: Scaled): number {
  return exponent + length - 1;
}

/** The coefficient that a value has when written down to 10^`place`, at or below its exponent. */
export function coefficientAt({ coefficient, exponent }: Scaled, place: number): bigint {
  return exponent === place ? coefficient : coefficient * tenTo(exponent - place);
}

/** The same value with zeros added down to 10^`place`, if it stops above that. */
export function padded(value: Scaled, place: number): Scaled {
  const { negative, length, exponent } = value;
  if (exponent <= place) return value;
  if (length === 0) return scaled(negative, 0n, place, 0);
  return scaled(negative, coefficientAt(value, place), place, length + exponent - place);
}

/** A Number holds this many digits exactly, and reads them sooner than BigInt does. */
export const SAFE_DIGITS = 15;

function coefficientOf(digits: string): bigint {
  if (digits.length > SAFE_DIGITS) return toBigInt(digits);
  let whole = 0;
  for (let index = 0; index < digits.length; index++) {
    whole = whole * 10 + (digits.charCodeAt(index) - ZERO_CODE);
  }
  return toBigInt(whole);
}

/** The same value, not a zero, without its trailing zeros, or without `most` of them. */
export function trimmed(value: Scaled, most = Infinity): Scaled {
  const { negative, coefficient, length, exponent } = value;
  if (most === 0 || coefficient % 10n !== 0n) return value;
  const count = min(countZeros(coefficient, length), most);
  return scaled(negative, coefficient / tenTo(count), exponent + count, length - count);
}

function countZeros(whole: bigint, length: number): number {
  if (length > SAFE_DIGITS) return length - startOfZeros(digitsOf(whole, length));
  let count = 0;
  for (let rest = toNumber(whole); rest % 10 === 0 && count < length; rest /= 10) count++;
  return count;
}

export function fromNumeral(numeral: Numeral): Scaled {
  if (numeral.kind === "nan") return NOT_A_NUMBER;
  if (numeral.kind === "infinity") return infinity(numeral.negative);
  const { negative, digits, exponent } = numeral;
  const coefficient = coefficientOf(digits);
  const length = digits === "0" ? 0 : digits.length;
  return { kind: "finite", negative, coefficient, length, exponent };
}

/** The powers of ten that a Number holds exactly. */
const MOST_EXACT = 22;
const EXACT_NUMBERS = POWERS_OF_TEN.slice(0, MOST_EXACT + 1).map(toNumber);

/** The powers of two that can lift a quotient to fill a machine word, in both types. */
const LIFTS = Array.from({ length: 200 }, (_, bits) => ({
  big: 1n << toBigInt(bits),
  plain: 2 ** bits,
}));

/** Divides where it can, since text is slow to write and to read. */
function nearestLong(coefficient: bigint, length: number, exponent: number): number {
  // The quotient has 57 to 62 bits, so its last one can stand for the remainder.
  const bits = floor(62 - (length + exponent) / DIGITS_PER_BIT);
  const lift = bits >= 0 && bits < LIFTS.length ? LIFTS[bits] : undefined;
  const divisor = exponent < 0 && exponent > -POWERS_OF_TEN.length ? tenTo(-exponent) : undefined;
  if (!lift || !divisor || length === 0) return +`${digitsOf(coefficient, length)}e${exponent}`;
  const dividend = coefficient * lift.big;
  const quotient = dividend / divisor;
  const below = wordToNumber(quotient);
  const above = wordToNumber(quotient, 1);
  return (above === below || quotient * divisor === dividend ? below : above) / lift.plain;
}

export function nearestNumber({ kind, negative, coefficient, length, exponent }: Scaled): number {
  let size;
  if (kind !== "finite") size = kind === "nan" ? NaN : Infinity;
  else if (length > SAFE_DIGITS || exponent > MOST_EXACT || exponent < -MOST_EXACT)
    size = nearestLong(coefficient, length, exponent);
  // Both operands are exact, so the one operation rounds correctly.
  else if (exponent < 0) size = wordToNumber(coefficient) / (EXACT_NUMBERS[-exponent] as number);
  else size = wordToNumber(coefficient) * (EXACT_NUMBERS[exponent] as number);
  return negative ? -size : size;
}

export function toNumeral(value: Scaled): Numeral {
  const { kind, negative, exponent } = value;
  if (kind === "finite")
    return { kind, negative, digits: digitsOf(value.coefficient, value.length), exponent };
  return kind === "nan" ? { kind } : { kind, negative };
}
