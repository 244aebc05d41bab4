// The vectors that scripts/make-vectors.py wrote for the runtime, as far as the draft's API can say them.
import vectors from "../../../runtime/models/testing/vectors/decimal128.txt?raw";
import { DECIMAL_ROUNDING_MODES } from "../../../runtime/rounding-modes.ts";
import {
  ARITHMETIC,
  COMPARISON_NAMES,
  COMPARISONS,
  conversionCase,
  d,
  methodCase,
  type Case,
  type Method,
  type Outcome,
  type Value,
} from "./case.ts";

function casesOf(line: string): Case[] {
  const [operation, left = "", right = "", precision = "", answer = ""] = line.split(" ");
  const on = (method: Method, values: Value[], expected: Outcome): Case =>
    methodCase("values", method, left, values, expected);

  if (precision !== "_") {
    const [, kind, digits, roundingMode] = /^([fs])(\d+):(\w+)$/.exec(precision) ?? [];
    const count = Number(digits);
    if (!DECIMAL_ROUNDING_MODES.some((mode) => mode === roundingMode)) return [];
    switch (operation) {
      case "round":
        return kind === "f" ? [on(operation, [count, roundingMode], d(answer))] : [];
      case "toFixed":
        return [on(operation, [{ digits: count, roundingMode }], answer)];
      case "toExponential":
        return [on(operation, [{ digits: count - 1, roundingMode }], answer)];
      case "toPrecision":
        return [on(operation, [{ precision: count, roundingMode }], answer)];
      default:
        return [];
    }
  }

  switch (operation) {
    case "parse":
      return [
        conversionCase("values", "Decimal", left, d(answer)),
        on("toString", [], answer),
        // A correctly rounded reading of the same digits.
        conversionCase("values", "Number", d(answer), Number(answer)),
      ];
    case "abs":
    case "negate":
    case "mantissa":
      return [on(operation, [], d(answer))];
    case "exponent":
      return [on(operation, [], Number(answer))];
    case "scale10":
      return [on(operation, [Number(right)], d(answer))];
    case "compare":
      return COMPARISON_NAMES.map((name) =>
        on(name, [d(right)], COMPARISONS[name](Number(answer))),
      );
    default:
      return ARITHMETIC.filter((name) => name === operation).map((name) =>
        on(name, [d(right)], d(answer)),
      );
  }
}

export const PYTHON_CASES = vectors.trim().split("\n").flatMap(casesOf);
