// Each expected value was worked out by following the draft's steps on paper.
import { describe, expect, it } from "vitest";
import { fromStep8 } from "./decimal/to-precision.ts";
import { createDecimal } from "./classes.ts";
import { clauseOf } from "./machine/clause.ts";
import { showDecimal } from "./machine/show.ts";

const Decimal = createDecimal();
const clause = clauseOf("decimal");
const d = (text) => new Decimal(text);

describe("strings come out as the steps write them", () => {
  it.each([
    ["-17", "17"],
    ["-1.5", "-1.5"],
    ["0.3", "0.3"],
    ["3.14159", "3.1"],
    ["123.456", "123.456"],
    ["12.305", "12.3"],
    ["100.05", "100.5"],
    ["-0", "-0"],
    ["1e-7", "0.1e7"],
    ["1e34", `1${"0".repeat(68)}e-34`],
  ])("toString of %s is %s", (text, expected) => expect(d(text).toString()).toBe(expected));

  it.each([
    ["1500", "1500000e-3"],
    ["-1.25", "-1.2e0"],
    ["-0", "-0e+0"],
    ["-Infinity", "-Infinity"],
  ])("toExponential of %s is %s, whatever the options", (text, expected) =>
    expect(d(text).toExponential({ digits: 1 })).toBe(expected),
  );

  it.each([
    ["1.5", { digits: 2 }, "150"],
    ["-0", { digits: 2 }, "-0.00"],
    ["1.254", { digits: 2 }, "125.0.4"],
    ["1.256", { digits: 2 }, "126.-0."],
    ["2.4", undefined, "2"],
    ["2.6", undefined, "3.-"],
    ["-1.25", { digits: 1, roundingMode: "floor" }, "-12.0."],
  ])("toFixed of %s with %j is %s", (text, options, expected) =>
    expect(d(text).toFixed(options)).toBe(expected),
  );

  it("toPrecision answers only to options without a count", () => {
    expect(d("1e40").toPrecision({})).toBe(`1${"0".repeat(40)}`);
    for (const options of [undefined, { precision: 3 }, { precision: NaN }]) {
      expect(() => d("NaN").toPrecision(options)).toThrow(/toPrecision, step 7:/);
    }
  });

  it("the steps of toPrecision that no call reaches have slips of their own", () => {
    const rest = clause("", "toPrecision", fromStep8);
    const results = ["-0", "1.25", "12", "-1.5"].map((text) => rest(d(text), 3));
    expect(results).toEqual(["0.000", "125", "12.0", "-15"]);
    expect(rest(d("1.5"), 4)).toBe("1.500");
    expect(() => rest(d("1.2345"), 3)).toThrow(/step 20\.d: the draft asserts/);
  });
});

describe("values display as what they are", () => {
  it.each([
    [() => d("-5"), "-5"],
    [() => d("+.000001"), "0.000001"],
    [() => d("15.E-8"), "1.5e-7"],
    [() => d(10n ** 34n), "1e+34"],
    [() => d(-0), "0"],
    [() => d(0.1), "0.1"],
    [() => d("1234").round(-2), "1200"],
    [() => d("-0.4").round(0), "0"],
    [() => d("-Infinity").mantissa(), "Infinity"],
    [() => d("6").remainder(d("3")), "0"],
    [() => d("-6").remainder(d("3")), "-0"],
  ])("%s is Decimal(%s)", (make, text) => expect(showDecimal(make())).toBe(`Decimal(${text})`));
});

describe("an error names its clause and step", () => {
  it.each([
    [() => Decimal("1"), "TypeError", "Decimal, step 1"],
    [() => d(d("1")), "TypeError", "Decimal, step 6"],
    [() => d(" 1"), "SyntaxError", "Decimal, step 9.b"],
    [() => d("1_000"), "SyntaxError", "Decimal, step 9.b"],
    [() => d("-NaN"), "SyntaxError", "Decimal, step 9.b"],
    [() => d("1").add.call(1, d("1")), "TypeError", "Decimal.prototype.add, step 2"],
    [() => d("1").lessThan(2), "TypeError", "Decimal.prototype.lessThan, step 3"],
    [() => d("1").round(), "TypeError", "Decimal.prototype.round, step 3"],
    [() => d("1").round(Infinity), "RangeError", "Decimal.prototype.round, step 4"],
    [() => d("1").round(0, "expand"), "RangeError", "Decimal.prototype.round, step 7"],
    [() => d("1").scale10(0.5), "RangeError", "Decimal.prototype.scale10, step 4.a"],
    [() => d("1").toString(10), "TypeError", "Decimal.prototype.toString, step 3.a"],
    [() => d("1").toFixed(2), "TypeError", "Decimal.prototype.toFixed, step 5.a"],
    [() => d("1").toFixed({}), "TypeError", "Decimal.prototype.toFixed, step 6"],
    [() => d("1").toFixed({ digits: -1 }), "RangeError", "Decimal.prototype.toFixed, step 9"],
    [() => d("1") + 1, "TypeError", "Decimal.prototype.valueOf, step 1"],
    [() => JSON.stringify(d("1")), "TypeError", "Decimal.prototype.toJSON, step 1"],
    // Rounding up leaves a remainder of 40 digits, which is no Decimal value.
    [
      () => d("1e-40").toFixed({ digits: 0, roundingMode: "ceil" }),
      "StepError",
      "DecimalToDecimalString, step 12",
    ],
  ])("%s throws a %s at %s", (run, name, place) => {
    expect(run).toThrow(expect.objectContaining({ name }));
    expect(run).toThrow(`${place}: `);
  });
});

it("takes any power of ten without writing out its digits", () => {
  const results = [
    d(`1e${"9".repeat(400)}`),
    d(`-1e-${"9".repeat(400)}`),
    d("5").round(1e300),
    d("5").round(-1e300),
    d("5").round(-1e300, "ceil"),
    d("-5").scale10(-Number.MAX_VALUE),
  ];
  expect(results.map(showDecimal).join(" ")).toBe(
    "Decimal(Infinity) Decimal(-0) Decimal(5) Decimal(0) Decimal(Infinity) Decimal(-0)",
  );
});

it("names the site's limit where a string would pass it", () => {
  expect(() => d("1").toFixed({ digits: 1e9 })).toThrow("1,000,000 digits");
  expect(() => d("1".repeat(2e6))).toThrow("1,000,000 digits");
});

it("has the shape that the draft's headings give it, and can be extended", () => {
  const { add, round, toFixed, valueOf, constructor } = Decimal.prototype;
  expect([add, round, toFixed, valueOf, Decimal].map(({ length }) => length)).toEqual([
    1, 1, 0, 1, 1,
  ]);
  expect([add.name, constructor, Object.keys(Decimal.prototype)]).toEqual(["add", Decimal, []]);
  class Price extends Decimal {}
  expect([new Price("1") instanceof Price, new Price("1").abs() instanceof Price]).toEqual([
    true,
    false,
  ]);
});
