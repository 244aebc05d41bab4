import * as fc from "fast-check";
import { expect, it } from "vitest";
import { ROUNDING_MODES } from "../rounding-modes.ts";
import { createRealm } from "./testing/realm.ts";

const { format, observe, global } = createRealm({ keepTrailingZeros: true });

/** The counts of StringIntlMVFromParts. */
function countDigits(source) {
  const [, whole, fraction, exponent] = /(\d+)\.(\d*)e(.*)/.exec(source);
  const significant = (whole + fraction).replace(/^0+/, "");
  return [significant.length || 1 + fraction.length, Math.max(0, fraction.length - exponent)];
}

/** The draft's ToRawFixed and ToRawPrecision: the engine rounds and pads, and we cut zeros as they do. */
function bySteps(source, kind, minimum, maximum, options) {
  const digits = { [`minimum${kind}Digits`]: maximum, [`maximum${kind}Digits`]: maximum };
  const padded = new Intl.NumberFormat("en", { ...options, ...digits }).format(source);
  const [, sign, integer, fraction = "", suffix] = /^(-?)(\d+)(?:\.(\d+))?(%?)$/.exec(padded);
  const [digitCount, fractionDigitCount] = countDigits(source);
  const leadingZeros = /^0*/.exec(integer + fraction)[0].length;
  const isZero = leadingZeros === (integer + fraction).length;
  const kept = {
    Fraction: isZero ? fractionDigitCount : digitCount - integer.length + leadingZeros,
    Significant: isZero ? fractionDigitCount + 1 : digitCount,
  }[kind];
  const cut = Math.max(0, maximum - Math.max(kept, minimum));
  const rest = fraction.replace(new RegExp(`0{0,${cut}}$`), "");
  return `${sign}${integer}${rest && "."}${rest}${suffix}`;
}

it("strings keep exactly the zeros that the draft's steps count", () => {
  const agrees = fc.property(
    fc.stringMatching(/^-?[0019]{1,3}\.[00059]{0,5}e(0|0|1|-2)$/),
    fc.constantFrom("Fraction", "Significant"),
    fc.tuple(fc.integer({ min: 1, max: 2 }), fc.nat(4)),
    fc.record({
      style: fc.constantFrom("decimal", "percent"),
      roundingMode: fc.constantFrom(...ROUNDING_MODES),
      useGrouping: fc.constant(false),
    }),
    (source, kind, [minimum, more], options) => {
      const digits = {
        [`minimum${kind}Digits`]: minimum,
        [`maximum${kind}Digits`]: minimum + more,
      };
      const expected = bySteps(source, kind, minimum, minimum + more, options);
      expect(format(source, { ...options, ...digits })).toBe(expected);
    },
  );
  return fc.assert(agrees, { seed: 402, numRuns: 1500 });
});

it("picks the plural of a large Number by all its digits, as the steps do", () => {
  // CLDR: a French whole number of millions is "many".
  const select = (value) => new global.Intl.PluralRules("fr").select(value);
  expect([1e21, 1e18, 10n ** 21n, 1].map(select)).toEqual(["many", "many", "many", "one"]);
});

const CARRY = { notation: "scientific", maximumFractionDigits: 0, roundingMode: "ceil" };

it.each([
  ["5.0", { minimumIntegerDigits: 2 }, ["05.0", "integer-digits"]],
  ["15.0", { minimumIntegerDigits: 2 }, ["15.0"]],
  ["5", { minimumIntegerDigits: 0 }, ["RangeError", "integer-digits"]],
  ["-9999", CARRY, ["-9E3", "negative-exponent"]],
  [-9999, CARRY, ["-9E3", "negative-exponent"]],
  ["9999", CARRY, ["1E4"]],
])("reports just where %j with %j is not the steps' result", (value, options, expected) => {
  expect(observe(() => format(value, options))).toEqual(expected);
});

it("formats a Number's toLocaleString as format does", () => {
  const { toLocaleString } = global.Number.prototype;
  expect(observe(() => toLocaleString.call(-9999, "en", CARRY))).toEqual([
    "-9E3",
    "negative-exponent",
  ]);
  expect(observe(() => toLocaleString.call("1"))).toEqual(["TypeError"]);
});

it("takes an increment without a count of digits, and reads each option once", () => {
  const reads = [];
  const options = new Proxy(
    { roundingIncrement: 2, signDisplay: "always" },
    { get: (target, name) => (reads.push(name), target[name]) },
  );
  expect(format("3.2", options)).toBe("+4");
  expect(reads).toEqual([...new Set(reads)]);
  expect(format("1.26", { roundingIncrement: 5, minimumFractionDigits: 1 })).toBe("1.5");
  expect(new global.Intl.PluralRules("en", { roundingIncrement: 2 }).select("1")).toBe("other");
  expect(observe(() => format("1", { roundingIncrement: 3 }))).toEqual(["RangeError"]);
});
