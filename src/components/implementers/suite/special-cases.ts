// Binary and decimal floating point agree on these values, so Number's own operators give the answers.
import {
  ARITHMETIC,
  COMPARISON_NAMES,
  COMPARISONS,
  conversionCase,
  d,
  methodCase,
  RANGE_ERROR,
  sourceOf,
  type Case,
  type DecimalValue,
  type Method,
  type Outcome,
  type Value,
} from "./case.ts";

const VALUES = [NaN, Infinity, -Infinity, 0, -0, 1, -1, 2, -2];

const OPERATORS: Record<(typeof ARITHMETIC)[number], (x: number, y: number) => number> = {
  add: (x, y) => x + y,
  subtract: (x, y) => x - y,
  multiply: (x, y) => x * y,
  divide: (x, y) => x / y,
  remainder: (x, y) => x % y,
};

const decimalOf = (x: number): DecimalValue => d(sourceOf(x));

function casesOf(x: number): Case[] {
  const text = sourceOf(x);
  const on = (method: Method, values: Value[], expected: Outcome): Case =>
    methodCase("special-values", method, text, values, expected);
  const isFinite = Number.isFinite(x);
  // Unlike a Number, a Decimal writes the sign of its zero.
  const signed = (digits: string): string => (Object.is(x, -0) ? `-${digits}` : digits);

  return [
    ...VALUES.flatMap((y) => [
      ...ARITHMETIC.map((name) => on(name, [decimalOf(y)], decimalOf(OPERATORS[name](x, y)))),
      ...COMPARISON_NAMES.map((name) =>
        on(name, [decimalOf(y)], COMPARISONS[name](x === y ? 0 : Math.sign(x - y))),
      ),
    ]),
    on("isNaN", [], Number.isNaN(x)),
    on("isFinite", [], isFinite),
    on("abs", [], decimalOf(Math.abs(x))),
    on("negate", [], decimalOf(-x)),
    on("exponent", [], Math.floor(Math.log10(Math.abs(x)))),
    on("mantissa", [], decimalOf(x)),
    on("round", [0], decimalOf(x)),
    on("scale10", [2], decimalOf(x * 100)),
    on("toString", [], text),
    on("toExponential", [], signed(x.toExponential())),
    on("toFixed", [{ digits: 2 }], signed(x.toFixed(2))),
    on("toPrecision", [{ precision: 3 }], signed(x.toPrecision(3))),
    conversionCase("special-values", "Number", d(text), x),
    conversionCase("special-values", "BigInt", d(text), isFinite ? BigInt(x) : RANGE_ERROR),
    // The constructor reads a Number through its string, in which -0 has no sign.
    conversionCase("special-values", "Decimal", x, d(String(x))),
  ];
}

export const SPECIAL_CASES = VALUES.flatMap(casesOf);
