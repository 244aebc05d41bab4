import { clauseOf, type Steps } from "../machine/clause.ts";
import {
  isInfinite,
  MINUS_INFINITY,
  MINUS_ZERO,
  MV,
  NAN,
  PLUS_INFINITY,
  PLUS_ZERO,
  type DecimalValue,
} from "../machine/decimal-value.ts";
import { Real } from "../machine/real.ts";
import { partsOf } from "../machine/string-grammar.ts";
import { RoundToDecimalDomain } from "./rounding.ts";

const clause = clauseOf("decimal");

/** Chooses among the clause's five algorithms, one for each production. */
export function StringDecimalValue(literal: string): DecimalValue {
  if (literal.startsWith("-")) return ofNegative(literal);
  // A plus sign has no algorithm, so ECMA-262's rule for chain productions passes over it.
  if (literal.startsWith("+")) return StringDecimalValue(literal.slice(1));
  if (literal === "Infinity") return ofInfinity(literal);
  if (literal.startsWith(".")) return ofFraction(literal);
  return literal.includes(".") ? ofMixed(literal) : ofWhole(literal);
}

function production(
  algorithm: number,
  body: (step: Steps, literal: string) => DecimalValue,
): (literal: string) => DecimalValue {
  return clause("sec-runtime-semantics-stringdecimalvalue", "StringDecimalValue", body, algorithm);
}

const ofNegative = production(0, (step, literal) => {
  const a = step("1").let("a", StringDecimalValue(literal.slice(1)));
  if (step("2").if(a === PLUS_INFINITY)) return MINUS_INFINITY;
  step("3").assert(a !== NAN && !isInfinite(a), "a is finite");
  if (step("4").if(a === PLUS_ZERO)) return MINUS_ZERO;
  return step("5").return(MV(a).negated());
});

const ofInfinity = production(1, (step) => step("1").return(PLUS_INFINITY));

const ofMixed = production(2, (step, literal) => {
  const { whole, fraction, exponent } = partsOf(literal);
  const a = step("1").let("a", new Real(BigInt(whole)));
  let b: Real;
  let n: bigint;
  if (step("2").if(fraction !== "", "digits follow the point")) {
    b = step("2.a").let("b", new Real(BigInt(fraction)));
    n = step("2.b").let("n", BigInt(fraction.length));
  } else {
    step("3").else();
    b = step("3.a").let("b", Real.ZERO);
    n = step("3.b").let("n", 0n);
  }
  const e = step("4").let("e", BigInt(exponent));
  return step("5").return(RoundToDecimalDomain(a.plus(b.scaled(-n)).scaled(e)));
});

const ofFraction = production(3, (step, literal) => {
  const { fraction, exponent } = partsOf(literal);
  const b = step("1").let("b", new Real(BigInt(fraction)));
  const e = step("2").let("e", BigInt(exponent));
  const n = step("3").let("n", BigInt(fraction.length));
  const newValue = step("4").let("newValue", b.scaled(e - n));
  return step("5").return(RoundToDecimalDomain(newValue));
});

const ofWhole = production(4, (step, literal) => {
  const { whole, exponent } = partsOf(literal);
  const a = step("1").let("a", new Real(BigInt(whole)));
  const e = step("2").let("e", BigInt(exponent));
  return step("3").return(RoundToDecimalDomain(a.scaled(e)));
});
