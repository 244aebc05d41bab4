import { host } from "../machine/host.ts";
import { stringOption, type Options } from "../machine/intl-options.ts";
import type { NumberFormat } from "../machine/locale-data.ts";
import { named } from "../machine/spec-values.ts";
import type { Step } from "../machine/step.ts";
import { SetNumberFormatDigitOptions } from "./digit-options.ts";
import { SetNumberFormatUnitOptions } from "./units.ts";

const NOTATIONS = ["standard", "scientific", "engineering", "compact"];

/**
 * ECMA-402's constructor, in its order. The two operations that the drafts amend run by their
 * steps, under `step`, and the engine reads the other options.
 */
export function constructNumberFormat(
  step: Step,
  locales: unknown,
  options: Options,
): NumberFormat {
  const pick = (...names: string[]): object =>
    Object.fromEntries(names.map((name) => [name, options[name]]));
  const { locale, numberingSystem } = host.localeFormat(
    locales,
    pick("localeMatcher", "numberingSystem"),
  ).resolved;

  const slots = named("the formatter", {} as NumberFormat);
  SetNumberFormatUnitOptions(slots, options);
  const notation = stringOption(step, options, "notation", NOTATIONS) ?? "standard";
  // A style that lacks its unit or currency throws before any of this shows.
  const surroundings = {
    ...{ numberingSystem, notation, style: slots.Style },
    ...{ currency: slots.Currency ?? "XXX", unit: slots.Unit ?? "meter" },
    ...{ currencyDisplay: slots.CurrencyDisplay, currencySign: slots.CurrencySign },
    unitDisplay: slots.UnitDisplay,
  };

  // With a priority, the engine reveals the default fraction digits in every notation.
  const { minimumFractionDigits = 0, maximumFractionDigits = 0 } = host.localeFormat(locale, {
    ...surroundings,
    roundingPriority: "morePrecision",
  }).resolved;
  const defaults = [minimumFractionDigits, maximumFractionDigits] as const;
  SetNumberFormatDigitOptions(slots, options, ...defaults, notation);

  const rest = pick("compactDisplay", "useGrouping", "signDisplay");
  slots.LocaleData = host.localeFormat(locale, { ...surroundings, ...rest });
  return slots;
}
