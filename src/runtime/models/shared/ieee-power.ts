import type { Numeral } from "../../numeral.ts";
import { lastDigitPlace, toFiniteNumeral, toNumeral, type DecimalJs } from "./decimal-js.ts";
import { Digits34, DIGITS } from "./ieee-format.ts";
import { approximatePower } from "./logarithms.ts";
import { longPower, longQuotient, ONE } from "./long-arithmetic.ts";

/** Whole powers up to this length are worked out in full, which is quicker than a logarithm. */
const MOST_EXACT_DIGITS = 2000;

/** A double that `**` treats as it would this base, in its sign and its special cases. */
function baseStandIn(base: DecimalJs): number {
  if (!base.isFinite() || base.isZero()) return base.toNumber();
  return base.s * 2 ** base.abs().cmp(1);
}

/** The same for an exponent: fractional, odd or even. */
function exponentStandIn(exponent: DecimalJs): number {
  if (!exponent.isFinite() || exponent.isZero()) return exponent.toNumber();
  if (!exponent.isInteger()) return exponent.s / 2;
  const even = lastDigitPlace(exponent) > 0 || exponent.mod(2).isZero();
  return exponent.s * (even ? 2 : 1);
}

/** A power with enough digits to round to Decimal128. Its special cases are those of `**`. */
export function unroundedPower(base: DecimalJs, exponent: DecimalJs): Numeral {
  const outline = baseStandIn(base) ** exponentStandIn(exponent);
  if (!Number.isFinite(outline) || [0, 1].includes(Math.abs(outline))) {
    return toNumeral(new Digits34(outline));
  }
  const count = exponent.abs().toNumber();
  if (exponent.isInteger() && count * base.sd() <= MOST_EXACT_DIGITS) {
    const product = longPower(toFiniteNumeral(base), count);
    return exponent.isNeg() ? longQuotient(ONE, product, DIGITS).quotient : product;
  }
  return { ...toFiniteNumeral(approximatePower(base.abs(), exponent)), negative: outline < 0 };
}
