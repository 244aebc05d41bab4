import { normalizeNumeral, type Numeral } from "../numeral.ts";
import type { Model } from "./model.ts";
import { scaledToDraftString } from "./shared/draft-string.ts";
import { ieeeArithmetic } from "./shared/ieee-arithmetic.ts";
import { toNumeral, type Scaled } from "./shared/scaled.ts";

/** A value may hold trailing zeros, which cost time to drop. They go here, the only way out. */
function shortestDigits(value: Scaled): Numeral {
  return normalizeNumeral(toNumeral(value));
}

/** The proposal: IEEE 754 Decimal128, in which equal values cannot be told apart. */
export const decimal128: Model<Scaled> = {
  label: "Decimal128",
  summary: "The proposal: 34 significant digits, and 1.20 is the same value as 1.2.",
  followsDraft: true,
  keepsTrailingZeros: false,

  ...ieeeArithmetic,
  toNumeral: shortestDigits,
  toString: scaledToDraftString,
};
