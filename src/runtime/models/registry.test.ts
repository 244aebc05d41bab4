import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createDecimalType } from "../decimal/create-decimal.ts";
import { isModelId, MODELS } from "./registry.ts";

it("knows its models, and not an object's inherited keys", () => {
  expect(Object.keys(MODELS).every(isModelId)).toBe(true);
  expect(["toString", "", undefined].some(isModelId)).toBe(false);
});

describe.each(Object.entries(MODELS))("under %s", (_, model) => {
  const { Decimal } = createDecimalType(model);
  const decimals = fc
    .tuple(fc.bigInt(-(10n ** 36n), 10n ** 36n), fc.integer({ min: -60, max: 30 }))
    .map(([coefficient, exponent]) => new Decimal(`${coefficient}e${exponent}`));
  const holds = (law) =>
    fc.assert(fc.property(decimals, decimals, law), { seed: 128, numRuns: 300 });

  it("a value survives toString", () => {
    return holds(
      (x) => new Decimal(String(x)).equals(x) && String(new Decimal(String(x))) === String(x),
    );
  });

  it("addition and multiplication commute, digit for digit", () => {
    return holds((x, y) => `${x.add(y)} ${x.multiply(y)}` === `${y.add(x)} ${y.multiply(x)}`);
  });

  it("floor and ceil enclose a value", () => {
    return holds(
      (x) => x.round(3, "floor").lessThanOrEqual(x) && x.lessThanOrEqual(x.round(3, "ceil")),
    );
  });

  it("a remainder is smaller than its divisor", () => {
    return holds((x, y) => y.exponent() === -Infinity || x.remainder(y).abs().lessThan(y.abs()));
  });
});
