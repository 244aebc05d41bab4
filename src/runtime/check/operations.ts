// Each operation and comparison twice: as JavaScript does it, and exactly.
import { abs, asUintN, floor, max, min, sign, toBigInt, toNumber, trunc } from "../natives.ts";
import * as exact from "./fraction.ts";
import type { Decision, Operation } from "./operate.ts";
import * as short from "./short-decimals.ts";

const { ceil, round, sqrt } = Math;

type Fraction = exact.Fraction;

export function operation(
  name: string,
  onNumbers: Operation["onNumbers"],
  onFractions: Operation["onFractions"],
  onShort: Operation["onShort"] = () => NaN,
): Operation {
  return { name, jumps: false, onNumbers, onFractions, onShort };
}

function jumping(...parts: Parameters<typeof operation>): Operation {
  return Object.assign(operation(...parts), { jumps: true });
}

/** Gives the same for a plain Number as for the decimal that it prints as. */
function steady(each: Operation): Operation {
  return Object.assign(each, { onShort: each.onNumbers });
}

const dividing =
  (divide: (left: Fraction, right: Fraction) => Fraction): Operation["onFractions"] =>
  (left, right) =>
    right.top === 0n ? "division-by-zero" : divide(left, right);

const power: Operation["onFractions"] = (base, count) => {
  if (!exact.isWhole(count)) return "no-exact-value";
  if (base.top === 0n && count.top < 0n) return "division-by-zero";
  return exact.power(base, exact.truncate(count));
};

export const ARITHMETIC = {
  add: operation("+", (a, b) => a + b, exact.add, short.add),
  subtract: operation(
    "-",
    (a, b) => a - b,
    (a, b) => exact.add(a, exact.negate(b)),
    (a, b) => short.add(a, -b),
  ),
  multiply: operation("*", (a, b) => a * b, exact.multiply, short.multiply),
  divide: operation(
    "/",
    (a, b) => a / b,
    dividing((a, b) => exact.multiply(a, exact.invert(b))),
    short.divide,
  ),
  remainder: jumping("%", (a, b) => a % b, dividing(exact.remainder)),
  power: operation("**", (a, b) => a ** b, power),
  negate: operation(
    "-",
    (a) => -a,
    exact.negate,
    (a) => -a,
  ),
};

/** An operation on the low 32 bits of its operands' whole parts. */
export function onBits(name: string, onNumbers: Operation["onNumbers"]): Operation {
  const bits = (value: Fraction): number => toNumber(asUintN(32, exact.truncate(value)));
  return jumping(name, onNumbers, (a, b) => exact.whole(toBigInt(onNumbers(bits(a), bits(b)))));
}

export const BITWISE = {
  or: onBits("|", (a, b) => a | b),
  and: onBits("&", (a, b) => a & b),
  xor: onBits("^", (a, b) => a ^ b),
  shiftLeft: onBits("<<", (a, b) => a << b),
  shiftRight: onBits(">>", (a, b) => a >> b),
  shiftRightUnsigned: onBits(">>>", (a, b) => a >>> b),
  not: onBits("~", (a) => ~a),
  notNot: onBits("~~", (a) => ~~a),
};

export const STEADY_MATH = {
  floor: steady(jumping("Math.floor", floor, exact.floor)),
  ceil: steady(jumping("Math.ceil", ceil, (a) => exact.negate(exact.floor(exact.negate(a))))),
  trunc: steady(jumping("Math.trunc", trunc, (a) => exact.whole(exact.truncate(a)))),
  round: steady(jumping("Math.round", round, (a) => exact.floor(exact.add(a, exact.HALF)))),
  sign: steady(
    jumping("Math.sign", sign, (a) => exact.whole(toBigInt(exact.compare(a, exact.ZERO)))),
  ),
  abs: steady(operation("Math.abs", abs, (a) => (a.top < 0n ? exact.negate(a) : a))),
};

export const EXTREMES = {
  min: steady(operation("Math.min", min, (a, b) => (exact.compare(a, b) <= 0 ? a : b))),
  max: steady(operation("Math.max", max, (a, b) => (exact.compare(a, b) >= 0 ? a : b))),
};

export const SQUARE_ROOT = operation(
  "Math.sqrt",
  sqrt,
  (a) => exact.squareRoot(a) ?? "no-exact-value",
);

function comparison(name: string, onNumbers: (a: number, b: number) => boolean): Decision<boolean> {
  return {
    name,
    kind: "branch",
    onNumbers,
    onFractions: (a, b) => onNumbers(exact.compare(a, b), 0),
    onShort: onNumbers,
  };
}

export const ORDERINGS = {
  lessThan: comparison("<", (a, b) => a < b),
  lessThanOrEqual: comparison("<=", (a, b) => a <= b),
  greaterThan: comparison(">", (a, b) => a > b),
  greaterThanOrEqual: comparison(">=", (a, b) => a >= b),
};

export const EQUALITIES = {
  strictEquals: comparison("===", (a, b) => a === b),
  strictDiffers: comparison("!==", (a, b) => a !== b),
  looseEquals: comparison("==", (a, b) => a === b),
  looseDiffers: comparison("!=", (a, b) => a !== b),
};

/** What a comparator tells `sort`. */
export const ORDER = {
  before: comparison("sort", (a) => a < 0),
  after: comparison("sort", (a) => a > 0),
};

export const TRUTH = comparison("test", (a) => Boolean(a));
