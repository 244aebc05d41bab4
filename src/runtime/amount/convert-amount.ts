import { compareWithSteps, outcomeOf, REFUSED } from "../departures/compare.ts";
import type { ReportDeparture } from "../departures/report.ts";
import { findPreference, readPreference, type Preference } from "./amount-options.ts";
import type { UnitData } from "./unit-data.ts";
import { listedBaseUnit } from "./units/conversion-factor.ts";
import { convertUnitValue } from "./units/convert.ts";
import { preferredUnit } from "./units/preferences.ts";

/** A call of `convertTo`, with the `unit` that was already read from its `options`. */
interface Request {
  readonly value: number;
  readonly from: string;
  readonly unit: string | undefined;
  readonly options: unknown;
}

/** The unrounded result of `convertTo`. The steps know only a `unit`, and only a listed one. */
export function convertAmount(
  { value, from, unit, options }: Request,
  unitData: () => UnitData,
  report: ReportDeparture,
): { value: number; unit: string } {
  const convert = (to: string): { value: number; unit: string } => ({
    value: from === to ? value : convertUnitValue(value, from, to, unitData()),
    unit: to,
  });
  function isListed(to: string): boolean {
    if (from === to) return true;
    const baseUnit = listedBaseUnit(from, unitData());
    return baseUnit !== undefined && baseUnit === listedBaseUnit(to, unitData());
  }

  const held = findPreference(options);
  if (unit !== undefined && held !== "value") {
    const converted = convert(unit);
    if (!isListed(unit)) report("amount-units");
    return converted;
  }
  // Whatever it gives, a getter is about to run that the steps never would.
  if (held === "getter") report("amount-usage");
  const preference = unit === undefined && held ? readPreference(options) : undefined;
  if (preference) {
    // Outside the comparison, which would take a wait for the data for a result.
    const data = unitData();
    return compareWithSteps(report, "amount-usage", REFUSED, () =>
      convert(preferredUnit(value, from, withDefaults(preference), data)),
    );
  }
  // The steps pass over a locale or a usage beside the unit, which the README forbids.
  if (unit !== undefined && isListed(unit) && outcomeOf(() => convert(unit)) !== REFUSED) {
    report("amount-usage");
  }
  throw new TypeError(
    'convertTo takes either a unit, as in convertTo("inch"), or a locale or usage, ' +
      'as in convertTo({ locale: "fr", usage: "person" })',
  );
}

function withDefaults({ locale, usage = "default" }: Preference): {
  locale: string;
  usage: string;
} {
  const requested = Intl.getCanonicalLocales(locale as string[] | undefined).at(0);
  return { locale: requested ?? new Intl.NumberFormat().resolvedOptions().locale, usage };
}
