import type { AmountValue } from "../machine/amount-object.ts";
import { clauseOf } from "../machine/clause.ts";
import { Real } from "../machine/real.ts";
import {
  intlMV,
  NEGATIVE_INFINITY,
  NEGATIVE_ZERO,
  NOT_A_NUMBER,
  POSITIVE_INFINITY,
  type IntlMV,
} from "../machine/spec-values.ts";
import { isStringNumericLiteral, StringIntlMV } from "./string-intl-mv.ts";

const clause = clauseOf("keepTrailingZeros");

/** Amount's steps pass it only primitives. */
export const ToIntlMathematicalValue = clause(
  "sec-tointlmathematicalvalue",
  "ToIntlMathematicalValue",
  (step, input: AmountValue): IntlMV => {
    const primValue = step("1").do("the value is primitive already", input);
    if (step("2").if(typeof primValue === "bigint", "it is a BigInt")) {
      return intlMV(new Real(primValue as bigint));
    }
    const isString = typeof primValue === "string";
    let str: string;
    if (step("3").if(isString, "it is a string")) str = step("3.a").let("str", String(primValue));
    else {
      step("4").else();
      const x = step("4.a").let("x", primValue);
      if (step("4.b").if(Object.is(x, -0), "x is -0")) return intlMV(NEGATIVE_ZERO);
      str = step("4.c").let("str", String(x));
    }
    const text = step("5").let("text", str);
    const isParsed = step("6").do("parses the text", isStringNumericLiteral(text));
    if (step("7").if(!isParsed, "it is no numeral")) return intlMV(NOT_A_NUMBER);
    const stringData = step("8").let("stringData", StringIntlMV(text));
    let value = step("9").let("value", stringData.Value);
    let digitCount: number, fractionDigitCount: number;
    if (step("10").if(isString, "it was a string")) {
      digitCount = step("10.a").let("digitCount", stringData.StringDigitCount);
      fractionDigitCount = step("10.b").let(
        "fractionDigitCount",
        stringData.StringFractionDigitCount,
      );
    } else {
      step("11").else();
      digitCount = step("11.a").let("digitCount", 0);
      fractionDigitCount = step("11.b").let("fractionDigitCount", 0);
    }
    if (step("12").if(value instanceof Real, "value is finite")) {
      const { sign } = value as Real;
      const rounded = step("12.a").let("rounded", (value as Real).abs().toNumber());
      if (step("12.d").if(rounded === Infinity, "no Number is that large")) {
        value = step("12.d.i")
          .slip(true, "The digits are lost here: beyond a Number’s range, they become infinite.")
          .let("value", sign < 0 ? NEGATIVE_INFINITY : POSITIVE_INFINITY);
        digitCount = step("12.d.ii").let("digitCount", 0);
      } else if (step("12.g").if(rounded === 0, "as a Number it is zero")) {
        value = step("12.g.i")
          .slip(sign !== 0, "The digits are lost here: below a Number’s range, they become zero.")
          .let("value", sign < 0 ? NEGATIVE_ZERO : Real.ZERO);
      }
    }
    return step("13").return(intlMV(value, digitCount, fractionDigitCount));
  },
);
