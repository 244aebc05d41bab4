import type { DecimalJs } from "./shared/decimal-js.ts";
import { Digits34 } from "./shared/ieee-format.ts";

/** decimal.js documents its digits, `d`, as words of this many, aligned on the point. */
const PLACES = 7;
// Taken now: in a program the global Number is a proxy, which is slow to read.
const { isSafeInteger } = Number;

/**
 * A decimal.js value that, if it is short, is also a whole number of ten-millionths. Sums of those
 * need no rounding, so a running total of prices skips decimal.js until something else is asked of it.
 */
export class Decimal128Value {
  /** NaN unless the value is short. */
  readonly #units: number;
  #long: DecimalJs | undefined;

  private constructor(units: number, long: DecimalJs | undefined) {
    this.#units = units;
    this.#long = long;
  }

  static of(long: DecimalJs): Decimal128Value {
    return new Decimal128Value(toUnits(long), long);
  }

  get long(): DecimalJs {
    return (this.#long ??= new Digits34(`${this.#units}e-${PLACES}`));
  }

  /** The sum, if a Number holds it exactly. Never a zero, whose sign has rules of its own. */
  shortSum(other: Decimal128Value): Decimal128Value | undefined {
    const units = this.#units + other.#units;
    return units !== 0 && isSafeInteger(units) ? new Decimal128Value(units, undefined) : undefined;
  }
}

/** NaN unless the value has at most seven digits on each side of the point. */
function toUnits({ s: sign, e: firstPlace, d: words }: DecimalJs): number {
  const isFraction = firstPlace < 0;
  const isInRange = firstPlace >= -PLACES && firstPlace < PLACES;
  if (!isInRange || words.length > (isFraction ? 1 : 2)) return NaN;
  const first = words[0] ?? 0;
  return sign * (isFraction ? first : first * 10 ** PLACES + (words[1] ?? 0));
}
