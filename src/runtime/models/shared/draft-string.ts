import {
  magnitude,
  normalizeNumeral,
  startOfZeros,
  toExponentialString,
  toPlainString,
  type Numeral,
} from "../../numeral.ts";
import { nearestNumber, SAFE_DIGITS, toNumeral, type Scaled } from "./scaled.ts";
import { digitsOf, TWO_WORD_DIGITS } from "./write-digits.ts";

/** The draft's `toString` of normalized digits: plain from 1e-6 up to 1e34, exponential outside. */
export function toDraftString(numeral: Numeral): string {
  const first = numeral.kind === "finite" ? magnitude(numeral) : 0;
  return first < -6 || first >= 34 ? toExponentialString(numeral) : toPlainString(numeral);
}

/** The same for a value, which may have trailing zeros. The usual ones are written in one step. */
export function scaledToDraftString(value: Scaled): string {
  const { length, exponent } = value;
  const wholeDigits = length + exponent;
  if (value.kind === "finite" && length > 0 && wholeDigits > -6 && wholeDigits <= 21) {
    // A Number prints so few digits as they are, and in this range without an exponent.
    if (length <= SAFE_DIGITS) return `${nearestNumber(value)}`;
    if (exponent < 0 && wholeDigits > 0 && length <= TWO_WORD_DIGITS) {
      const digits = digitsOf(value.coefficient, length, -exponent);
      const end = startOfZeros(digits);
      const text =
        end > length ? digits : digits.slice(0, end === wholeDigits + 1 ? wholeDigits : end);
      return value.negative ? `-${text}` : text;
    }
  }
  return toDraftString(normalizeNumeral(toNumeral(value)));
}
