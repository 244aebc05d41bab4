import {
  magnitude,
  scaleNumeral,
  toExponentialString,
  toPlainString,
  type Numeral,
} from "../numeral.ts";
import type { Model, Precision } from "./model.ts";
import {
  Exact,
  lastDigitPlace,
  toDecimalJs,
  toNumeral,
  type DecimalJs,
} from "./shared/decimal-js.ts";
import { add, divide, multiply, remainder, subtract } from "./shared/ieee-arithmetic.ts";
import { fit, lowestPlace, MAX_QUANTUM, MIN_QUANTUM } from "./shared/ieee-format.ts";
import { unroundedPower } from "./shared/ieee-power.ts";
import { approximateLog10 } from "./shared/logarithms.ts";

/** One member of a cohort: a value, and the power of ten of its last written digit. */
interface Member {
  readonly value: DecimalJs;
  readonly quantum: number;
}

/** As a preferred exponent: as many digits as there is room for, which an inexact result gets. */
const ALL_DIGITS = -Infinity;

/** The member of `value`'s cohort whose exponent is nearest to `preferred`. */
function member(value: DecimalJs, preferred: number, precision?: Precision): Member {
  // An infinite operand then drops out of every formula for a preferred exponent.
  if (!value.isFinite()) return { value, quantum: Infinity };
  const lowest = lowestPlace(value.isZero() ? MIN_QUANTUM : value.e, precision);
  const highest = value.isZero() ? MAX_QUANTUM : lastDigitPlace(value);
  return { value, quantum: Math.min(Math.max(preferred, lowest), highest, MAX_QUANTUM) || 0 };
}

function fromNumeral(numeral: Numeral): Member {
  return member(fit(numeral), numeral.kind === "finite" ? numeral.exponent : 0);
}

function fromUnrounded(result: Numeral, preferred: number): Member {
  const value = fit(result);
  return member(value, value.eq(toDecimalJs(Exact, result)) ? preferred : ALL_DIGITS);
}

function writtenDigits({ value, quantum }: Member): Numeral {
  const numeral = toNumeral(value);
  if (numeral.kind !== "finite") return numeral;
  const zeros = value.isZero() ? "" : "0".repeat(numeral.exponent - quantum);
  return { ...numeral, digits: numeral.digits + zeros, exponent: quantum };
}

function toScientificString(operand: Member): string {
  const numeral = writtenDigits(operand);
  if (numeral.kind !== "finite" || (numeral.exponent <= 0 && magnitude(numeral) >= -6)) {
    return toPlainString(numeral);
  }
  if (numeral.digits === "0" && numeral.exponent < 0) {
    return `${numeral.negative ? "-" : ""}0e${numeral.exponent}`;
  }
  return toExponentialString(numeral);
}

function finerQuantum(left: Member, right: Member): number {
  return Math.min(left.quantum, right.quantum);
}

/** IEEE 754 Decimal128 in full, where every operation has a preferred exponent. */
export const cohorts: Model<Member> = {
  label: "Cohorts",
  summary: "IEEE 754 Decimal128 with its trailing zeros: 1.20 equals 1.2, but prints as 1.20.",
  keepsTrailingZeros: true,
  divideTakesOptions: false,

  fromNumeral,
  toNumeral: writtenDigits,
  toString: toScientificString,

  add: (left, right, precision) =>
    member(add(left.value, right.value, precision), finerQuantum(left, right), precision),
  subtract: (left, right, precision) =>
    member(subtract(left.value, right.value, precision), finerQuantum(left, right), precision),
  multiply: (left, right, precision) =>
    member(multiply(left.value, right.value, precision), left.quantum + right.quantum, precision),
  divide(left, right, precision) {
    const quotient = divide(left.value, right.value, precision);
    const exact = Exact.mul(quotient, right.value).eq(left.value);
    return member(quotient, exact ? left.quantum - right.quantum : ALL_DIGITS, precision);
  },
  remainder: (left, right) => member(remainder(left.value, right.value), finerQuantum(left, right)),
  negate: ({ value, quantum }) => ({ value: value.neg(), quantum }),
  abs: ({ value, quantum }) => ({ value: value.abs(), quantum }),
  compare: (left, right) => left.value.cmp(right.value),
  round({ value }, precision) {
    const rounded = fit(toNumeral(value), precision);
    // A zero has no first digit to count significant ones from, so it counts from the units.
    const countsFromUnits = rounded.isZero() && "significantDigits" in precision;
    return member(rounded, countsFromUnits ? lowestPlace(0, precision) : ALL_DIGITS, precision);
  },
  scale10: (operand, power) => fromNumeral(scaleNumeral(writtenDigits(operand), power)),
  power(base, exponent) {
    const preferred = Exact.mul(exponent.value, base.quantum).floor();
    const result = unroundedPower(base.value, exponent.value);
    return fromUnrounded(result, preferred.isFinite() ? preferred.toNumber() : 0);
  },
  log10: ({ value }) => fromUnrounded(toNumeral(approximateLog10(value)), 0),
};
