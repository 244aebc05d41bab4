// Between fractions and what has digits: Numbers, Decimal128 and text.
import { justAbove } from "../models/shared/exact-arithmetic.ts";
import { DIGITS, fit } from "../models/shared/ieee-format.ts";
import { nearestNumber, scaled, tenTo, toNumeral, type Scaled } from "../models/shared/scaled.ts";
import { wordToNumber } from "../models/shared/write-digits.ts";
import { abs, isFinite, toBigInt } from "../natives.ts";
import {
  magnitude,
  normalizeNumeral,
  parseNumeral,
  roundNumeral,
  toExponentialString,
  toPlainString,
  type FiniteNumeral,
} from "../numeral.ts";
import { compare, decimal, isShort, roughDigits, sizeOf, type Fraction } from "./fraction.ts";
import { fixedText, MAX_FIXED_PLACES, placesOf, TENS, unitsOf } from "./short-decimals.ts";

const { ceil } = Math;

const LONGEST_PRINTED = tenTo(17);
/** A tie between two Numbers has fewer digits than this. */
const TIE_DIGITS = 800;
const LONGEST_TIE = tenTo(TIE_DIGITS);
const SHOWN_DIGITS = 40;

export function fromNumeral({ negative, digits, exponent }: FiniteNumeral): Fraction {
  return decimal(negative ? -toBigInt(digits) : toBigInt(digits), exponent);
}

/** The decimal that a finite Number prints as. */
export function fromNumber(number: number): Fraction {
  const places = placesOf(number);
  if (places < 0) return fromNumeral(parseNumeral(`${number}`) as FiniteNumeral);
  return { top: toBigInt(unitsOf(number, places)), bottom: 1n, exponent: 0 - places };
}

const NEARBY = 150;
let latest = { count: 0, power: 1n };

/** A fraction that grows turn by turn needs nearly the same power each time, and raising one is slow. */
function longTenTo(count: number): bigint {
  if (count < NEARBY) return tenTo(count);
  const gap = count - latest.count;
  const near = (): bigint => (gap < 0 ? latest.power / tenTo(-gap) : latest.power * tenTo(gap));
  latest = { count, power: abs(gap) < NEARBY ? near() : tenTo(count) };
  return latest.power;
}

/** A value that rounds as the fraction does, in every mode, to `count` digits or fewer. */
function leadingDigits({ top, bottom, exponent }: Fraction, count: number): Scaled {
  const [negative, size] = [top < 0n, sizeOf(top)];
  const length = ceil(roughDigits(size));
  if (bottom === 1n && length <= count + 4) return scaled(negative, size, exponent, length + 1);
  const shift = count + 4 - length + ceil(roughDigits(bottom));
  const dividend = shift > 0 ? size * longTenTo(shift) : size;
  const divisor = shift < 0 ? bottom * longTenTo(-shift) : bottom;
  // The rest is never zero: the digits go on for ever, or end in one that is not zero.
  return justAbove(negative, dividend / divisor, exponent - shift, count + 8);
}

export function toNearestNumber(value: Fraction): number {
  const { top, bottom, exponent } = value;
  const unit = TENS[abs(exponent)];
  if (unit !== undefined && isShort(top) && isShort(bottom)) {
    const dividend = wordToNumber(sizeOf(top)) * (exponent > 0 ? unit : 1);
    const divisor = wordToNumber(bottom) * (exponent < 0 ? unit : 1);
    // Both operands are exact, so the one operation rounds correctly.
    if (dividend < 2 ** 53 && divisor < 2 ** 53) return (top < 0n ? -dividend : dividend) / divisor;
  }
  const mayBeTie = bottom === 1n && sizeOf(top) < LONGEST_TIE;
  return nearestNumber(leadingDigits(value, mayBeTie ? TIE_DIGITS : SHOWN_DIGITS));
}

/** Whether the Number that is nearest to a fraction prints as just that fraction. */
export function printsAs(nearest: number, value: Fraction): boolean {
  const { top, bottom, exponent } = value;
  if (bottom !== 1n) return false;
  if (isShort(top) && abs(exponent) < 290) return true;
  return (
    sizeOf(top) < LONGEST_PRINTED && isFinite(nearest) && compare(fromNumber(nearest), value) === 0
  );
}

/** The nearest Decimal128, which is the same object if it fits, and nothing if it overflows. */
export function toDecimal128(value: Fraction): Fraction | undefined {
  if (value.bottom === 1n && isShort(value.top) && abs(value.exponent) < 6000) return value;
  const leading = leadingDigits(value, DIGITS);
  const fitted = fit(leading);
  if (fitted === leading) return value;
  const { kind, negative, coefficient, exponent } = fitted;
  return kind === "finite" ? decimal(negative ? -coefficient : coefficient, exponent) : undefined;
}

function numeralOf(value: Fraction, count: number): FiniteNumeral {
  return toNumeral(leadingDigits(value, count)) as FiniteNumeral;
}

function layOut(numeral: FiniteNumeral, plainBelow = 21): string {
  const first = numeral.digits === "0" ? 0 : magnitude(numeral);
  return first < -6 || first >= plainBelow ? toExponentialString(numeral) : toPlainString(numeral);
}

/** Laid out as a Number is. A value that does not end within `count` digits has a few more. */
export function toText(value: Fraction, count = DIGITS): string {
  return layOut(normalizeNumeral(numeralOf(value, count)));
}

/** For a person: all the digits, or the first 40 and an ellipsis. */
export function toShownText(value: Fraction): string {
  const numeral = normalizeNumeral(numeralOf(value, SHOWN_DIGITS));
  if (numeral.digits.length <= SHOWN_DIGITS) return layOut(numeral, SHOWN_DIGITS);
  const cut = roundNumeral(numeral, { significantDigits: SHOWN_DIGITS, roundingMode: "trunc" });
  return layOut(cut, SHOWN_DIGITS).replace(/(?=e|$)/, "…");
}

/** Number's three formats take a tie away from zero. */
const roundingMode = "halfExpand";

export function toFixed(value: Fraction, fractionDigits: number): string {
  const { top, bottom, exponent } = value;
  const shift = exponent + fractionDigits;
  if (fractionDigits <= MAX_FIXED_PLACES && abs(shift) < 2 * DIGITS) {
    const divisor = shift < 0 ? bottom * tenTo(-shift) : bottom;
    const units = (sizeOf(top) * (shift > 0 ? 2n * tenTo(shift) : 2n) + divisor) / (2n * divisor);
    if (isShort(units)) return fixedText(top < 0n, wordToNumber(units), fractionDigits);
  }
  const numeral = numeralOf(value, fractionDigits + DIGITS);
  if (magnitude(numeral) >= 21) return toText(value);
  return toPlainString(roundNumeral(numeral, { fractionDigits, roundingMode }));
}

function significant(value: Fraction, significantDigits: number): FiniteNumeral {
  return roundNumeral(numeralOf(value, significantDigits), { significantDigits, roundingMode });
}

export function toPrecision(value: Fraction, count: number): string {
  return layOut(significant(value, count), count);
}

export function toExponential(value: Fraction, fractionDigits: number): string {
  return toExponentialString(significant(value, fractionDigits + 1));
}
