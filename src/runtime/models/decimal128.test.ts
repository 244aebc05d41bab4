import { describe, expect, it } from "vitest";
import { decimal128 } from "./decimal128.ts";
import { performer } from "./testing/perform.ts";

const perform = performer(decimal128);

describe("a decimal128 power", () => {
  it("has the special cases of **", () => {
    const values = ["NaN", "Infinity", "-Infinity", "0", "-0", "1", "-1", "4", "-4", "0.25"];
    for (const base of values) {
      for (const exponent of [...values.slice(0, -1), "3", "-3", "0.5", "-0.5"]) {
        expect(Number(String(perform("power", base, exponent))), `${base} ** ${exponent}`).toBe(
          base ** exponent,
        );
      }
    }
  });

  it.each([
    ["10", "-19", "1e-19"],
    ["100", "-3000", "1e-6000"],
    ["2", "1e6000", "Infinity"],
    ["-2", "-1000000000000000000000000000000001", "-0"],
    // 5^49 has 35 digits and ends in 25: a tie, which only an exact root can see.
    ["25", "24.5", "1.776356839400250464677810668945312e+34"],
  ])("%s ** %s is %s", (base, exponent, expected) => {
    expect(String(perform("power", base, exponent))).toBe(expected);
  });
});
