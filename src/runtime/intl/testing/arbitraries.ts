import * as fc from "fast-check";
import { ROUNDING_MODES } from "../../rounding-modes.ts";

/** Chosen for their plural rules, grouping, digits, direction and compact patterns. */
const LOCALES = (
  "en en-IN de de-AT de-CH fr es it pt pt-PT nl ru uk pl cs sl hr lt lv ro is mk da cy ga br mt " +
  "ar ar-EG he fa ur hi bn mr si my ja ko zh zh-TW th sw fil tr ka kk am"
).split(" ");

export const locale = fc.constantFrom(...LOCALES);

const oneOf = (...values) => fc.constantFrom(...values);
const digits = (maxLength) =>
  fc.string({ unit: oneOf(..."0000111299534678"), maxLength, size: "max" });

/** A decimal string, rich in zeros, ones, nines and ties. */
export function decimalString(integerDigits, fractionDigits) {
  return fc
    .tuple(oneOf("", "", "-"), digits(integerDigits), digits(fractionDigits))
    .map(([sign, integer, fraction]) => `${sign}${integer || "0"}${fraction && `.${fraction}`}`);
}

const bounds = (kind, min, max) =>
  fc
    .tuple(fc.integer({ min, max }), fc.integer({ min, max }), oneOf("both", "minimum", "maximum"))
    .map(([a, b, which]) => ({
      ...(which !== "maximum" && { [`minimum${kind}Digits`]: Math.min(a, b) }),
      ...(which !== "minimum" && { [`maximum${kind}Digits`]: Math.max(a, b) }),
    }));

export const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const some = (model) => fc.record(model, { requiredKeys: [] });

export const digitOptions = merged(
  fc.oneof(fc.constant({}), bounds("Fraction", 0, 6), bounds("Significant", 1, 8)),
  some({
    roundingMode: oneOf(...ROUNDING_MODES),
    trailingZeroDisplay: oneOf("auto", "stripIfInteger"),
    minimumIntegerDigits: oneOf(1, 1, 2, 5),
  }),
);

export const incrementOptions = fc
  .tuple(
    oneOf(2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000),
    fc.nat(5),
    oneOf(...ROUNDING_MODES),
  )
  .map(([roundingIncrement, count, roundingMode]) => ({
    roundingIncrement,
    roundingMode,
    minimumFractionDigits: count,
    maximumFractionDigits: count,
  }));

export const priorityOptions = merged(
  bounds("Fraction", 0, 6),
  bounds("Significant", 1, 8),
  fc.record({
    roundingPriority: oneOf("auto", "morePrecision", "lessPrecision"),
    trailingZeroDisplay: oneOf("auto", "stripIfInteger"),
  }),
);

export const styleOptions = merged(
  fc.oneof(
    fc.constant({}),
    fc.constant({ style: "percent" }),
    fc.record({
      style: oneOf("currency"),
      currency: oneOf("USD", "EUR", "JPY", "KWD", "CHF"),
      currencyDisplay: oneOf("symbol", "narrowSymbol", "code", "name", "name"),
      currencySign: oneOf("standard", "accounting"),
    }),
    fc.record({
      style: oneOf("unit"),
      unit: oneOf("meter", "day", "kilogram", "percent", "celsius", "mile-per-hour"),
      unitDisplay: oneOf("long", "long", "short", "narrow"),
    }),
  ),
  some({
    signDisplay: oneOf("auto", "always", "never", "exceptZero", "negative"),
    useGrouping: oneOf(false, "auto", "always", "min2"),
    numberingSystem: oneOf("arab", "deva", "hanidec"),
  }),
);

export const notationOptions = oneOf(
  {},
  { notation: "scientific" },
  { notation: "engineering" },
  { notation: "compact" },
  { notation: "compact", compactDisplay: "long" },
);

const formatOptions = merged(styleOptions, notationOptions, digitOptions);

/** Short enough for a Number to hold, and for ICU to get its plural right. */
export const shortDecimal = fc.oneof(
  decimalString(2, 2),
  decimalString(8, 6),
  decimalString(15, 0),
  decimalString(0, 12),
);

/** ICU names the unit of "82M" after the digits that it rounded away, so it is no oracle there. */
export const exactFormatOptions = formatOptions.filter(
  ({ notation, style, currencyDisplay }) =>
    notation !== "compact" || !style || (style === "currency" && currencyDisplay !== "name"),
);

/** Compact notation in every style, without rounding. */
export const unroundedCompactOptions = merged(
  styleOptions,
  fc.record({
    notation: oneOf("compact"),
    compactDisplay: oneOf("short", "long"),
    maximumSignificantDigits: oneOf(21),
  }),
);

/** Checks a property on the same cases in every run. */
export function check(numRuns, ...parts) {
  return fc.assert(fc.property(...parts), { seed: 402, numRuns });
}
