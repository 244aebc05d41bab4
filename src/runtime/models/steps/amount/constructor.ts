import { AmountObject, type AmountValue } from "../machine/amount-object.ts";
import { clauseOf, type NewTarget } from "../machine/clause.ts";
import { Real } from "../machine/real.ts";
import { show } from "../machine/show.ts";
import {
  NEGATIVE_INFINITY,
  NEGATIVE_ZERO,
  NOT_A_NUMBER,
  POSITIVE_INFINITY,
} from "../machine/spec-values.ts";
import type { Step } from "../machine/step.ts";
import { FormatNumericToString } from "../trailing-zeros/format-numeric-to-string.ts";
import { isStringNumericLiteral, StringIntlMV } from "../trailing-zeros/string-intl-mv.ts";
import { ToIntlMathematicalValue } from "../trailing-zeros/to-intl-mathematical-value.ts";
import { GetAmountOptions } from "./options.ts";
import { countOfDigits, RenderInExponentialNotation } from "./render.ts";
import { asksForRounding, formatterFor, readingBack, rendering } from "./rounding.ts";

const clause = clauseOf("amount");

/** Takes a step that refuses a string which the grammar does not match. */
export function requireNumeral(step: Step, isParsed: boolean, value: unknown): void {
  if (!step.if(!isParsed)) return;
  const reason = `${show(value)} is not a numeral that an Amount takes`;
  step.throw(RangeError, reason, { code: "source-not-numeral", value });
}

export function refuseType(step: Step, value: unknown): never {
  return step.throw(TypeError, `${show(value)} is not a string, a Number or a BigInt`);
}

/** Takes the step that makes the object, whatever constructor was called. */
export function createObject(step: Step, newTarget: NewTarget): AmountObject {
  return step
    .slip(
      newTarget !== AmountObject.prototype.constructor,
      "The subclass is lost here: the object inherits straight from Amount.prototype.",
    )
    .do("makes an object", new AmountObject());
}

/** The steps of `Amount(value, options)` for one call, whose NewTarget a trace need not show. */
export const Amount = (newTarget: NewTarget): ((...values: unknown[]) => AmountObject) =>
  clause("sec-the-amount-constructor-value", "Amount", (step, input?: unknown, options?) => {
    step("1").throwIf(newTarget === undefined, TypeError, "it was called without new");
    const isString = typeof input === "string";
    if (step("2").if(isString, "value is a string")) {
      const isParsed = step("2.a").do("parses it", isStringNumericLiteral(input as string));
      requireNumeral(step("2.b"), isParsed, input);
    } else if (step("3").if(typeof input !== "number" && typeof input !== "bigint")) {
      refuseType(step("3.a"), input);
    }
    let value = input as AmountValue;
    const validated = step("4").let("validatedOpts", GetAmountOptions(options));
    step("5").let("roundingMode", validated.RoundingMode);
    step("6").let("fractionDigits", validated.FractionDigits);
    step("7").let("significantDigits", validated.SignificantDigits);
    const unit = step("8").let("unit", validated.Unit);
    const isRounded = asksForRounding(validated);
    if (step("9").if(isString, "value is a string")) {
      const intlMV = step("9.a").let("intlMV", StringIntlMV(input as string));
      const mv = step("9.b").let("mv", intlMV.Value);
      if (step("9.c").if(mv === NOT_A_NUMBER)) value = step("9.c.i").let("value", NaN);
      else if (step("9.d").if(mv === POSITIVE_INFINITY)) {
        value = step("9.d.i").let("value", Infinity);
      } else if (step("9.e").if(mv === NEGATIVE_INFINITY)) {
        value = step("9.e.i").let("value", -Infinity);
      } else if (step("9.f").if(mv === NEGATIVE_ZERO, "mv is -0")) {
        value = step("9.f.i")
          .slip(
            intlMV.StringDigitCount > 1 && !isRounded,
            "The trailing zeros are lost here: negative zero gets one digit, however many it had.",
          )
          .let("value", RenderInExponentialNotation(mv, 1));
      } else {
        step("9.g").else();
        step("9.g.i").assert(mv instanceof Real, "mv is finite");
        const count = step("9.g.ii").let(
          "digitCount",
          intlMV.StringDigitCount || countOfDigits(mv as Real),
        );
        step("9.g.iii").assert(count >= 1, "there is a digit");
        value = step("9.g.iv").let("value", RenderInExponentialNotation(mv, count));
      }
    }
    if (step("10").if(isRounded, "a precision is given")) {
      if (step("10.a").if(typeof value !== "number" || Number.isFinite(value), "value is finite")) {
        const formatter = step("10.a.i").let("formatter", formatterFor(validated));
        const intlMV = step("10.a.ii").let("intlMV", ToIntlMathematicalValue(value));
        const fmt = step("10.a.iii").let(
          "fmt",
          FormatNumericToString(formatter, intlMV.Value, 0, 0),
        );
        const text = readingBack(step("10.a.iv"), fmt).let("fmtParsed", fmt.FormattedString);
        step("10.a.v").assert(isStringNumericLiteral(text), "it is a numeral");
        const { Value, StringDigitCount } = step("10.a.vi").let("fmtIntlMV", StringIntlMV(text));
        value = rendering(step("10.a.vii"), StringDigitCount, validated).let(
          "value",
          RenderInExponentialNotation(Value, StringDigitCount),
        );
      }
    }
    const O = createObject(step("11"), newTarget);
    AmountObject.slots(O).value = step("12").let("O.[[AmountValue]]", value);
    AmountObject.slots(O).unit = step("13").let("O.[[Unit]]", unit);
    return step("14").return(O);
  });
