import { checkDigitCount } from "../../../limits.ts";

const STR_DECIMAL_LITERAL = /^[+-]?(?:Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/;

/** ECMA-262's grammar. A literal's text serves as its parse node. */
export function isStrDecimalLiteral(text: string): boolean {
  return STR_DECIMAL_LITERAL.test(text);
}

/** Of a finite literal without a sign. */
export function partsOf(literal: string): { whole: string; fraction: string; exponent: string } {
  const [digits = "", exponent = "0"] = literal.split(/e/i);
  const [whole = "", fraction = ""] = digits.split(".");
  checkDigitCount(Math.max(whole.length + fraction.length, exponent.length), "The numeral");
  return { whole, fraction, exponent };
}

/** The exact value of a finite literal without a sign, as a coefficient and a power of ten. */
export function scaledDigitsOf(literal: string): [coefficient: bigint, power: bigint] {
  const { whole, fraction, exponent } = partsOf(literal);
  return [BigInt(whole + fraction), BigInt(exponent) - BigInt(fraction.length)];
}
