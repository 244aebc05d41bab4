import { STANDINGS } from "../standings.ts";
import { topic } from "./entry.ts";
import { MODE_OF_2021 } from "./options.ts";

const ROUNDS = {
  options: [
    { name: "maximumFractionDigits", summary: "Places after the point, 0 or more." },
    {
      name: "maximumSignificantDigits",
      summary: "Significant digits, 1 or more. The 2021 playground did not have it.",
    },
    MODE_OF_2021,
  ],
  errors: {
    TypeError:
      "An operand is not a decimal, both maximums are given, or a mode comes with neither.",
    RangeError: "A count is too small or not an integer, or the mode is unknown.",
  },
};

const MIXED = { TypeError: "Decimals are mixed with other values." };
const ADDED = "An addition: the 2021 playground did not have it.";

const ARITHMETIC = Object.entries({
  add: "The sum",
  subtract: "`a` minus `b`",
  multiply: "The product",
  divide: "The quotient",
  remainder: "The remainder, with the sign of `a`",
}).map(([name, result]) => ({
  id: `static-${name}`,
  member: `Decimal.${name}`,
  signature: `${name}(a: Decimal, b: Decimal, options?: object): Decimal`,
  summary: `${result}, rounded as the options say.`,
  ...ROUNDS,
}));

const UNARY_MATH = [
  { name: "abs", summary: "The value without its sign." },
  { name: "floor", summary: "The nearest whole number at or below the value." },
  { name: "ceil", summary: "The nearest whole number at or above the value.", onThisSite: ADDED },
  { name: "trunc", summary: "The value without its fraction.", onThisSite: ADDED },
  {
    name: "round",
    summary: "The nearest whole number. A tie goes towards positive infinity, as for a Number.",
    onThisSite: ADDED,
  },
  { name: "log10", summary: "The base-10 logarithm, rounded to 34 digits." },
].map(({ name, ...text }) => ({
  id: `math-${name}`,
  member: `Math.${name}`,
  signature: `${name}(value: Decimal): Decimal`,
  ...text,
}));

const EXTREMES = Object.entries({ min: "smallest", max: "largest" }).map(([name, which]) => ({
  id: `math-${name}`,
  member: `Math.${name}`,
  signature: `${name}(...values: Decimal[]): Decimal`,
  summary: `The ${which} value, or NaN if any is NaN.`,
  errors: MIXED,
  onThisSite: ADDED,
}));

/** The functions of `Decimal` and `Math` that take decimals where operators are on. */
export const STATICS = topic(
  { page: "/reference/decimal/operators/", standing: STANDINGS.operators },
  [
    {
      id: "static-round",
      member: "Decimal.round",
      signature: "round(value: Decimal, options: object): Decimal",
      summary:
        "Rounds to a count of places or of significant digits. The options must give one of the two.",
      ...ROUNDS,
    },
    ...ARITHMETIC,
    {
      id: "static-pow",
      member: "Decimal.pow",
      signature: "pow(base: Decimal, power: Decimal | number, options?: object): Decimal",
      summary:
        "The power, rounded as the options say. A Number as `power` must be whole, and 0 or more.",
      ...ROUNDS,
    },
    ...UNARY_MATH,
    {
      id: "math-pow",
      member: "Math.pow",
      signature: "pow(base: Decimal, power: Decimal): Decimal",
      summary: "The same as `base ** power`.",
      errors: MIXED,
    },
    ...EXTREMES,
  ],
);
