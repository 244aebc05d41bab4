import {
  getDigits,
  getRoundingMode,
  getUnit,
  requireOneCount,
  requireUnit,
  requireWhole,
  requireWithin,
  type AmountOptions,
} from "../steps/amount/options.ts";
import { AmountObject } from "../steps/machine/amount-object.ts";
import { clauseOf } from "../steps/machine/clause.ts";
import { GetOptionsObject, type Options } from "../steps/machine/intl-options.ts";
import { named } from "../steps/machine/spec-values.ts";

const clause = clauseOf("amountLater");

type Fields = { -readonly [Name in keyof AmountOptions]: AmountOptions[Name] };

const WITHOUT_INTL =
  "With Intl, ECMA-402’s version applies. We could not read it, so these are the steps without Intl.";

export const GetAmountOptions = clause(
  "sec-amount-getamountoptions",
  "GetAmountOptions",
  (step, argument: unknown, source?: AmountObject): AmountOptions => {
    if (step("1").if(source !== undefined, "an Amount is being converted") && source) {
      step("1.a").assert(AmountObject.slots(source).unit !== undefined, "it has a unit");
    }
    const resolved: Fields = named("the resolved options", {
      FractionDigits: undefined,
      RoundingMode: "halfEven",
      SignificantDigits: undefined,
      Unit: undefined,
    });
    step("2").do("starts with the defaults", resolved);
    if (step("3").if(typeof argument === "string", "the options are a unit")) {
      requireUnit(step("3.a"), argument as string);
      step("3.b").set(resolved, "Unit", argument as string);
      return step("3.c").return(resolved);
    }
    const opts = step("4").do("opts is an object", GetOptionsObject(step.current, argument));
    step("5").reading(true, WITHOUT_INTL).do("reads them", SetAmountOptions(resolved, opts));
    const fractionDigits = step("6").let("fractionDigits", resolved.FractionDigits);
    const significantDigits = step("7").let("significantDigits", resolved.SignificantDigits);
    if (step("8").if(fractionDigits !== undefined, "there are fractionDigits")) {
      requireOneCount(step("8.a"), significantDigits);
      const given = requireWhole(step("8.b"), "fractionDigits", fractionDigits);
      const count = step("8.c").let("fractionDigits", given + 0);
      requireWithin(step("8.d"), count, 0, 100);
      step("8.e").set(resolved, "FractionDigits", count);
    } else if (step("9").if(significantDigits !== undefined, "there are significantDigits")) {
      const given = requireWhole(step("9.a"), "significantDigits", significantDigits);
      const count = step("9.b").let("significantDigits", given + 0);
      requireWithin(step("9.c"), count, 1, 21);
      step("9.d").set(resolved, "SignificantDigits", count);
    }
    if (step("10").if(source !== undefined) && source) {
      step.current
        .reading(true, WITHOUT_INTL)
        .set(resolved, "Unit", SelectTargetUnit(source, resolved));
    }
    return step("11").return(resolved);
  },
);

const SetAmountOptions = clause(
  "sec-amount-setamountoptions",
  "SetAmountOptions",
  (step, target: Fields, source: Options): void => {
    step("1").set(target, "FractionDigits", getDigits(source, "fractionDigits"));
    step("2").set(target, "RoundingMode", getRoundingMode(source));
    step("3").set(target, "SignificantDigits", getDigits(source, "significantDigits"));
    const unit = step("4").let("unit", getUnit(source));
    if (step("5").if(unit !== undefined, "there is a unit")) requireUnit(step("5.a"), String(unit));
    step("6").set(target, "Unit", unit);
    step("7");
  },
);

const SelectTargetUnit = clause(
  "sec-amount-selecttargetunit",
  "SelectTargetUnit",
  (step, _source: AmountObject, resolved: AmountOptions): string => {
    const unit = step("1").let("unit", resolved.Unit);
    step("2").throwIf(
      unit === undefined,
      TypeError,
      "the options name no unit. Choosing one by locale is left to intl.emu, which we could not read at this commit",
    );
    return step("3").return(String(unit));
  },
);
