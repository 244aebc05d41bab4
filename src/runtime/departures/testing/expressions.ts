import * as fc from "fast-check";
import { ROUNDING_MODES } from "../../rounding-modes.ts";

export const SETTINGS = {
  seed: Number(process.env.DEPARTURES_SEED ?? 11),
  numRuns: Number(process.env.DEPARTURES_RUNS ?? 150),
};

// Arbitrary expressions as source text, so that a counterexample can be pasted into the playground.

export const words = (text) => fc.constantFrom(...text.split(" "));
export const mostly = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 5 }, odd);
export const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const run = (unit, maxLength) => fc.string({ unit, minLength: 1, maxLength, size: "max" });

/** Short, long and too long, with many ties, carries and zeros. */
const digits = fc.oneof(
  run(words("0 1 2 3 4 5 6 7 8 9"), 4),
  run(words("0 0 1 5 9"), 6),
  run(words("0 1 2 3 4 5 6 7 8 9"), 36),
  fc
    .tuple(words("1 2 9"), words("0 9"), fc.integer({ min: 30, max: 35 }), words("0 1 4 5 9"))
    .map(([first, filler, count, last]) => first + filler.repeat(count) + last),
);

/** Around the ends of plain notation, of a Number's range and of Decimal128's. */
const exponent = fc
  .tuple(fc.constantFrom(0, -6, 21, 34, -34, 308, -324, 3072, -3088, 6111, 6144, -6143, -6176))
  .chain(([edge]) => fc.integer({ min: edge - 4, max: edge + 4 }));

const sign = fc.constantFrom("", "-");
export const numeral = fc.oneof(
  joined(sign, digits),
  joined(sign, digits, words("."), digits),
  joined(sign, words("0. 0.0 1. 2. 10.0"), digits),
  joined(sign, words("1. 5. 9."), digits, words("e"), exponent),
  joined(sign, digits, words("e"), exponent),
  words("0 -0 NaN Infinity -Infinity 1 -1 0.5 -0.5 1e34 1e-6 1e-7 1e-6176 -1e-6176"),
);

const decimal = numeral.map((text) => `new Decimal("${text}")`);

export const odd = words(
  'undefined null true "" "2" 2n -0 -1 -2 1.5 NaN Infinity -Infinity 1000001 {} [] Symbol() Math.abs Object(2) new\tDecimal(2)',
);
const count = mostly(
  fc.oneof(words("0 0 1 2 3"), fc.integer({ min: -3, max: 40 }).map(String)),
  odd,
);
const mode = mostly(fc.constantFrom(...ROUNDING_MODES.map((name) => `"${name}"`)), odd);

/** Absent, plain, behind a getter that answers only once, or behind one that throws. */
const property = (name, value) =>
  fc.oneof(
    { arbitrary: fc.constant(""), weight: 6 },
    { arbitrary: value.map((text) => `${name}: ${text},`), weight: 10 },
    value.map((text) => `get ${name}() { delete this.${name}; return ${text}; },`),
    fc.constant(`get ${name}() { throw new EvalError(); },`),
  );

const options = joined(
  words("{"),
  property("digits", count),
  property("precision", count),
  property("roundingMode", mode),
  words("}"),
);

const listOf = (...values) =>
  fc
    .tuple(fc.tuple(...values), mostly(fc.constant(values.length), fc.nat(values.length)))
    .map(([texts, length]) => texts.slice(0, length).join(", "));

const FORMAT = fc.oneof(
  listOf(mostly(options, count)),
  listOf(options),
  listOf(count, fc.oneof(options, mode)),
);
const ARGUMENTS = {
  round: listOf(count, mode),
  scale10: listOf(fc.oneof(count, exponent.map(String))),
  toString: listOf(fc.oneof(fc.constant("undefined"), options, odd)),
  toFixed: FORMAT,
  toExponential: FORMAT,
  toPrecision: FORMAT,
};

/** A call of one method, now and then on something that is no Decimal. */
export function callOf(method) {
  const values = Object.hasOwn(ARGUMENTS, method)
    ? ARGUMENTS[method]
    : listOf(mostly(decimal, odd), options);
  return mostly(
    fc.tuple(decimal, values).map(([receiver, list]) => `${receiver}.${method}(${list})`),
    fc
      .tuple(odd, values)
      .map(([self, list]) => `Decimal.prototype.${method}.call(${self}, ${list})`),
  );
}

export const source = fc.oneof(
  numeral.map((text) => `"${text}"`),
  run(words("0 1 5 . e E + - _ \t x n Infinity NaN"), 5).map((text) => JSON.stringify(text)),
  fc.double().map((double) => (Object.is(double, -0) ? "-0" : String(double))),
  joined(sign, words("1 9"), digits, words("n")),
  odd,
);

export const construction = fc
  .tuple(words("new\tDecimal new\tDecimal new(class\textends\tDecimal{}) Decimal"), source)
  .map(([callee, value]) => `${callee}(${value})`);

const ROUTES = [
  "Number(@)",
  "new Number(@).valueOf()",
  "BigInt(@)",
  "new BigInt(@)",
  "String(@)",
  "`${@}`",
  "[@].join()",
  "Object.keys({ [@]: 1 })",
  "JSON.stringify(@)",
  "@ + 1",
  "[@]",
];

/** The ways in which a Decimal becomes something else without a call of its own methods. */
export const conversion = fc
  .tuple(fc.constantFrom(...ROUTES), decimal)
  .map(([route, value]) => route.replace("@", value));
