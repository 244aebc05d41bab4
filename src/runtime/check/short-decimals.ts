// Exact arithmetic without BigInt, for decimals of up to 15 digits. A Number stands for the decimal
// that it prints as. Each function gives NaN if an operand or the result is longer than that.
import { tenTo } from "../models/shared/scaled.ts";
import { abs, floor, isInteger, toNumber } from "../natives.ts";

const { round } = Math;

/** The powers of ten that a Number holds exactly. */
export const TENS = Float64Array.from({ length: 23 }, (_, count) => toNumber(tenTo(count)));
const SHORT = 1e15;

/** The fewest places after the point that hold a short decimal, and -1 for any other Number. */
export function placesOf(value: number): number {
  for (let places = 0; places < TENS.length; places++) {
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

/** A Number whose `toFixed(count)` is that of the decimal, with a tie taken away from zero. */
export function forFixed(value: number, count: number): number {
  const places = placesOf(value);
  if (places < 0 || count >= TENS.length) return NaN;
  if (places <= count) return isInteger(unitsOf(value, count)) ? value : NaN;
  const dropped = TENS[places - count] as number;
  const kept = floor((abs(unitsOf(value, places)) + dropped / 2) / dropped);
  // What rounds to zero keeps its minus sign.
  return kept === 0 ? value : fromUnits(value < 0 ? -kept : kept, count);
}
