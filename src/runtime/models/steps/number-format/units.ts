import { clauseOf } from "../machine/clause.ts";
import { stringOption, type Options } from "../machine/intl-options.ts";
import type { UnitSlots } from "../machine/locale-data.ts";
import { show } from "../machine/show.ts";
import { named, type IntlValue } from "../machine/spec-values.ts";
import type { Step } from "../machine/step.ts";

const clause = clauseOf("amount");

const SANCTIONED_UNITS = Intl.supportedValuesOf("unit");
const PATTERN = named("the locale’s pattern", {});
const NO_FIELDS = "x is a bare number, which has no such field. We take it to be undefined.";

export function IsWellFormedCurrencyCode(code: string): boolean {
  return /^[A-Za-z]{3}$/.test(code);
}

function IsWellFormedUnitIdentifier(unit: string): boolean {
  const parts = unit.split("-per-");
  return parts.length <= 2 && parts.every((part) => SANCTIONED_UNITS.includes(part));
}

export const SetNumberFormatUnitOptions = clause(
  "sec-setnumberformatunitoptions",
  "SetNumberFormatUnitOptions",
  (step, slots: UnitSlots, options: Options): void => {
    const read = (taken: Step, name: string): string | undefined =>
      taken.let(name, stringOption(taken, options, name));
    /** The first of `allowed` is the default. */
    const choose = (taken: Step, name: string, ...allowed: [string, ...string[]]): string =>
      taken.let(name, stringOption(taken, options, name, allowed) ?? allowed[0]);

    const style = choose(step("1"), "style", "decimal", "percent", "currency", "unit");
    step("2").set(slots, "Style", style);
    const currency = read(step("3"), "currency");
    step("6").throwIf(
      currency !== undefined && !IsWellFormedCurrencyCode(currency),
      RangeError,
      `${show(currency)} is no currency code`,
    );
    const display = choose(step("7"), "currencyDisplay", "symbol", "code", "narrowSymbol", "name");
    const currencySign = choose(step("8"), "currencySign", "standard", "accounting");
    const unit = read(step("9"), "unit");
    step("12").throwIf(
      unit !== undefined && !IsWellFormedUnitIdentifier(unit),
      RangeError,
      `${show(unit)} is not among the units that Intl formats`,
    );
    const unitDisplay = choose(step("13"), "unitDisplay", "short", "narrow", "long");
    if (step("14").if(style === "currency")) {
      if (step("14.a").if(currency !== undefined)) {
        step.current.set(slots, "Currency", currency?.toUpperCase());
      }
      step("14.b").set(slots, "CurrencyDisplay", display);
      step("14.c").set(slots, "CurrencySign", currencySign);
    }
    if (step("15").if(style === "unit")) {
      if (step("15.a").if(unit !== undefined)) step.current.set(slots, "Unit", unit);
      step("15.b").set(slots, "UnitDisplay", unitDisplay);
    }
    step("16");
  },
);

/** Only the steps that Amount's draft adds, and those that lead to them. The rest is locale data. */
export const GetNumberFormatPattern = clause<[slots: UnitSlots, x?: IntlValue], object>(
  "sec-getnumberformatpattern",
  "GetNumberFormatPattern",
  (step, slots) => {
    const style = step("4").let("style", slots.Style);
    if (step("6").if(style === "unit")) {
      const unit = step("6.a").let("unit", slots.Unit);
      step("6.b").reading(true, NO_FIELDS).let("fmtUnit", undefined);
      step("6.c").if(false);
      if (step("6.d").if(unit === undefined)) {
        step("6.d.i").throw(
          TypeError,
          "the formatter has no unit, and no step gives the value one",
        );
      }
    } else if (step("7").if(style === "currency")) {
      const currency = step("7.a").let("currency", slots.Currency);
      step("7.b").reading(true, NO_FIELDS).let("fmtCurrency", undefined);
      step("7.c").if(false);
      if (step("7.d").if(currency === undefined)) {
        const reason = "the formatter has no currency, and no step gives the value one";
        step("7.d.i").throw(TypeError, reason);
      }
    }
    return step("20")
      .handOver("The steps between choose among the locale’s patterns, by style and by sign.")
      .return(PATTERN);
  },
);
