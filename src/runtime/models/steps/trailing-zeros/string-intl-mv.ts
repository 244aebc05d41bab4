import { checkDigitCount } from "../../../limits.ts";
import { clauseOf, type Steps } from "../machine/clause.ts";
import { Real } from "../machine/real.ts";
import {
  intlMV,
  NEGATIVE_INFINITY,
  NEGATIVE_ZERO,
  POSITIVE_INFINITY,
  type IntlMV,
  type IntlValue,
} from "../machine/spec-values.ts";
import { isStrDecimalLiteral, partsOf } from "../machine/string-grammar.ts";

const clause = clauseOf("keepTrailingZeros");

const NON_DECIMAL_LITERAL = /^0(?:b[01]+|o[0-7]+|x[\da-f]+)$/i;

/** ECMA-262's grammar. A literal's text serves as its parse node. */
export function isStrNumericLiteral(text: string): boolean {
  return isStrDecimalLiteral(text) || NON_DECIMAL_LITERAL.test(text);
}

/** The same, with white space around it or in place of it. */
export function isStringNumericLiteral(text: string): boolean {
  return text.trim() === "" || isStrNumericLiteral(text.trim());
}

/** Chooses among the clause's algorithms, one for each production. */
export function StringIntlMV(literal: string): IntlMV {
  if (literal.trim() === "") return ofBlank(literal);
  if (literal !== literal.trim()) return ofPadded(literal);
  if (NON_DECIMAL_LITERAL.test(literal)) return ofNonDecimal(literal);
  if (literal.startsWith("-")) return ofNegative(literal);
  // A plus sign has no algorithm, so ECMA-262's rule for chain productions passes over it.
  if (literal.startsWith("+")) return StringIntlMV(literal.slice(1));
  if (literal === "Infinity") return ofInfinity(literal);
  if (literal.startsWith(".")) return ofFraction(literal);
  return literal.includes(".") ? ofMixed(literal) : ofWhole(literal);
}

function production(
  algorithm: number,
  body: (step: Steps, literal: string) => IntlMV,
): (literal: string) => IntlMV {
  return clause("sec-runtime-semantics-stringintlmv", "StringIntlMV", body, algorithm);
}

const ofBlank = production(0, (step) => step("1").return(intlMV(Real.ZERO)));

const ofPadded = production(1, (step, literal) => step("1").return(StringIntlMV(literal.trim())));

const ofNonDecimal = production(2, (step, literal) => {
  checkDigitCount(literal.length, "The numeral");
  const i = step("2").let("i", new Real(BigInt(literal)));
  return step("3").return(intlMV(i));
});

const ofNegative = production(3, (step, literal) => {
  const x = step("1").let("x", StringIntlMV(literal.slice(1)));
  const a = step("2").let("a", x.Value);
  let value: IntlValue;
  if (step("3").if(a instanceof Real && a.sign === 0, "a is zero")) value = NEGATIVE_ZERO;
  else if (step("4").if(a === POSITIVE_INFINITY, "a is infinite")) value = NEGATIVE_INFINITY;
  else value = step("5").let("x.[[Value]]", (a as Real).negated());
  return step("6").return(intlMV(value, x.StringDigitCount, x.StringFractionDigitCount));
});

const ofInfinity = production(4, (step) => step("1").return(intlMV(POSITIVE_INFINITY)));

const ofMixed = production(5, (step, literal) => {
  const { whole, fraction, exponent } = partsOf(literal);
  const intPart = step("4").let("intPart", whole);
  const fracPart = step("5").let("fracPart", fraction);
  const e = step("6").let("e", BigInt(exponent));
  return step("7").return(StringIntlMVFromParts(intPart, fracPart, new Real(e)));
});

const ofFraction = production(6, (step, literal) => {
  const { fraction, exponent } = partsOf(literal);
  const e = step("2").let("e", BigInt(exponent));
  return step("4").return(StringIntlMVFromParts("", fraction, new Real(e)));
});

const ofWhole = production(7, (step, literal) => {
  const { whole, exponent } = partsOf(literal);
  const e = step("2").let("e", BigInt(exponent));
  return step("3").return(StringIntlMVFromParts(whole, "", new Real(e)));
});

const leadingZeros = (digits: string): number => digits.search(/[^0]|$/);

/** A part that is absent is the empty string. */
const StringIntlMVFromParts = clause(
  "sec-stringintlmvfromparts",
  "StringIntlMVFromParts",
  (step, intPart: string, fracPart: string, e: Real): IntlMV => {
    let a: Real, b: Real, m: number, n: number, z: number;
    if (step("1").if(intPart === "", "no digits precede the point")) {
      a = step("1.a").let("a", Real.ZERO);
      m = step("1.b").let("m", 0);
      z = step("1.c").let("z", 0);
    } else {
      step("2").else();
      a = step("2.a").let("a", new Real(BigInt(intPart)));
      m = step("2.b").let("m", intPart.length);
      step("2.c").assert(m > 0, "m is positive");
      z = step("2.d").let("z", leadingZeros(intPart));
    }
    if (step("3").if(fracPart === "", "no digits follow the point")) {
      b = step("3.a").let("b", Real.ZERO);
      n = step("3.b").let("n", 0);
    } else {
      step("4").else();
      b = step("4.a").let("b", new Real(BigInt(fracPart)));
      n = step("4.b").let("n", fracPart.length);
      step("4.c").assert(n > 0, "n is positive");
      if (step("4.d").if(a.sign === 0, "a is zero")) {
        const zn = step("4.d.i").let("zn", leadingZeros(fracPart));
        z = step("4.d.ii").let("z", z + zn);
      }
    }
    const power = e.toBigInt();
    const value = step("5").let("value", a.plus(b.scaled(BigInt(-n))).scaled(power));
    const digitCount = step("6").let("digitCount", value.sign === 0 ? 1 + n : m + n - z);
    const fractionDigitCount = step("7").let("fractionDigitCount", Math.max(0, n - Number(power)));
    return step("8").return(intlMV(value, digitCount, fractionDigitCount));
  },
);
