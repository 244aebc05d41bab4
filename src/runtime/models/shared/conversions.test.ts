import DecimalJs from "decimal.js";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { scaledToDraftString } from "./draft-string.ts";
import { nearestNumber, scaled } from "./scaled.ts";
import { digitsOf } from "./write-digits.ts";

const Reference = DecimalJs.clone({ toExpNeg: -7, toExpPos: 34 });

const coefficient = fc
  .tuple(fc.integer({ min: 1, max: 40 }), fc.bigInt(1n, 10n ** 40n), fc.nat(6))
  .map(([length, digits, zeros]) => (digits % 10n ** BigInt(length) || 1n) * 10n ** BigInt(zeros));
const exponent = fc.oneof(fc.integer({ min: -45, max: 10 }), fc.integer({ min: -400, max: 400 }));

test("a value is written as decimal.js writes it, and converts as its text does", async () => {
  const property = fc.property(fc.boolean(), coefficient, exponent, (negative, whole, power) => {
    const [value, text] = [
      scaled(negative, whole, power),
      `${negative ? "-" : ""}${whole}e${power}`,
    ];
    expect(digitsOf(whole, value.length)).toBe(`${whole}`);
    expect(scaledToDraftString(value)).toBe(new Reference(text).toString());
    expect(nearestNumber(value)).toBe(Number(text));
  });
  await fc.assert(property, { seed: 128, numRuns: 20_000 });
});

test("a tie between two Numbers goes to the even one, and a hair beside it does not", async () => {
  const property = fc.property(
    fc.bigInt(2n ** 52n, 2n ** 53n - 1n),
    fc.integer({ min: 1, max: 60 }),
    fc.constantFrom(-1n, 0n, 1n),
    (significand, places, hair) => {
      const whole = (2n * significand + 1n) * 5n ** BigInt(places) * 1000n + hair;
      expect(nearestNumber(scaled(false, whole, -places - 3))).toBe(
        Number(`${whole}e${-places - 3}`),
      );
    },
  );
  await fc.assert(property, { seed: 128, numRuns: 5000 });
});
