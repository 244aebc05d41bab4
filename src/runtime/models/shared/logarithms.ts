import { Exact, withPrecision, type DecimalJs } from "./decimal-js.ts";

const Working = withPrecision(90);

/** Dropping the last working digits, which hold the error, makes an exact result come out exact. */
const TRUSTED_DIGITS = 75;

/** Past e^±20000, far outside Decimal128, all powers overflow or underflow alike. */
const LARGEST_LOGARITHM = 20_000;

function naturalLogarithm(value: DecimalJs): DecimalJs {
  // decimal.js is slow on long operands, so they are shortened. Next to 1 that would lose the
  // digits that matter, but there ln(1 + x) is x to the working precision.
  if (value.e === 0 || value.e === -1) {
    const offset = Exact.sub(value, 1);
    if (offset.e < -Working.precision) return new Working(offset).toSD();
  }
  return new Working(value).toSD(2 * Working.precision).ln();
}

/** The common logarithm to 75 digits. */
export function approximateLog10(value: DecimalJs): DecimalJs {
  return naturalLogarithm(value).div(Working.ln(10)).toSD(TRUSTED_DIGITS);
}

/** A power of a positive base to 75 digits. */
export function approximatePower(base: DecimalJs, exponent: DecimalJs): DecimalJs {
  const logarithm = naturalLogarithm(base).times(exponent);
  // A power this close to 1 must not pass for exactly 1.
  if (logarithm.e < -60) return Exact.add(1, `${logarithm.s}e-60`);
  return logarithm.clamp(-LARGEST_LOGARITHM, LARGEST_LOGARITHM).exp().toSD(TRUSTED_DIGITS);
}
