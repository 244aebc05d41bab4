import { describe, expect, it } from "vitest";
import { createDecimalType } from "../decimal/create-decimal.ts";
import { DEFAULT_MODEL, MODELS } from "../models/registry.ts";
import { createDecimalAmountType } from "./decimal-amount.ts";

describe.each(Object.entries(MODELS))("under %s", (_, model) => {
  const type = createDecimalType(model);
  const { DecimalAmount, describe: display } = createDecimalAmountType(type);

  it.each([
    ["6.200", [4, 3, 2]],
    ["100", [3, 0, 0]],
    ["1.2e3", [2, 0, 0]],
    ["-0.0050", [2, 4, 1]],
    ["0.00", [3, 2, 2]],
  ])("%s has the significant, fractional and trailing digits %j", (text, counts) => {
    const { significantDigits, fractionalDigits, trailingZeroes } = DecimalAmount.from(text);
    expect([significantDigits, fractionalDigits, trailingZeroes]).toEqual(counts);
  });

  it.each([
    ["6.200", { significantDigit: 3 }, "6.20"],
    ["6.200", { trailingZero: 1 }, "6.20"],
    ["6.200", { fractionalDigit: 0 }, "6"],
    ["6.200", { fractionDigit: 40 }, `6.2${"0".repeat(39)}`],
    ["6.200", { unit: "kg" }, "6.200"],
    ["42", { trailingZeroes: 4 }, "42.0000"],
    ["42.99", { fractionalDigits: 1 }, "43.0"],
    ["2.25", { fractionDigits: 1 }, "2.2"],
    ["-2.25", { fractionDigits: 1, roundingMode: "floor" }, "-2.3"],
    ["9.99", { significantDigits: 2 }, "10"],
    ["1234", { significantDigits: 2 }, "1200"],
    ["0", { significantDigits: 3 }, "0.00"],
  ])("%s with %j is %s", (text, options, expected) => {
    expect(DecimalAmount.from(text).with(options).toString()).toBe(expected);
  });

  it("rounds as the model's decimals do", () => {
    const rounded = new type.Decimal("8.075").round(2);
    expect(new DecimalAmount("8.075", 2).toDecimal().equals(rounded)).toBe(true);
  });

  it("is made with or without new, from text, numbers, decimals and amounts", () => {
    const sources = ["1.5", 1.5, new type.Decimal("1.5"), DecimalAmount.from("1.5")];
    for (const amount of sources.flatMap((x) => [new DecimalAmount(x, 2), DecimalAmount(x, 2)])) {
      expect([String(amount), amount.constructor]).toEqual(["1.50", DecimalAmount]);
    }
    class Price extends DecimalAmount {}
    expect(new Price("1.50")).toBeInstanceOf(Price);
  });

  it("keeps a unit or a currency until it is given another", () => {
    const weight = DecimalAmount.from("5.613").with({ unit: "kg" }).with({ significantDigit: 5 });
    expect(display(weight)).toBe('Decimal.Amount("5.6130", { unit: "kilogram" })');
    expect(weight.with({ unit: "km/h" }).unit).toBe("kilometer-per-hour");
    expect(weight.with({ unit: "EUR" })).toMatchObject({ unit: undefined, currency: "EUR" });
  });

  it("is displayed with its precision", () => {
    expect(display(new DecimalAmount("1234", { significantDigits: 2 }))).toBe(
      'Decimal.Amount("1.2e+3")',
    );
    expect(display(new type.Decimal("1"))).toBeUndefined();
  });

  it.each([
    [undefined, TypeError],
    [{ fractionDigits: 1, significantDigits: 3 }, RangeError],
    [{ fractionDigits: -1 }, RangeError],
    [{ fractionDigits: "1" }, TypeError],
    [{ significantDigits: 0 }, RangeError],
    [{ fractionDigits: 1e9 }, RangeError],
    [{ roundingMode: "up" }, RangeError],
    [{ unit: "" }, RangeError],
    [{ currency: "euro" }, RangeError],
    [{ unit: "kg", currency: "EUR" }, RangeError],
  ])("rejects with(%j)", (options, error) => {
    expect(() => DecimalAmount.from("1.5").with(options)).toThrow(error);
  });

  it("refuses a zero with more digits than the limit", () => {
    expect(() => DecimalAmount.from("0e-900000000")).toThrow(/1,000,000 digits/);
  });

  it("has no arithmetic", () => {
    expect(() => DecimalAmount.from("1") * 2).toThrow(/toDecimal/);
  });
});

it("holds only what a Decimal128 holds", () => {
  const { DecimalAmount } = createDecimalAmountType(createDecimalType(MODELS[DEFAULT_MODEL]));
  expect(String(DecimalAmount.from(`0.${"6".repeat(40)}`))).toBe(`0.${"6".repeat(33)}7`);
  expect(String(DecimalAmount.from("1e9999").with({ fractionDigits: 2 }))).toBe("Infinity");
});

it("rounds the exact double under the number model, as round does", () => {
  // The double nearest 0.11 is 0.11000000000000000055…
  const { DecimalAmount } = createDecimalAmountType(createDecimalType(MODELS.number));
  const rounded = (roundingMode) => DecimalAmount("0.11", { fractionDigits: 2, roundingMode });
  expect(["ceil", "floor", "halfEven"].map(rounded).join()).toBe("0.12,0.11,0.11");
});
