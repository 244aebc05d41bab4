import { settle } from "../../../runtime/check/conversions.ts";
import { fromNumber, toNearestNumber, toShownText } from "../../../runtime/check/digits.ts";
import { run, type Value } from "../../../runtime/check/followed.ts";
import * as exact from "../../../runtime/check/fraction.ts";
import { written } from "../../../runtime/check/operate.ts";
import { isFinite, toBigInt, toNumber } from "../../../runtime/natives.ts";
import { MAX_SWEEP_INPUTS } from "../../limits.ts";
import type { Range } from "../notes.ts";

const EXAMPLE = "sweep((price) => total(price), [0.01, 100, 0.01])";

/** Checks the arguments of `sweep`, and throws an error that says what is wrong with them. */
export function readRanges(subject: unknown, given: readonly unknown[]): Range[] {
  if (typeof subject !== "function") {
    throw new TypeError(`sweep takes a function first, as in ${EXAMPLE}`);
  }
  if (given.length === 0 || given.length < subject.length) {
    const counts = `Parameters: ${subject.length || 1}. Ranges: ${given.length}`;
    throw new TypeError(`sweep needs a range for each parameter, as in ${EXAMPLE}. ${counts}`);
  }
  const ranges = given.map(readRange);
  const count = ranges.reduce((product, range) => product * lengthOf(range), 1n);
  if (count > MAX_SWEEP_INPUTS) {
    const [asked, limit] = [count, MAX_SWEEP_INPUTS].map((each) => each.toLocaleString("en"));
    throw new RangeError(
      `This sweep has ${asked} inputs, and the limit is ${limit}. Take a larger step or a shorter range`,
    );
  }
  return ranges;
}

function readRange(given: unknown): Range {
  const parts = Array.isArray(given) ? Array.from(given, (part) => settle(part, true)) : [];
  if (parts.length !== 3 || !parts.every(isFinite)) {
    throw new TypeError(
      "A range is three finite numbers, [from, to, step], such as [0.01, 100, 0.01]",
    );
  }
  const [from, to, step] = parts as unknown as Range;
  if (step === 0) throw new RangeError("The step of a range cannot be 0");
  if (to !== from && to < from !== step < 0) {
    throw new RangeError(`Steps of ${step} never lead from ${from} to ${to}`);
  }
  return [from, to, step];
}

function lengthOf([from, to, step]: Range): bigint {
  const distance = exact.add(fromNumber(to), exact.negate(fromNumber(from)));
  return exact.truncate(exact.multiply(distance, exact.invert(fromNumber(step)))) + 1n;
}

/** The values of one range. */
export interface Axis {
  readonly length: number;
  valueAt(index: number): Value;
  textAt(index: number): string;
}

export function axisOf(range: Range): Axis {
  const [from, to, step] = range.map(fromNumber) as [
    exact.Fraction,
    exact.Fraction,
    exact.Fraction,
  ];
  const exactAt = (index: number): exact.Fraction =>
    exact.add(from, exact.multiply(step, exact.whole(toBigInt(index))));

  // Counted in units of their last place, most ranges need no BigInt.
  const places = -Math.min(from.exponent, step.exponent, 0);
  const inUnits = (value: exact.Fraction): bigint =>
    exact.truncate(exact.multiply(value, exact.decimal(1n, places)));
  const isShort = places <= 22 && [from, to, step].map(inUnits).every(exact.isShort);
  const [first, stride, unit] = [toNumber(inUnits(from)), toNumber(inUnits(step)), +`1e${places}`];

  return {
    length: toNumber(lengthOf(range)),
    textAt: (index) => toShownText(exactAt(index)),
    valueAt(index) {
      if (isShort) return (first + index * stride) / unit;
      const value = exactAt(index);
      const number = toNearestNumber(value);
      return run.way === "numbers" ? number : written(value, number);
    },
  };
}

/** The items at one index of all combinations, in which the last range turns fastest. */
export function combinationAt<Item>(
  axes: readonly Axis[],
  index: number,
  itemOf: (axis: Axis, index: number) => Item,
): Item[] {
  if (axes.length === 1) return [itemOf(axes[0] as Axis, index)];
  const items: Item[] = [];
  let stride = axes.reduce((product, { length }) => product * length, 1);
  for (const axis of axes) {
    stride /= axis.length;
    items.push(itemOf(axis, ((index / stride) | 0) % axis.length));
  }
  return items;
}
