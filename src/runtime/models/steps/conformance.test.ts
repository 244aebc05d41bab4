import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { normalizeNumeral, parseNumeral } from "../../numeral.ts";
import { readCases, translate } from "../testing/dectest.ts";
import { readVectors } from "../testing/vectors.ts";
import { RoundToDecimalDomain } from "./decimal/rounding.ts";
import { DecimalValueToObject } from "./decimal/values.ts";
import { createDecimal } from "./classes.ts";
import { DecimalObject, isRoundingMode } from "./machine/decimal-value.ts";
import { Real } from "./machine/real.ts";
import { showDecimal } from "./machine/show.ts";

const Decimal = createDecimal();
const root = process.env.CONFORMANCE_DIR;
const EXACT = { add: "plus", subtract: "minus", multiply: "times", divide: "dividedBy" };
const NO_STEPS = Symbol("no steps");

/** No method takes a mode for arithmetic, but the operation that rounds their results does. */
function roundedExactly(operation, x, y, { significantDigits, roundingMode }) {
  const [left, right] = [x, y].map(DecimalObject.read);
  if (significantDigits !== 34 || !(left instanceof Real && right instanceof Real)) return NO_STEPS;
  const exact = left[EXACT[operation]](right);
  // Under floor, IEEE 754 gives an exact 0 a sign. That is a rule of addition, not of rounding.
  if (exact.sign === 0) return NO_STEPS;
  return DecimalValueToObject(RoundToDecimalDomain(exact, roundingMode));
}

function perform({ operation, left, right, precision }) {
  const x = new Decimal(left);
  if (operation === "parse") return x;
  if (!(operation in x) || operation.startsWith("to")) return NO_STEPS;
  if (precision && !isRoundingMode(precision.roundingMode)) return NO_STEPS;
  if (operation === "scale10") return x.scale10(Number(right));
  if (operation === "round") {
    const { fractionDigits, roundingMode } = precision;
    return fractionDigits === undefined ? NO_STEPS : x.round(fractionDigits, roundingMode);
  }
  if (right === undefined) return x[operation]();
  const y = new Decimal(right);
  return precision ? roundedExactly(operation, x, y, precision) : x[operation](y);
}

/** The sign and digits without trailing zeros, so that -0 still differs from 0. */
function valueOf(text) {
  const numeral = parseNumeral(text);
  return numeral ? JSON.stringify(normalizeNumeral(numeral)) : text;
}

/** Each slip, with the one wrong answer that it accounts for. */
const SLIPS = {
  "round, step 15": ({ operation, left, expected }, actual) =>
    operation === "round" &&
    valueOf(left) !== valueOf("-0") &&
    valueOf(expected) === valueOf("-0") &&
    actual === "0",
  "mantissa, step 5": ({ operation, left }, actual) =>
    operation === "mantissa" && left === "-Infinity" && actual === "Infinity",
  "RoundToDecimalDomain, step 9": ({ precision, expected }, actual) =>
    precision !== undefined &&
    /^-?Infinity$/.test(actual) &&
    valueOf(expected) === valueOf(actual.replace("Infinity", `${"9".repeat(34)}e6111`)),
};

function verdictOn(each) {
  let actual;
  try {
    const result = perform(each);
    if (result === NO_STEPS) return "no steps";
    actual = DecimalObject.hasSlot(result) ? showDecimal(result).slice(8, -1) : String(result);
  } catch (error) {
    actual = error.name;
  }
  if (valueOf(actual) === valueOf(each.expected)) return "met";
  const slip = Object.keys(SLIPS).find((name) => SLIPS[name](each, actual));
  return slip ?? `${each.id ?? each.line}: expected ${each.expected}, got ${actual}`;
}

function tally(cases) {
  const groups = Map.groupBy(cases, verdictOn);
  const {
    met,
    "no steps": skipped,
    ...exceptions
  } = Object.fromEntries([...groups].map(([verdict, group]) => [verdict, group.length]));
  process.stdout.write(`steps: ${JSON.stringify({ met, skipped, ...exceptions })}\n`);
  return { met, unexplained: Object.keys(exceptions).filter((name) => !(name in SLIPS)) };
}

it("meets Python's answers by value, apart from named slips", () => {
  const { met, unexplained } = tally(readVectors("decimal128"));
  expect(unexplained).toEqual([]);
  expect(met).toBeGreaterThan(350);
});

describe.skipIf(!root)("IBM's Decimal128 cases (set CONFORMANCE_DIR to run them)", () => {
  it("are met by value, apart from named slips", () => {
    const folder = join(root, "dectest");
    const cases = readdirSync(folder)
      .filter((name) => /^dq.*\.decTest$/.test(name))
      .flatMap((name) => readCases(readFileSync(join(folder, name), "utf8")))
      .map((source) => ({ id: source.id, ...translate(source) }));
    const { met, unexplained } = tally(cases.filter(({ skip }) => !skip));
    expect(unexplained).toEqual([]);
    expect(met).toBeGreaterThan(3800);
  });
});
