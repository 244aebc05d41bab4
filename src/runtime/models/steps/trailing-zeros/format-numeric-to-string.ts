import { clauseOf } from "../machine/clause.ts";
import { Real } from "../machine/real.ts";
import {
  NEGATIVE_ZERO,
  record,
  type DigitSlots,
  type FiniteIntlValue,
  type IntlValue,
} from "../machine/spec-values.ts";
import { ToRawFixed, ToRawPrecision, type Raw } from "./to-raw.ts";
import { GetUnsignedRoundingMode } from "./unsigned-rounding.ts";

const clause = clauseOf("keepTrailingZeros");

export interface Formatted {
  readonly RoundedNumber: FiniteIntlValue;
  readonly FormattedString: string;
}

export const FormatNumericToString = clause(
  "sec-formatnumerictostring",
  "FormatNumericToString",
  (
    step,
    slots: DigitSlots,
    input: IntlValue,
    digitCount: number,
    fractionDigitCount: number,
  ): Formatted => {
    const { RoundingType: type, TrailingZeroDisplay: display } = slots;
    step("1").assert(type !== undefined, "the formatter has its slots");
    let sign: "negative" | "positive";
    let x = input as Real;
    if (step("2").if(input === NEGATIVE_ZERO, "x is -0")) {
      sign = step("2.a").let("sign", "negative");
      x = step("2.b").let("x", Real.ZERO);
    } else {
      step("3").else();
      step("3.a").assert(x instanceof Real, "x is finite");
      sign = step("3.b").let("sign", x.sign < 0 ? "negative" : "positive");
      if (step("3.c").if(sign === "negative")) x = step("3.c.i").let("x", x.negated());
    }
    if (step("4").if(display === "stripToMinimum", "a string’s zeros are not kept")) {
      digitCount = step("4.a").let("digitCount", 0);
      fractionDigitCount = step("4.b").let("fractionDigitCount", 0);
    }
    const mode = step("5").let(
      "unsignedRoundingMode",
      GetUnsignedRoundingMode(slots.RoundingMode, sign === "negative"),
    );
    const value = [x, digitCount, fractionDigitCount] as const;
    const precise = (): Raw =>
      ToRawPrecision(
        ...value,
        slots.MinimumSignificantDigits,
        slots.MaximumSignificantDigits,
        mode,
      );
    const fraction = [slots.MinimumFractionDigits, slots.MaximumFractionDigits] as const;
    const fixed = (): Raw => ToRawFixed(...value, ...fraction, slots.RoundingIncrement, mode);

    let result: Raw;
    if (step("6").if(type === "significant-digits", "it rounds to significant digits")) {
      result = step("6.a").let("result", precise());
    } else if (step("7").if(type === "fraction-digits", "it rounds to fraction digits")) {
      result = step("7.a").let("result", fixed());
    } else {
      step("8").else();
      const sResult = step("8.a").let("sResult", precise());
      const fResult = step("8.b").let("fResult", fixed());
      const isFiner = step("8.c").let(
        "fixedIsMorePrecise",
        fResult.RoundingMagnitude < sResult.RoundingMagnitude,
      );
      if (step("8.d").if(type === "more-precision" && isFiner)) {
        result = step("8.d.i").do("takes fResult", fResult);
      } else if (step("8.e").if(type === "less-precision" && !isFiner)) {
        result = step("8.e.i").do("takes fResult", fResult);
      } else {
        step("8.f").else();
        result = step("8.f.i").do("takes sResult", sResult);
      }
    }
    x = step("9").let("x", result.RoundedNumber);
    let string = step("10").let("string", result.FormattedString);
    if (step("11").if(display === "stripIfInteger" && x.isInteger(), "a whole x has no fraction")) {
      const i = step("11.a").let("i", string.indexOf("."));
      if (step("11.b").if(i >= 0)) string = step.current.let("string", string.slice(0, i));
    }
    const int = step("12").let("int", result.IntegerDigitsCount);
    const minInteger = step("13").let("minInteger", slots.MinimumIntegerDigits);
    if (step("14").if(int < minInteger, "the integer part is too short")) {
      const forwardZeros = step("14.a").let("forwardZeros", "0".repeat(minInteger - int));
      string = step("14.b").let("string", forwardZeros + string);
    }
    let signed: FiniteIntlValue = x;
    if (step("15").if(sign === "negative")) {
      signed = step("15.a").let("x", x.sign === 0 ? NEGATIVE_ZERO : x.negated());
    }
    return step("16").return(record({ RoundedNumber: signed, FormattedString: string }));
  },
);
