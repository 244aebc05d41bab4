import type { AmountOptions } from "../steps/amount/options.ts";
import { countOfDigits, RenderInExponentialNotation } from "../steps/amount/render.ts";
import { asksForRounding, formatterFor, readingBack, rendering } from "../steps/amount/rounding.ts";
import { AmountObject, type AmountValue } from "../steps/machine/amount-object.ts";
import { clauseOf } from "../steps/machine/clause.ts";
import type { Real } from "../steps/machine/real.ts";
import { NEGATIVE_ZERO, type IntlMV } from "../steps/machine/spec-values.ts";
import { FormatNumericToString } from "../steps/trailing-zeros/format-numeric-to-string.ts";
import { isStringNumericLiteral, StringIntlMV } from "../steps/trailing-zeros/string-intl-mv.ts";
import { ToIntlMathematicalValue } from "../steps/trailing-zeros/to-intl-mathematical-value.ts";

const clause = clauseOf("amountLater");

export const GetAmountNumericValue = clause(
  "sec-amount-getamountnumericvalue",
  "GetAmountNumericValue",
  (step, amount: AmountObject): number => {
    const v = step("1").let("v", AmountObject.slots(amount).value);
    if (step("2").if(typeof v === "number", "v is a Number")) return v as number;
    if (step("3").if(typeof v === "bigint", "v is a BigInt")) return Number(v);
    step("4").assert(typeof v === "string", "v is a string");
    const parsed = step("5").let("parsed", String(v));
    step("6").assert(isStringNumericLiteral(parsed), "it is a numeral");
    const { Value } = step("7").let("intlMV", StringIntlMV(parsed));
    if (step("8").if(Value === NEGATIVE_ZERO, "it is -0")) return -0;
    return step("9").return((Value as Real).toNumber());
  },
);

export const RoundAmountValue = clause(
  "sec-amount-roundamountvalue",
  "RoundAmountValue",
  (step, value: number | bigint | IntlMV, options: AmountOptions): AmountValue => {
    step("1").let("fractionDigits", options.FractionDigits);
    step("2").let("significantDigits", options.SignificantDigits);
    if (step("3").if(asksForRounding(options), "a precision is given")) {
      if (step("3.a").if(typeof value !== "number" || Number.isFinite(value), "value is finite")) {
        const formatter = step("3.a.i").let("formatter", formatterFor(options));
        const intlMV = step("3.a.ii").let(
          "intlMV",
          typeof value === "object" ? value : ToIntlMathematicalValue(value),
        );
        const fmt = step("3.a.iii").let(
          "fmt",
          FormatNumericToString(formatter, intlMV.Value, 0, 0),
        );
        const text = readingBack(step("3.a.iv"), fmt).let("fmtParsed", fmt.FormattedString);
        step("3.a.v").assert(isStringNumericLiteral(text), "it is a numeral");
        const { Value, StringDigitCount } = step("3.a.vi").let("fmtIntlMV", StringIntlMV(text));
        return rendering(step("3.a.vii"), StringDigitCount, options).return(
          RenderInExponentialNotation(Value, StringDigitCount),
        );
      }
      return step("3.b").return(value as number);
    }
    if (step("4").if(typeof value === "object", "value came from a string")) {
      const { Value, StringDigitCount } = value as IntlMV;
      const mv = step("4.a").let("mv", Value);
      let count: number;
      if (step("4.b").if(StringDigitCount >= 1, "its digits were counted")) {
        count = step("4.b.i").let("digitCount", StringDigitCount);
      } else {
        step("4.c").else();
        step("4.c.i").assert((mv as Real).isInteger(), "mv is whole");
        count = step("4.c.ii").let("digitCount", countOfDigits(mv as Real));
      }
      return step("4.d").return(RenderInExponentialNotation(mv, count));
    }
    return step("5").return(value as AmountValue);
  },
);

export const RenderAmountValue = clause(
  "sec-amount-renderamountvalue",
  "RenderAmountValue",
  (step, v: AmountValue): string => {
    if (step("1").if(typeof v === "string", "v is a string")) return String(v);
    if (step("2").if(typeof v === "number", "v is a Number")) {
      if (step("2.a").if(Number.isNaN(v))) return "NaN";
      if (step("2.b").if(v === Infinity)) return "Infinity";
      if (step("2.c").if(v === -Infinity)) return "-Infinity";
      const decimalStr = step("2.d").let("decimalStr", String(v));
      const intlMV = step("2.e").let("intlMV", ToIntlMathematicalValue(decimalStr));
      let mv = step("2.f").let("mv", intlMV.Value);
      if (step("2.g").if(Object.is(v, -0))) mv = step.current.let("mv", NEGATIVE_ZERO);
      return step("2.h").return(RenderInExponentialNotation(mv, intlMV.StringDigitCount));
    }
    step("3").assert(typeof v === "bigint", "v is a BigInt");
    const digits = step("4").let("digits", String(v));
    const { Value, StringDigitCount } = step("5").let("intlMV", ToIntlMathematicalValue(digits));
    return step("6").return(RenderInExponentialNotation(Value, StringDigitCount));
  },
);
