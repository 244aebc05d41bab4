import DecimalJs from "decimal.js";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as digits from "./digits.ts";
import { decimal, invert, multiply } from "./fraction.ts";
import * as short from "./short-decimals.ts";

const Wide = DecimalJs.clone({ precision: 400, rounding: DecimalJs.ROUND_HALF_UP, toExpNeg: -7 });
const settings = { seed: 128, numRuns: 5000 };

const integer = (most) =>
  fc
    .tuple(
      fc.integer({ min: 1, max: most }),
      fc.bigInt(1n, 10n ** 50n),
      fc.constantFrom(1n, 5n, 125n),
    )
    .map(([length, bits, factor]) => (bits % 10n ** BigInt(length) || 1n) * factor);
const signed = (most) =>
  fc.tuple(integer(most), fc.boolean()).map(([n, minus]) => (minus ? -n : n));

test("a fraction is rounded and written as decimal.js does it with 400 digits", async () => {
  const divisor = fc.oneof(fc.constant(1n), integer(3), integer(25));
  const parts = [
    signed(45),
    divisor,
    fc.integer({ min: -60, max: 5 }),
    fc.integer({ min: 0, max: 30 }),
  ];
  const property = fc.property(...parts, (top, bottom, exponent, count) => {
    const value = multiply(decimal(top, exponent), invert(decimal(bottom, 0)));
    const wide = new Wide(`${top}e${exponent}`).div(`${bottom}`);
    expect(digits.toNearestNumber(value)).toBe(wide.toNumber());
    expect(digits.toText(digits.toDecimal128(value))).toBe(
      `${wide.toSD(34, DecimalJs.ROUND_HALF_EVEN)}`,
    );
    expect(digits.toExponential(value, count)).toBe(wide.toExponential(count));
    expect(digits.toPrecision(value, count + 1)).toBe(wide.toPrecision(count + 1));
    if (wide.abs().lt(1e21)) expect(digits.toFixed(value, count)).toBe(wide.toFixed(count));
  });
  await fc.assert(property, settings);
});

test("short decimals give the exact result, or none", async () => {
  const number = fc
    .tuple(signed(12), fc.integer({ min: -14, max: 3 }))
    .map(([top, exponent]) => Number(`${top}e${exponent}`));
  let answered = 0;
  const property = fc.property(number, number, fc.nat(10), (left, right, count) => {
    for (const [name, method] of [
      ["add", "plus"],
      ["multiply", "times"],
      ["divide", "div"],
    ]) {
      const result = short[name](left, right);
      if (Number.isNaN(result)) continue;
      answered++;
      expect(`${new Wide(result)}`).toBe(`${new Wide(left)[method](right)}`);
    }
    expect([undefined, new Wide(left).toFixed(count)]).toContain(short.toFixed(left, count));
  });
  await fc.assert(property, settings);
  expect(answered).toBeGreaterThan(2000);
});
