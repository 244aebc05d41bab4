// What a program calls in place of its operators. `transforms/number-check.ts` adds each site.
import { isObject } from "../intrinsics.ts";
import {
  fromBigInt,
  keyOf,
  parse,
  settle,
  toNumeric,
  toPrimitive,
  toValue,
} from "./conversions.ts";
import { Followed, isValue, numberOf, run, type Value } from "./followed.ts";
import { decide, operate, type Decision, type Operation } from "./operate.ts";
import { ARITHMETIC, BITWISE, EQUALITIES, ORDERINGS, TRUTH } from "./operations.ts";

type Binary = (left: unknown, right: unknown, site: number) => unknown;

const { isSafeInteger } = Number;

function apply(operation: Operation, left: unknown, right: unknown, site: number): unknown {
  const first = toNumeric(left);
  const second = toNumeric(right);
  if (typeof first === "bigint" || typeof second === "bigint") {
    return operation.onNumbers(asToday(first), asToday(second));
  }
  run.site = site;
  return operate(operation, first, second);
}

/** A BigInt goes to the operator as it is, to be computed with or refused. */
function asToday(numeric: Value | bigint): number {
  return typeof numeric === "bigint" ? (numeric as unknown as number) : numberOf(numeric);
}

/** Whole numbers are exact as they are, which keeps counters and indexes quick. */
function staysWhole(left: unknown, right: unknown, result: number): boolean {
  return isSafeInteger(result) && isSafeInteger(left) && isSafeInteger(right);
}

function arithmetic(operation: Operation): Binary {
  const { onNumbers } = operation;
  // Only a power of whole numbers can round to a safe integer: 2 ** -2000 gives 0.
  const hasShortCut = operation !== ARITHMETIC.power;
  return (left, right, site) => {
    if (hasShortCut && typeof left === "number" && typeof right === "number") {
      const result = onNumbers(left, right);
      if (staysWhole(left, right, result)) return result;
      run.site = site;
      return operate(operation, left, right);
    }
    return apply(operation, left, right, site);
  };
}

function add(left: unknown, right: unknown, site: number): unknown {
  if (typeof left === "number" && typeof right === "number") {
    if (staysWhole(left, right, left + right)) return left + right;
    return apply(ARITHMETIC.add, left, right, site);
  }
  const first = toPrimitive(left, "default");
  const second = toPrimitive(right, "default");
  if (typeof first !== "string" && typeof second !== "string") {
    return apply(ARITHMETIC.add, first, second, site);
  }
  run.site = site;
  return `${first}${second}`;
}

function bitwise(operation: Operation): Binary {
  return (left, right, site) =>
    isSafeInteger(wholePart(left)) && isSafeInteger(wholePart(right))
      ? operation.onNumbers(left as number, right as number)
      : apply(operation, left, right, site);
}

/** A plain Number has the whole part of the decimal that it prints as, unless it is huge. */
function wholePart(value: unknown): number {
  return typeof value === "number" ? value - (value % 1) : NaN;
}

function compare(
  decision: Decision<boolean>,
  left: unknown,
  right: unknown,
  site: number,
): boolean {
  const [first, second] = [left, right].map((operand) => {
    const numeric = toNumeric(operand);
    return typeof numeric === "bigint" ? fromBigInt(numeric) : numeric;
  }) as [Value, Value];
  run.site = site;
  return decide(decision, first, second);
}

function ordering(decision: Decision<boolean>): Binary {
  const { onNumbers } = decision;
  return (left, right, site) => {
    if (typeof left === "number" && typeof right === "number") return onNumbers(left, right);
    const first = toPrimitive(left, "number");
    const second = toPrimitive(right, "number");
    return isValue(first) || isValue(second)
      ? compare(decision, first, second, site)
      : onNumbers(first as number, second as number);
  };
}

function strictEquality(decision: Decision<boolean>): Binary {
  return (left, right, site) =>
    (left instanceof Followed && isValue(right)) || (right instanceof Followed && isValue(left))
      ? compare(decision, left, right, site)
      : decision.onNumbers(left as number, right as number);
}

function looseEquality(decision: Decision<boolean>): Binary {
  const wantsEqual = decision.onNumbers(0, 0);
  const isThing = (value: unknown): boolean => isObject(value) && !(value instanceof Followed);
  const isAbsent = (value: unknown): boolean => value === null || value === undefined;
  return (left, right, site) => {
    if (isAbsent(left) || isAbsent(right))
      return (isAbsent(left) && isAbsent(right)) === wantsEqual;
    if (isThing(left) && isThing(right)) return (left === right) === wantsEqual;
    const first = toPrimitive(left, "default");
    const second = toPrimitive(right, "default");
    const isFollowed = first instanceof Followed || second instanceof Followed;
    if (isFollowed && typeof first !== "symbol" && typeof second !== "symbol") {
      return compare(decision, first, second, site);
    }
    // eslint-disable-next-line eqeqeq -- This is that operator.
    return (first == second) === wantsEqual;
  };
}

function mapValues<From>(table: Record<string, From>, make: (each: From) => Binary): object {
  return Object.fromEntries(Object.entries(table).map(([name, each]) => [name, make(each)]));
}

function step(value: unknown, by: number, site: number): unknown {
  const numeric = toNumeric(value);
  if (typeof numeric === "bigint") return by > 0 ? numeric + 1n : numeric - 1n;
  return add(numeric, by, site);
}

/** Notes the site of a call, in passing its last argument on. */
function at<Passed>(value: Passed, site: number): Passed {
  run.site = site;
  return value;
}

export const helpers = {
  ...mapValues(ARITHMETIC, arithmetic),
  ...mapValues(BITWISE, bitwise),
  ...mapValues(ORDERINGS, ordering),
  strictEquals: strictEquality(EQUALITIES.strictEquals),
  strictDiffers: strictEquality(EQUALITIES.strictDiffers),
  looseEquals: looseEquality(EQUALITIES.looseEquals),
  looseDiffers: looseEquality(EQUALITIES.looseDiffers),
  add,
  at,
  negate: (value: unknown, site: number) =>
    typeof value === "number" ? -value : apply(ARITHMETIC.negate, value, 0, site),
  not: (value: unknown, site: number) => apply(BITWISE.not, value, 0, site),
  notNot: (value: unknown, site: number) => apply(BITWISE.notNot, value, 0, site),
  plus: (value: unknown, site: number) => toValue(at(value, site)),
  toNumeric: (value: unknown, site: number) => toNumeric(at(value, site)),
  increment: (value: unknown, site: number) => step(value, 1, site),
  decrement: (value: unknown, site: number) => step(value, -1, site),
  isTruthy: (value: unknown, site: number) =>
    value instanceof Followed ? decide(TRUTH, at(value, site)) : value,
  typeOf: (value: unknown) => (value instanceof Followed ? "number" : typeof value),
  literal: (text: string, site: number) => parse(at(text, site), +text),
  caseKey: (value: unknown, site: number) => keyOf(at(value, site)),
  /** For `Array(n)` and its kin, which would take an object for their contents. */
  length: (value: unknown, site: number) => settle(at(value, site), true),
  unfollowed(value: unknown, site: number): unknown {
    run.witness.doubted({ reason: "not-followed", site });
    return settle(value, true);
  },
};
