// Exact arithmetic without BigInt, for decimals of up to 15 digits. A Number stands for the decimal
// that it prints as. Each function gives NaN or nothing if an operand or the result is longer than that.
import { tenTo } from "../models/shared/scaled.ts";
import { abs, floor, isInteger, toNumber } from "../natives.ts";

const { round } = Math;

/** The powers of ten that a Number holds exactly. */
export const TENS = Float64Array.from({ length: 23 }, (_, count) => toNumber(tenTo(count)));
const SHORT = 1e15;

/** An even count of places that holds a short decimal, or -1. Money has them in twos, and so this is quick. */
export function placesOf(value: number): number {
  for (let places = 0; places < TENS.length; places += 2) {
    const unit = TENS[places] as number;
    const units = round(value * unit);
    if (!(abs(units) < SHORT)) break;
    if (units / unit === value) return places;
  }
  return -1;
}

/** A value in units of its last place, or of a lower one. */
export function unitsOf(value: number, places: number): number {
  const units = places < 0 ? NaN : round(value * (TENS[places] as number));
  return abs(units) < SHORT ? units : NaN;
}

/** Both operands of this one operation are exact, so it gives the nearest Number. */
function fromUnits(units: number, places: number): number {
  if (!(abs(units) < SHORT) || abs(places) >= TENS.length) return NaN;
  if (places >= 0) return units / (TENS[places] as number);
  return fromUnits(units * (TENS[-places] as number), 0);
}

export function add(left: number, right: number): number {
  const first = placesOf(left);
  const second = placesOf(right);
  const places = first < 0 || second < 0 ? -1 : first > second ? first : second;
  return fromUnits(unitsOf(left, places) + unitsOf(right, places), places);
}

export function multiply(left: number, right: number): number {
  const first = placesOf(left);
  const second = placesOf(right);
  return fromUnits(unitsOf(left, first) * unitsOf(right, second), first + second);
}

export function divide(left: number, right: number): number {
  const first = placesOf(left);
  const second = placesOf(right);
  const divisor = unitsOf(right, second);
  let places = first - second;
  // A quotient of safe integers never rounds to a whole number.
  for (let dividend = unitsOf(left, first); abs(dividend) < SHORT && divisor; dividend *= 10) {
    if (isInteger(dividend / divisor)) return fromUnits(dividend / divisor, places);
    places++;
  }
  return NaN;
}

/** `toFixed(count)`, with a tie taken away from zero. */
export function toFixed(value: number, count: number): string | undefined {
  const places = placesOf(value);
  if (places < 0 || count > MAX_FIXED_PLACES) return undefined;
  const dropped = places > count ? (TENS[places - count] as number) : 1;
  const units = abs(unitsOf(value, places > count ? places : count));
  return isInteger(units)
    ? fixedText(value < 0, floor((units + dropped / 2) / dropped), count)
    : undefined;
}

/** Up to this many, the digits after the point are a small integer, which is quick to write. */
export const MAX_FIXED_PLACES = 8;

/** The text of a safe count of units of the last of `places`. */
export function fixedText(isNegative: boolean, units: number, places: number): string {
  const unit = TENS[places] as number;
  const whole = floor(units / unit);
  const text = isNegative ? `-${whole}` : `${whole}`;
  if (places === 0) return text;
  const fraction = `${units - whole * unit}`;
  return `${text}.${ZEROS[places - fraction.length]}${fraction}`;
}

const ZEROS = Array.from({ length: MAX_FIXED_PLACES }, (_, count) => "0".repeat(count));
