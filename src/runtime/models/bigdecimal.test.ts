import { describe, expect, it } from "vitest";
import { createDecimalType } from "../decimal/create-decimal.ts";
import { bigdecimal } from "./bigdecimal.ts";
import { performer } from "./testing/perform.ts";

const { Decimal } = createDecimalType(bigdecimal);
const d = (source) => new Decimal(source);
const perform = performer(bigdecimal);

describe("the bigdecimal model", () => {
  it("finds the end of the longest quotient that a divisor allows", () => {
    expect(
      d(1)
        .divide(d(2n ** 3000n))
        .equals(d(`${5n ** 3000n}e-3000`)),
    ).toBe(true);
  });

  it("multiplies long operands exactly", () => {
    expect(
      d(-(3n ** 9000n))
        .multiply(d(7n ** 9000n))
        .toFixed(),
    ).toBe(String(-(21n ** 9000n)));
  });

  it.each([
    [3, { maximumFractionDigits: 4 }, "0.6667"],
    [30000, { maximumSignificantDigits: 2, roundingMode: "floor" }, "0.000066"],
    [30000, { maximumFractionDigits: 1, roundingMode: "expand" }, "0.1"],
    [8, { maximumFractionDigits: 1e9 }, "0.25"],
  ])("divides 2 by %s with %j", (divisor, options, expected) => {
    expect(String(d(2).divide(d(divisor), options))).toBe(expected);
  });

  it.each([
    [() => d(1).divide(d(3)), RangeError, /maximumFractionDigits/],
    [() => d(1).divide(d(3), 2), TypeError, /maximumFractionDigits/],
    [() => d(1).divide(d(3), { maximumSignificantDigits: 0 }), RangeError, /1 or more/],
    [
      () => d(1).divide(d(3), { maximumFractionDigits: 1, maximumSignificantDigits: 1 }),
      TypeError,
      /not both/,
    ],
    [() => d(1).divide(d(0)), RangeError, /by zero/],
    [() => d(NaN), RangeError, /finite/],
    [() => d("1e9999999999999999999"), RangeError, /exponent/],
    [() => perform("power", "2", "0.5"), RangeError, /integer exponent/],
  ])("explains why it refuses %s", (call, Failure, advice) => {
    expect(call).toThrow(Failure);
    expect(call).toThrow(advice);
  });

  it.each([
    ["10", "-19", "1e-19"],
    ["10", "1e14", "1e+100000000000000"],
    ["-1", "1e900000000", "1"],
    ["6.25", "-1.5", "0.064"],
  ])("raises %s to %s exactly", (base, exponent, expected) => {
    expect(String(perform("power", base, exponent))).toBe(expected);
  });

  it("holds exactly a million digits", () => {
    expect(d("1e1000000").subtract(d(1)).toFixed()).toBe("9".repeat(1e6));
  });

  it.each([
    () => d("1".repeat(1e6 + 1)),
    () => d("1e1000000").add(d(1)),
    () => d("1e900000000").add(d(1)),
    () => d("1e900000000").remainder(d(7)),
    () => d("1e900000000").toFixed(),
    () => d("3".repeat(6e5)).multiply(d("7".repeat(6e5))),
    () => d(1).divide(d(3), { maximumFractionDigits: 1e9 }),
    () => perform("power", "2", "1e9"),
  ])("names the digit limit for %s", (call) => {
    expect(call).toThrow(/1,000,000 digits/);
  });
});
