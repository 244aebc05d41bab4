import { scaleNumeral } from "../numeral.ts";
import type { Model } from "./model.ts";
import { toDraftString, toNumeral, type DecimalJs } from "./shared/decimal-js.ts";
import { add, divide, multiply, remainder, subtract } from "./shared/ieee-arithmetic.ts";
import { fit } from "./shared/ieee-format.ts";
import { unroundedPower } from "./shared/ieee-power.ts";
import { approximateLog10 } from "./shared/logarithms.ts";

/** The proposal: IEEE 754 Decimal128, in which equal values cannot be told apart. */
export const decimal128: Model<DecimalJs> = {
  label: "Decimal128",
  summary: "The proposal: 34 significant digits, and 1.20 is the same value as 1.2.",
  keepsTrailingZeros: false,
  divideTakesOptions: false,

  fromNumeral: (numeral) => fit(numeral),
  toNumeral,
  toString: toDraftString,

  add,
  subtract,
  multiply,
  divide,
  remainder,
  negate: (value) => value.neg(),
  abs: (value) => value.abs(),
  compare: (left, right) => left.cmp(right),
  round: (value, precision) => fit(toNumeral(value), precision),
  scale10: (value, power) => fit(scaleNumeral(toNumeral(value), power)),
  power: (base, exponent) => fit(unroundedPower(base, exponent)),
  log10: (value) => fit(toNumeral(approximateLog10(value))),
};
