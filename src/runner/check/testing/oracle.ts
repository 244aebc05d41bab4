// Works out what a formula gives in each way, with no code of the check's: plain BigInt ratios for
// the exact way, decimal.js for Decimal128, and the engine for Numbers.
import DecimalJs from "decimal.js";
import * as fc from "fast-check";

const Decimal128 = DecimalJs.clone({
  precision: 34,
  rounding: DecimalJs.ROUND_HALF_EVEN,
  modulo: DecimalJs.ROUND_DOWN,
});
const Wide = DecimalJs.clone({ precision: 200 });

class NoExactValue extends Error {}

const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

function ratio(n, d = 1n) {
  if (d === 0n) throw new NoExactValue();
  const common = d < 0n ? -gcd(n, d) : gcd(n, d);
  return { n: n / common, d: d / common };
}

const floor = ({ n, d }) => ratio((n - (((n % d) + d) % d)) / d);
const minus = ({ n, d }) => ({ n: -n, d });
const plus = (a, b) => ratio(a.n * b.d + b.n * a.d, a.d * b.d);
const times = (a, b) => ratio(a.n * b.n, a.d * b.d);
const over = (a, b) => ratio(a.n * b.d, a.d * b.n);
const trunc = ({ n, d }) => ratio(n / d);
const order = (a, b) => Math.sign(Number(a.n * b.d - b.n * a.d));
const nearestWhole = (a) => floor(plus(a, ratio(1n, 2n)));
const size = (a) => (a.n < 0n ? minus(a) : a);

function ratioOf(text) {
  const [whole, places = ""] = text.split(".");
  return ratio(BigInt(whole + places), 10n ** BigInt(places.length));
}

function centsText(a) {
  const digits = String(nearestWhole(times(size(a), ratio(100n))).n).padStart(3, "0");
  return `${a.n < 0n ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

const decimalCents = (a) => (a.lt(0) ? "-" : "") + a.abs().toFixed(2, DecimalJs.ROUND_HALF_UP);

/** Each form is its source, what it does to ratios, and what it does to Decimal128. */
const NUMBERS = [
  ["(A + B)", plus, (a, b) => a.plus(b)],
  ["(A - B)", (a, b) => plus(a, minus(b)), (a, b) => a.minus(b)],
  ["(A * B)", times, (a, b) => a.times(b)],
  ["(A * 100)", (a) => times(a, ratio(100n)), (a) => a.times(100)],
  ["(A / B)", over, (a, b) => a.div(b)],
  ["(A / 3)", (a) => over(a, ratio(3n)), (a) => a.div(3)],
  ["(A % B)", (a, b) => plus(a, minus(times(trunc(over(a, b)), b))), (a, b) => a.mod(b)],
  ["(A ** 2)", (a) => times(a, a), (a) => a.times(a)],
  ["(-A)", minus, (a) => a.neg()],
  ["Math.abs(A)", size, (a) => a.abs()],
  ["Math.floor(A)", floor, (a) => a.floor()],
  ["Math.ceil(A)", (a) => minus(floor(minus(a))), (a) => a.ceil()],
  ["Math.trunc(A)", trunc, (a) => a.trunc()],
  ["Math.round(A)", nearestWhole, (a) => a.toDecimalPlaces(0, DecimalJs.ROUND_HALF_CEIL)],
  ["Math.max(A, B)", (a, b) => (order(a, b) < 0 ? b : a), (a, b) => (a.lt(b) ? b : a)],
  ["Number(A.toFixed(2))", (a) => ratioOf(centsText(a)), (a) => new Decimal128(decimalCents(a))],
  [
    "(A < B ? 1 : 2.5)",
    (a, b) => ratioOf(order(a, b) < 0 ? "1" : "2.5"),
    (a, b) => new Decimal128(a.lt(b) ? 1 : 2.5),
  ],
];
const ENDINGS = [
  ["A", (a) => a, (a) => a],
  ["A.toFixed(2)", centsText, decimalCents],
  ["A === B", (a, b) => order(a, b) === 0, (a, b) => a.eq(b)],
  ["A >= B", (a, b) => order(a, b) >= 0, (a, b) => a.gte(b)],
];

const INPUT = { source: "x", exact: (x) => ratioOf(x), decimal: (x) => new Decimal128(x) };

const constant = (text) => ({
  source: `(${text})`,
  exact: () => ratioOf(text),
  decimal: () => new Decimal128(text),
});

function combine([[template, onRatios, onDecimals], a, b]) {
  const operands = template.includes("B") ? [a, b] : [a];
  return {
    source: template.replace(/\b[AB]\b/g, (name) => (name === "A" ? a : b).source),
    exact: (x) => onRatios(...operands.map((each) => each.exact(x))),
    decimal: (x) => onDecimals(...operands.map((each) => each.decimal(x))),
  };
}

const leaf = fc.oneof(
  fc.constant(INPUT),
  fc.constantFrom(..."0.1 0.3 0.05 0.0725 1.1 1.19 2.5 3 7 12 19.99 1000".split(" ")).map(constant),
);

function tree(depth) {
  if (depth === 0) return leaf;
  const part = fc.oneof(leaf, { weight: 3, arbitrary: tree(depth - 1) });
  return fc.tuple(fc.constantFrom(...NUMBERS), part, part).map(combine);
}

/** A function of `x`, as `{ source, exact, decimal }`. */
export const formula = fc.tuple(fc.constantFrom(...ENDINGS), tree(4), tree(2)).map(combine);

/** What a sweep of a formula over `inputs`, which are texts, should count. */
export function countsFor({ source, exact, decimal }, inputs) {
  const inNumbers = new Function("x", `return ${source}`);
  const counts = { tried: inputs.length, wrongInNumbers: 0, wrongInDecimal: 0 };
  for (const x of inputs) {
    let right;
    try {
      right = exact(x);
    } catch (error) {
      if (!(error instanceof NoExactValue)) throw error;
      counts.notChecked = (counts.notChecked ?? 0) + 1;
      continue;
    }
    const quotient = (Type) => new Type(`${right.n}`).div(`${right.d}`);
    const isNumber = typeof right === "object";
    if (inNumbers(Number(x)) !== (isNumber ? quotient(Wide).toNumber() : right))
      counts.wrongInNumbers++;
    if (isNumber ? !decimal(x).eq(quotient(Decimal128)) : decimal(x) !== right)
      counts.wrongInDecimal++;
  }
  return counts;
}
