import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  compareNumerals,
  exactNumeral,
  magnitude,
  normalizeNumeral,
  parseNumeral,
  roundNumeral,
  toExponentialString,
  toPlainString,
} from "./numeral.ts";
import { ROUNDING_MODES } from "./rounding-modes.ts";

const settings = { seed: 128, numRuns: 500 };
const texts = fc.stringMatching(/^-?[0-9]{1,4}\.[04599]{1,6}$/);

describe("parseNumeral", () => {
  it.each([
    ["1.20", "120", -2],
    ["+.5", "5", -1],
    ["5.", "5", 0],
    ["007.0E+3", "70", 2],
    ["0.00", "0", -2],
    ["1e-0", "1", 0],
  ])("reads %s with its trailing zeros", (text, digits, exponent) => {
    expect(parseNumeral(text)).toEqual({ kind: "finite", negative: false, digits, exponent });
  });

  it.each(["", ".", "-", "e5", ".e5", "1e", " 1", "1\n", "1_0", "0x1", "1n", "-NaN", "inf", "١"])(
    "refuses %j",
    (text) => {
      expect(parseNumeral(text)).toBeUndefined();
    },
  );

  it("reads or refuses millions of digits without backtracking", () => {
    const long = "1".repeat(3e6);
    expect(parseNumeral(`${long}.${long}x`)).toBeUndefined();
    expect(magnitude(parseNumeral(long))).toBe(3e6 - 1);
    expect(Number.isSafeInteger(parseNumeral(`1e-${long}`).exponent)).toBe(true);
  });
});

describe("roundNumeral", () => {
  it.each(ROUNDING_MODES)("rounds and pads as native Intl does under %s", async (roundingMode) => {
    const native = (options, text) =>
      new Intl.NumberFormat("en", { ...options, roundingMode, useGrouping: false }).format(text);
    const ours = (precision, text) =>
      toPlainString(roundNumeral(parseNumeral(text), { ...precision, roundingMode }));
    const agrees = (text, count) => {
      expect(ours({ fractionDigits: count - 1 }, text)).toBe(
        native({ minimumFractionDigits: count - 1, maximumFractionDigits: count - 1 }, text),
      );
      expect(ours({ significantDigits: count }, text)).toBe(
        native({ minimumSignificantDigits: count, maximumSignificantDigits: count }, text),
      );
    };
    await fc.assert(fc.property(texts, fc.integer({ min: 1, max: 8 }), agrees), {
      ...settings,
      numRuns: 200,
    });
  });

  it("rounds a tiny value, and refuses to pad a huge one", () => {
    const cents = { fractionDigits: 2, roundingMode: "ceil" };
    expect(toPlainString(roundNumeral(parseNumeral("1e-900000000"), cents))).toBe("0.01");
    expect(() => roundNumeral(parseNumeral("1e900000000"), cents)).toThrow(/1,000,000 digits/);
  });
});

describe("numerals", () => {
  it("hold a double's exact value", () => {
    expect(toPlainString(exactNumeral(0.1))).toBe(
      "0.1000000000000000055511151231257827021181583404541015625",
    );
    expect(toPlainString(exactNumeral(-0))).toBe("-0");
    expect(exactNumeral(Number.MIN_VALUE).digits).toBe(String(5n ** 1074n));
  });

  it("compare as the doubles that they came from", async () => {
    const agrees = (a, b) => {
      const expected = a === b ? 0 : Math.sign(a - b);
      expect(compareNumerals(exactNumeral(a), exactNumeral(b))).toBe(expected);
    };
    await fc.assert(fc.property(fc.double(), fc.double(), agrees), settings);
    expect(compareNumerals(parseNumeral("1.20"), parseNumeral("1.2"))).toBe(0);
  });

  it("survive both notations", async () => {
    const survives = (numeral) => {
      expect(parseNumeral(toPlainString(numeral))).toEqual(numeral);
      expect(parseNumeral(toExponentialString(numeral))).toEqual(numeral);
    };
    await fc.assert(fc.property(texts.map(parseNumeral), survives), settings);
  });

  it("lose only their trailing zeros when normalized", () => {
    const normalized = (text) => toExponentialString(normalizeNumeral(parseNumeral(text)));
    expect(["100.0", "-0.00", "0.0120"].map(normalized)).toEqual(["1e+2", "-0e+0", "1.2e-2"]);
  });

  it.each(["1e900000000", "1e-900000000"])("refuse to write %s in full", (text) => {
    expect(() => toPlainString(parseNumeral(text))).toThrow(RangeError);
  });
});
