import { describe, expect, it } from "vitest";
import { parseNumeral } from "../../numeral.ts";
import * as any from "../testing/arbitraries.ts";
import { formatNumeralToParts, joinParts } from "./format-numeral.ts";

const format = (text, options?, locale = "en", precision?) =>
  joinParts(formatNumeralToParts(parseNumeral(text), locale, options, precision));

function agrees(locale, options, text) {
  const expected = new Intl.NumberFormat(locale, options).formatToParts(text);
  expect(formatNumeralToParts(parseNumeral(text), locale, options)).toEqual(expected);
}

const meters = { style: "unit", unit: "meter", unitDisplay: "long" };

describe("where native Intl is exact, the parts are the same", () => {
  it("in every style and notation", () =>
    any.check(2000, any.locale, any.exactFormatOptions, any.shortDecimal, agrees));

  it("for the names of units in compact notation", () =>
    any.check(700, any.locale, any.unroundedCompactOptions, any.shortDecimal, agrees));

  it("with rounding increments", () =>
    any.check(
      500,
      any.locale,
      any.merged(any.styleOptions, any.incrementOptions),
      any.shortDecimal,
      agrees,
    ));

  it("with rounding priorities", () =>
    any.check(
      500,
      any.locale,
      any.merged(any.notationOptions, any.priorityOptions),
      any.shortDecimal,
      agrees,
    ));

  it("for 120 digits", () => {
    const options = any.exactFormatOptions
      .filter(({ style, currencyDisplay }) => style !== "unit" && currencyDisplay !== "name")
      .filter(({ compactDisplay }) => compactDisplay !== "long");
    return any.check(500, any.locale, options, any.decimalString(60, 60), agrees);
  });

  it.each(["NaN", "Infinity", "-Infinity", "-0"])("for %s", (text) =>
    any.check(50, any.locale, any.exactFormatOptions, (locale, options) =>
      agrees(locale, options, text),
    ),
  );

  it.each(["en", "en-IN", "de-CH", "ar-EG"])("for a BigInt beyond any Number, in %s", (locale) => {
    const expected = new Intl.NumberFormat(locale).format(7n ** 3000n);
    expect(format(String(7n ** 3000n), {}, locale)).toBe(expected);
  });
});

describe("beyond native Intl", () => {
  it("shows exponents of any size", () => {
    expect(format("9.9996e6143", { notation: "scientific" })).toBe("1E6144");
    expect(format("-1.5e-6175", { notation: "engineering" }, "de")).toBe("-150E-6177");
    expect(format("1e900000000", { notation: "scientific", style: "percent" })).toBe(
      "1E900000002%",
    );
  });

  it("rounds a value far below any Number as the small positive value that it is", () => {
    expect(format("1e-900000000", { roundingMode: "ceil" })).toBe("0.001");
    expect(format("1e-400", { maximumSignificantDigits: 1 })).toBe(`0.${"0".repeat(399)}1`);
  });

  it("keeps counting in the largest compact unit", () => {
    expect(format("1e400", { notation: "compact", useGrouping: false })).toBe(
      `1${"0".repeat(388)}T`,
    );
  });

  it("keeps the compact unit that the steps choose, however far an increment rounds", () => {
    const options = { notation: "compact", maximumFractionDigits: 0, roundingIncrement: 5000 };
    expect(format("1234", { ...options, roundingMode: "ceil" })).toBe("5000K");
    expect(format("1234", options)).toBe("0K");
    expect(format("-1234", { ...options, signDisplay: "exceptZero" })).toBe("0K");
    expect(format("1234", { ...options, compactDisplay: "long" }, "pl")).toBe("0 tysięcy");
  });

  it("shows more than 100 fraction digits of an amount", () => {
    const fraction = "1234567890".repeat(30);
    expect(format(`0.${fraction}`, {}, "de", "amount")).toBe(`0,${fraction}`);
  });

  it("names units and currencies after every digit", () => {
    expect(format("1000000000000000000001", meters)).toMatch(/001 meters$/);
    expect(format("12345678901234567890121", meters, "ru")).toMatch(/121 метр$/);
    expect(format(`1.${"0".repeat(30)}1`, meters, "es", "amount")).toMatch(/1 metros$/);
    const rubles = { style: "currency", currency: "RUB", currencyDisplay: "name" };
    expect(format(`${"9".repeat(400)}22`, rubles, "ru", "amount")).toMatch(/22 российских рубля$/);
  });

  it("names the unit of a compact number after the value shown", () => {
    expect(format("21001", { ...meters, notation: "compact", compactDisplay: "long" }, "ru")).toBe(
      "21 тысяча метров",
    );
    expect(format("1e18", { ...meters, notation: "compact" }, "fr")).toMatch(/mètres$/);
  });

  it("writes exponents in digits beyond the basic plane", () => {
    expect(format("1.5e12", { notation: "scientific", numberingSystem: "mathbold" })).toBe(
      "𝟏.𝟓E𝟏𝟐",
    );
  });

  it("refuses to write out more digits than the limit", () => {
    expect(() => format("1e900000000")).toThrow(/1,000,000 digits/);
    expect(() => format("1e900000000", { notation: "compact" })).toThrow(RangeError);
    expect(() => format("1e-900000000", {}, "en", "amount")).toThrow(RangeError);
  });
});
