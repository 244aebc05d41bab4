import type { UnitData } from "../unit-data.ts";
import { conversionFactor } from "./conversion-factor.ts";
import { convertUnitValue } from "./convert.ts";

const WORLD = "001";

/** The unit that a locale uses for such a value, by the unit preferences of UTS 35. */
export function preferredUnit(
  value: number,
  from: string,
  { locale, usage }: { readonly locale: string; readonly usage: string },
  data: UnitData,
): string {
  const { baseUnit } = conversionFactor(from, data);
  const quantity = data.unitQuantities[baseUnit]?._quantity;
  if (quantity === undefined) {
    throw new TypeError(
      `No locale has a preferred unit for "${from}". Name the unit to convert to`,
    );
  }
  const byUsage = data.preferences[quantity] ?? {};
  const byRegion = byUsage[knownUsage(usage, Object.keys(byUsage))] ?? {};
  const preferences = byRegion[regionOf(locale)] ?? byRegion[WORLD] ?? [];

  let chosen = baseUnit;
  for (const { unit, geq = 1 } of preferences) {
    // An Amount has one unit, so "foot-and-inch" becomes "foot".
    chosen = unit.replace(/-and-.*/, "");
    if (Math.abs(convertUnitValue(value, from, chosen, data)) >= geq) break;
  }
  return chosen;
}

/** "person-height" falls back to "person", and then to "default". */
function knownUsage(usage: string, known: string[]): string {
  const matches = known.filter((candidate) => `${usage}-`.startsWith(`${candidate}-`));
  return matches.sort((a, b) => b.length - a.length)[0] ?? "default";
}

function regionOf(locale: string): string {
  const override = /-u(?:-\w{2,})*?-rg-([a-z]{2})/.exec(locale)?.[1];
  return override?.toUpperCase() ?? new Intl.Locale(locale).maximize().region ?? WORLD;
}
