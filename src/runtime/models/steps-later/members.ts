import { createObject, refuseType, requireNumeral } from "../steps/amount/constructor.ts";
import { ConvertUnitValue } from "../steps/amount/conversion.ts";
import { receiver } from "../steps/amount/preamble.ts";
import { RenderInExponentialNotation } from "../steps/amount/render.ts";
import { asksForRounding, formatterFor, readingBack, rendering } from "../steps/amount/rounding.ts";
import { AmountObject } from "../steps/machine/amount-object.ts";
import { clauseOf, type NewTarget } from "../steps/machine/clause.ts";
import type { IntlMV } from "../steps/machine/spec-values.ts";
import { FormatNumericToString } from "../steps/trailing-zeros/format-numeric-to-string.ts";
import { isStrNumericLiteral, StringIntlMV } from "../steps/trailing-zeros/string-intl-mv.ts";
import { ToIntlMathematicalValue } from "../steps/trailing-zeros/to-intl-mathematical-value.ts";
import { GetAmountOptions } from "./options.ts";
import { GetAmountNumericValue, RenderAmountValue, RoundAmountValue } from "./values.ts";

const clause = clauseOf("amountLater");

/** The grammar of "sec-amount-finite-numeric-literals". */
function isFiniteLiteral(text: string): boolean {
  return isStrNumericLiteral(text) && !text.endsWith("Infinity");
}

export const Amount = (newTarget: NewTarget): ((...values: unknown[]) => AmountObject) =>
  clause("sec-the-amount-constructor-value", "Amount", (step, input?: unknown, options?) => {
    step("1").throwIf(newTarget === undefined, TypeError, "it was called without new");
    let value = input as number | bigint | IntlMV;
    if (step("2").if(typeof input === "string", "value is a string")) {
      const isParsed = step("2.a").do("parses it", isFiniteLiteral(input as string));
      requireNumeral(step("2.b"), isParsed, input);
      value = step("2.c").let("value", StringIntlMV(input as string));
    } else if (step("3").if(typeof input !== "number" && typeof input !== "bigint")) {
      refuseType(step("3.a"), input);
    }
    const validated = step("4").let("validatedOpts", GetAmountOptions(options));
    const unit = step("5").let("unit", validated.Unit);
    const O = createObject(step("6"), newTarget);
    const slots = AmountObject.slots(O);
    slots.value = step("7").let("O.[[AmountValue]]", RoundAmountValue(value, validated));
    slots.unit = step("8").let("O.[[Unit]]", unit);
    return step("9").return(O);
  });

export const toString = clause(
  "sec-amount.prototype.tostring",
  "Amount.prototype.toString",
  (step, self: unknown) => {
    const O = receiver(step, self);
    const v = step("3").let("v", O.value);
    const u = step("4").let("u", O.unit);
    const text = step("5").let("valueStr", RenderAmountValue(v));
    if (step("6").if(u === undefined, "there is no unit")) return `[${text} ~]`;
    return step("7").return(`[${text} ${u}]`);
  },
);

export const convertTo = clause(
  "sec-amount.prototype.convertto",
  "Amount.prototype.convertTo",
  (step, self: unknown, options?: unknown) => {
    const { unit } = receiver(step, self);
    const O = self as AmountObject;
    const sourceUnit = step("3").let("sourceUnit", unit);
    step("4").throwIf(sourceUnit === undefined, TypeError, "the Amount has no unit");
    const opts = step("5").let("opts", GetAmountOptions(options, O));
    const targetUnit = step("6").let("targetUnit", String(opts.Unit));
    const numeric = step("7").let("numericValue", GetAmountNumericValue(O));
    const converted = step("8").let(
      "convertedValue",
      ConvertUnitValue(numeric, String(sourceUnit), targetUnit),
    );
    const result = step("9").do("makes an object", new AmountObject());
    const slots = AmountObject.slots(result);
    step("10").let("fractionDigits", opts.FractionDigits);
    step("11").let("significantDigits", opts.SignificantDigits);
    const needsRounding = step("12").let("needsRounding", asksForRounding(opts));
    if (step("13").if(Number.isFinite(converted) && needsRounding, "it is rounded")) {
      step("13.a").let("roundingMode", opts.RoundingMode);
      const formatter = step("13.b").let("formatter", formatterFor(opts));
      const intlMV = step("13.c").let("intlMV", ToIntlMathematicalValue(converted));
      const fmt = step("13.d").let(
        "formatted",
        FormatNumericToString(formatter, intlMV.Value, 0, 0),
      );
      const { Value, StringDigitCount } = readingBack(step("13.e"), fmt).let(
        "formattedMV",
        ToIntlMathematicalValue(fmt.FormattedString),
      );
      slots.value = rendering(step("13.f"), StringDigitCount, opts).let(
        "result.[[AmountValue]]",
        RenderInExponentialNotation(Value, StringDigitCount),
      );
    } else {
      step("14").else();
      slots.value = step("14.a").let("result.[[AmountValue]]", converted);
    }
    slots.unit = step("15").let("result.[[Unit]]", targetUnit);
    return step("16").return(result);
  },
);
