// The two things that a program does with numbers: it makes new ones, and it decides by them.
import { abs, isFinite } from "../natives.ts";
import { printsAs, toDecimal128, toNearestNumber } from "./digits.ts";
import {
  causeOf,
  doubtOf,
  exactOf,
  Followed,
  nearestOf,
  numberOf,
  run,
  standInFor,
  suspect,
  unchecked,
  type Cause,
  type Doubt,
  type JudgedWay,
  type Value,
} from "./followed.ts";
import { compare, roughDigits, sizeOf, type Fraction } from "./fraction.ts";

/** An operation on one number ignores its second operand. */
export interface Operation {
  readonly name: string;
  /** It jumps from one result to the next, so a small error in an operand can become a large one. */
  readonly jumps: boolean;
  onNumbers(left: number, right: number): number;
  onFractions(left: Fraction, right: Fraction): Fraction | Doubt["reason"];
  /** The exact result of plain Numbers, if that is quickly had and is one too. Otherwise NaN. */
  onShort(left: number, right: number): number;
}

export interface Decision<Result extends string | boolean> {
  readonly name: string;
  readonly kind: Cause["kind"];
  readonly digits?: number;
  onNumbers(left: number, right: number): Result;
  onFractions(left: Fraction, right: Fraction): Result;
  /** The exact answer for finite plain Numbers, if that is quickly had. */
  readonly onShort?: (left: number, right: number) => Result | undefined;
  /** Whether Numbers are sure to give that answer too, and need not be asked. */
  readonly isSteady?: (value: Value) => boolean;
}

const LONG = 10n ** 1000n;

function isLong(...values: Fraction[]): boolean {
  return values.some(({ top, bottom }) => sizeOf(top) > LONG || bottom > LONG);
}

/** An engine whose BigInts stop short of the site's digit limit throws a RangeError of its own. */
function attempt(
  operation: Operation,
  left: Fraction,
  right: Fraction,
): Fraction | Doubt["reason"] {
  try {
    return operation.onFractions(left, right);
  } catch (error) {
    if (error instanceof RangeError && !/stack/.test(error.message)) return "too-long";
    throw error;
  }
}

function decimalOf(value: Value, exact: Fraction): Fraction | undefined {
  return typeof value === "number" ? exact : value.decimal;
}

/** A value that was written or parsed, and that Numbers read as `number`. */
export function written(exact: Fraction, number: number): Value {
  if (printsAs(number, exact)) return number;
  const decimal = toDecimal128(exact);
  if (decimal !== exact) run.witness.rounded();
  if (run.way === "exact") return new Followed(number, number, { exact, decimal });
  return inDecimal(decimal, number);
}

/** `signed` has the sign for a zero or an overflow. */
function inDecimal(decimal: Fraction | undefined, signed: number): Value {
  if (!decimal) return signed < 0 ? -Infinity : Infinity;
  if (decimal.top === 0n) return signed === 0 ? signed : 0;
  const nearest = toNearestNumber(decimal);
  return printsAs(nearest, decimal)
    ? nearest
    : new Followed(nearest, nearest, { exact: decimal, decimal });
}

export function operate(operation: Operation, left: Value, right: Value = 0): Value {
  const nearest = operation.onShort(standInFor(left), standInFor(right));
  if (!isFinite(nearest)) return operateAtLength(operation, left, right);
  if (run.way === "decimal") return nearest;
  const number = operation.onNumbers(numberOf(left), numberOf(right));
  return isSame(number, nearest) ? number : offInNumbers(operation, left, right, number, nearest);
}

const { is: isSame } = Object;

function offInNumbers(
  operation: Operation,
  left: Value,
  right: Value,
  number: number,
  nearest: number,
): Followed {
  const value = new Followed(nearest, number);
  value.numbersCause = blame("numbers", operation, left, right, number, nearest);
  return value;
}

function operateAtLength(operation: Operation, left: Value, right: Value): Value {
  const number = operation.onNumbers(numberOf(left), numberOf(right));
  const first = exactOf(left);
  const second = exactOf(right);
  if (!first || !second) {
    const doubt = doubtOf(left) ?? doubtOf(right);
    if (doubt) return unchecked(number, doubt);
    return operation.onNumbers(nearestOf(left), nearestOf(right));
  }
  const exact =
    run.digitsLeft < 0 && isLong(first, second) ? "too-long" : attempt(operation, first, second);
  if (typeof exact === "string") return unchecked(number, exact);
  const fitted = toDecimal128(exact);
  if (run.way === "decimal") return inDecimal(fitted, number);

  if (fitted !== exact) run.witness.rounded();
  const nearest = exact.top === 0n ? zeroOf(operation, left, right) : toNearestNumber(exact);
  const firstDecimal = decimalOf(left, first);
  const secondDecimal = decimalOf(right, second);
  let decimal = fitted;
  if (firstDecimal !== first || secondDecimal !== second) {
    const own = firstDecimal && secondDecimal && attempt(operation, firstDecimal, secondDecimal);
    const rounded = typeof own === "object" ? toDecimal128(own) : undefined;
    if (!rounded || !fitted || compare(rounded, fitted) !== 0) decimal = rounded;
  }
  const isSameNumber = isSame(number, nearest);
  if (decimal === exact && printsAs(nearest, exact)) {
    return isSameNumber ? number : offInNumbers(operation, left, right, number, nearest);
  }

  const value = new Followed(nearest, number, { exact, decimal });
  if (decimal !== exact && isLong(exact)) {
    run.hasLongFraction = true;
    run.digitsLeft -= roughDigits(exact.top);
  }
  if (!isSameNumber || abs(number) === Infinity) {
    value.numbersCause = blame("numbers", operation, left, right, number, exact);
  }
  if (decimal !== fitted || !decimal) {
    value.decimalCause = blame("decimal", operation, left, right, decimal ?? NaN, exact);
  }
  return value;
}

/** A fraction's zero has no sign, and Intl shows one. */
function zeroOf(operation: Operation, left: Value, right: Value): number {
  const zero = operation.onNumbers(nearestOf(left), nearestOf(right));
  return zero === 0 ? zero : 0;
}

/** A wrong result keeps its operand's cause, unless this operation is what made the error count. */
function blame(
  way: JudgedWay,
  { name, jumps }: Operation,
  left: Value,
  right: Value,
  gave: number | Fraction,
  exact: number | Fraction,
): Cause {
  const operand = suspect(way, left, right);
  const inherited = causeOf(operand, way);
  const hasJumped = jumps && isJump(gave, exact, name === "%" ? nearestOf(right) : 0);
  if (inherited && (inherited.kind !== "noise" || !hasJumped)) return inherited;
  const kind = hasJumped ? "rounding" : "noise";
  return { way, kind, site: run.site, operation: name, operand, gave, right: exact };
}

function isJump(gave: number | Fraction, exact: number | Fraction, stride: number): boolean {
  const near = (value: number | Fraction): number =>
    typeof value === "number" ? value : toNearestNumber(value);
  return abs(near(gave) - near(exact)) > abs(stride) / 2;
}

/** What the exact values decide. The witness hears of each way that would decide otherwise. */
export function decide<Result extends string | boolean>(
  decision: Decision<Result>,
  left: Value,
  right: Value = 0,
): Result {
  const first = standInFor(left);
  const second = standInFor(right);
  const result =
    isFinite(first) && isFinite(second) ? decision.onShort?.(first, second) : undefined;
  if (result === undefined) return decideAtLength(decision, left, right);
  if (run.way === "exact" && !decision.isSteady?.(left)) {
    const inNumbers = decision.onNumbers(numberOf(left), numberOf(right));
    if (inNumbers !== result) tell("numbers", decision, left, right, inNumbers, result);
  }
  return result;
}

function decideAtLength<Result extends string | boolean>(
  decision: Decision<Result>,
  left: Value,
  right: Value,
): Result {
  const first = exactOf(left);
  const second = exactOf(right);
  if (!first || !second) {
    const doubt = doubtOf(left) ?? doubtOf(right);
    if (doubt) run.witness.doubted(doubt);
    return decision.onNumbers(nearestOf(left), nearestOf(right));
  }
  const result = decision.onFractions(first, second);
  if (run.way === "decimal") return result;

  const inNumbers = decision.onNumbers(numberOf(left), numberOf(right));
  if (inNumbers !== result) tell("numbers", decision, left, right, inNumbers, result);
  const firstDecimal = decimalOf(left, first);
  const secondDecimal = decimalOf(right, second);
  if (firstDecimal !== first || secondDecimal !== second) {
    const inDecimal =
      firstDecimal && secondDecimal
        ? decision.onFractions(firstDecimal, secondDecimal)
        : decision.onNumbers(NaN, NaN);
    if (inDecimal !== result) tell("decimal", decision, left, right, inDecimal, result);
  }
  return result;
}

function tell(
  way: JudgedWay,
  { name, kind, digits }: Decision<string | boolean>,
  left: Value,
  right: Value,
  gave: string | boolean,
  result: string | boolean,
): void {
  const operand = suspect(way, left, right);
  const { site } = run;
  run.witness.changed({ way, kind, site, operation: name, operand, gave, right: result, digits });
}
