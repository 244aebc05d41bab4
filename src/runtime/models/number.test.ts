import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createDecimalType } from "../decimal/create-decimal.ts";
import { number } from "./number.ts";

const { Decimal } = createDecimalType(number);
const d = (source) => new Decimal(source);

describe("the number model", () => {
  it("writes as Number does, ties and large values included", () => {
    expect([
      d("8.075").toFixed(2),
      d("2.5").toFixed(0),
      d("1e21").toFixed(2),
      String(d("-0")),
    ]).toEqual(["8.07", "3", "1e+21", "0"]);
  });

  it("rounds the exact binary value when a mode is named, as Number does under halfExpand", async () => {
    const roundingMode = "halfExpand";
    const agrees = (double, digits) => {
      expect(d(double).toPrecision({ digits, roundingMode })).toBe(double.toPrecision(digits));
      expect(d(double).toExponential({ digits, roundingMode })).toBe(double.toExponential(digits));
    };
    await fc.assert(fc.property(fc.double(), fc.integer({ min: 1, max: 100 }), agrees), {
      seed: 128,
      numRuns: 500,
    });
  });

  it("goes past Number's hundred digits", () => {
    expect(d("0.5").toFixed(101)).toBe("0.5".padEnd(103, "0"));
  });
});
