import { clauseOf } from "../machine/clause.ts";
import { GetOptionsObject } from "../machine/intl-options.ts";
import { constructNumberFormat } from "../number-format/construct.ts";
import { FormatNumeric } from "../number-format/partition.ts";
import { IsWellFormedCurrencyCode } from "../number-format/units.ts";
import { ToIntlMathematicalValue } from "../trailing-zeros/to-intl-mathematical-value.ts";
import { receiver } from "./preamble.ts";

const clause = clauseOf("amount");

/** It supersedes "sec-amount.prototype.tolocalestring", which is for an engine without Intl. */
export const toLocaleString = clause(
  "sup-amount.prototype.tolocalestring",
  "Amount.prototype.toLocaleString",
  (step, self: unknown, locales?: unknown, options?: unknown) => {
    const O = receiver(step, self);
    const v = step("3").let("v", O.value);
    let numValue = v;
    if (step("4").if(typeof v === "string", "v is a string")) step("4.a").let("numValue", v);
    else if (step("5").if(typeof v === "bigint", "v is a BigInt")) {
      numValue = step("5.a").let("numValue", String(v));
    } else {
      step("6").else();
      step("6.a").assert(typeof v === "number", "v is a Number");
      step("6.b").let("numValue", v);
    }
    const unit = step("7").let("unit", O.unit);
    const merged: Record<string, unknown> = step("8").do("makes an object", Object.create(null));
    if (step("9").if(options !== undefined, "there are options")) {
      const given = step("9.a").do("they are an object", GetOptionsObject(step.current, options));
      step("9.b").do("copies them", Object.assign(merged, given));
    }
    if (step("10").if(unit !== undefined, "there is a unit")) {
      if (step("10.a").if(!("style" in merged), "the options name no style")) {
        const isCode = IsWellFormedCurrencyCode(String(unit));
        step("10.a.i").slip(
          isCode && unit !== unit?.toUpperCase(),
          "A unit is taken for a currency here: any three letters pass, capitals or not.",
        );
        if (step.current.if(isCode, "the unit has three letters")) {
          merged.style = step("10.a.i.1").let("style", "currency");
          if (step("10.a.i.2").if(!("currency" in merged), "they name no currency")) {
            merged.currency = step("10.a.i.2.a").let("currency", unit);
          }
        } else {
          step("10.a.ii").else();
          merged.style = step("10.a.ii.1").let("style", "unit");
          if (step("10.a.ii.2").if(!("unit" in merged), "they name no unit")) {
            merged.unit = step("10.a.ii.2.a").let("unit", unit);
          }
        }
      }
    }
    const numberFormat = step("11")
      .handOver("The engine finds the locale. The two operations that the drafts amend run here.")
      .let("numberFormat", constructNumberFormat(step.current, locales, merged));
    return step("12")
      .reading(true, "FormatNumeric takes no string or Number, so we convert it, as format does.")
      .return(FormatNumeric(numberFormat, ToIntlMathematicalValue(numValue)));
  },
);
