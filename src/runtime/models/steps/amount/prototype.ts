import { AmountObject } from "../machine/amount-object.ts";
import { clauseOf } from "../machine/clause.ts";
import { NEGATIVE_ZERO } from "../machine/spec-values.ts";
import { FormatNumericToString } from "../trailing-zeros/format-numeric-to-string.ts";
import { ToIntlMathematicalValue } from "../trailing-zeros/to-intl-mathematical-value.ts";
import { ConvertUnitValue } from "./conversion.ts";
import { GetAmountOptions } from "./options.ts";
import { receiver } from "./preamble.ts";
import { RenderInExponentialNotation } from "./render.ts";
import { asksForRounding, formatterFor, readingBack, rendering } from "./rounding.ts";

const clause = clauseOf("amount");

export const value = clause(
  "sec-amount.prototype.value",
  "get Amount.prototype.value",
  (step, self: unknown) => {
    const O = receiver(step, self);
    return step("3").return(O.value);
  },
);

export const unit = clause(
  "sec-amount.prototype.unit",
  "get Amount.prototype.unit",
  (step, self: unknown) => {
    const O = receiver(step, self);
    return step("3").return(O.unit);
  },
);

export const toString = clause(
  "sec-amount.prototype.tostring",
  "Amount.prototype.toString",
  (step, self: unknown) => {
    const O = receiver(step, self);
    const v = step("3").let("v", O.value);
    const u = step("4").let("u", O.unit);
    let text: string;
    if (step("5").if(typeof v === "string", "v is a string")) {
      text = step("5.a").let("valueStr", String(v));
    } else if (step("6").if(typeof v === "number", "v is a Number")) {
      if (step("6.a").if(Number.isNaN(v))) text = step("6.a.i").let("valueStr", "NaN");
      else if (step("6.b").if(v === Infinity)) text = step("6.b.i").let("valueStr", "Infinity");
      else if (step("6.c").if(v === -Infinity)) text = step("6.c.i").let("valueStr", "-Infinity");
      else {
        step("6.d").else();
        const decimalStr = step("6.d.i").let("decimalStr", String(v));
        const intlMV = step("6.d.ii").let("intlMV", ToIntlMathematicalValue(decimalStr));
        let mv = step("6.d.iii").let("mv", intlMV.Value);
        if (step("6.d.iv").if(Object.is(v, -0))) mv = step.current.let("mv", NEGATIVE_ZERO);
        const count = intlMV.StringDigitCount;
        text = step("6.d.v").let("valueStr", RenderInExponentialNotation(mv, count));
      }
    } else {
      step("7").else();
      step("7.a").assert(typeof v === "bigint", "v is a BigInt");
      const digits = step("7.b").let("digits", String(v));
      const { Value, StringDigitCount } = step("7.c").let(
        "intlMV",
        ToIntlMathematicalValue(digits),
      );
      text = step("7.d").let("valueStr", RenderInExponentialNotation(Value, StringDigitCount));
    }
    if (step("8").if(u === undefined, "there is no unit")) return `[${text} ~]`;
    return step("9").return(`[${text} ${u}]`);
  },
);

export const convertTo = clause(
  "sec-amount.prototype.convertto",
  "Amount.prototype.convertTo",
  (step, self: unknown, options?: unknown) => {
    const O = receiver(step, self);
    const sourceUnit = step("3").let("sourceUnit", O.unit);
    step("4").throwIf(sourceUnit === undefined, TypeError, "the Amount has no unit");
    const validated = step("5").let("validatedOpts", GetAmountOptions(options));
    const targetUnit = step("6").let("targetUnit", validated.Unit);
    const noUnit = "the options name no unit, and no step reads locale or usage";
    step("7").throwIf(targetUnit === undefined, TypeError, noUnit);
    step("8").let("roundingMode", validated.RoundingMode);
    step("9").let("fractionDigits", validated.FractionDigits);
    step("10").let("significantDigits", validated.SignificantDigits);
    const v = step("11").let("v", O.value);
    let source: number;
    if (step("12").if(typeof v === "number", "v is a Number")) {
      source = step("12.a").let("sourceValue", v as number);
    } else if (step("13").if(typeof v === "bigint", "v is a BigInt")) {
      source = step("13.a").let("sourceValue", Number(v));
    } else {
      step("14").else();
      step("14.a").assert(typeof v === "string", "v is a string");
      source = step("14.b").let("sourceValue", Number(v));
    }
    const converted = step("15").let(
      "convertedValue",
      ConvertUnitValue(source, String(sourceUnit), String(targetUnit)),
    );
    const result = step("16").do("makes an object", new AmountObject());
    const slots = AmountObject.slots(result);
    if (step("17").if(Number.isFinite(converted) && asksForRounding(validated), "it is rounded")) {
      const formatter = step("17.a").let("formatter", formatterFor(validated));
      const intlMV = step("17.b").let("intlMV", ToIntlMathematicalValue(converted));
      const fmt = step("17.c").let(
        "formatted",
        FormatNumericToString(formatter, intlMV.Value, 0, 0),
      );
      const { Value, StringDigitCount } = readingBack(step("17.d"), fmt).let(
        "formattedMV",
        ToIntlMathematicalValue(fmt.FormattedString),
      );
      slots.value = rendering(step("17.e"), StringDigitCount, validated).let(
        "result.[[AmountValue]]",
        RenderInExponentialNotation(Value, StringDigitCount),
      );
    } else {
      step("18").else();
      slots.value = step("18.a").let("result.[[AmountValue]]", converted);
    }
    slots.unit = step("19").let("result.[[Unit]]", targetUnit);
    return step("20").return(result);
  },
);
