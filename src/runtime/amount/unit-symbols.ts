const UNITS = new Map(
  Object.entries({
    mm: "millimeter",
    cm: "centimeter",
    m: "meter",
    km: "kilometer",
    in: "inch",
    ft: "foot",
    yd: "yard",
    mi: "mile",
    ha: "hectare",
    g: "gram",
    kg: "kilogram",
    oz: "ounce",
    lb: "pound",
    st: "stone",
    ml: "milliliter",
    mL: "milliliter",
    l: "liter",
    L: "liter",
    gal: "gallon",
    ns: "nanosecond",
    μs: "microsecond",
    ms: "millisecond",
    s: "second",
    min: "minute",
    h: "hour",
    d: "day",
    B: "byte",
    kB: "kilobyte",
    MB: "megabyte",
    GB: "gigabyte",
    TB: "terabyte",
    mph: "mile-per-hour",
    "°": "degree",
    "°C": "celsius",
    "°F": "fahrenheit",
    "%": "percent",
  }),
);

/** Intl's name for a common symbol, such as "kg" or "km/h". Other text comes back as it is. */
export function expandUnitSymbol(symbol: string): string {
  return symbol
    .split("/")
    .map((part) => UNITS.get(part) ?? part)
    .join("-per-");
}
