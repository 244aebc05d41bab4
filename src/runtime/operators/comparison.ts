import type { DecimalType } from "../decimal/decimal-type.ts";
import { exactDigits } from "../models/model.ts";
import { compareNumerals, exactNumeral, parseNumeral } from "../numeral.ts";
import { parseNumericString } from "../numeric-string.ts";
import { isPrimitive, toPrimitive } from "./to-primitive.ts";

type Comparison = (left: unknown, right: unknown) => boolean;

type ComparisonHelpers = Record<
  | "lessThan"
  | "lessThanOrEqual"
  | "greaterThan"
  | "greaterThanOrEqual"
  | "looseEquals"
  | "strictEquals",
  Comparison
>;

/** What the comparison operators compile to. A decimal meets another type without rounding either. */
export function createComparison(type: DecimalType): ComparisonHelpers {
  const { model, isDecimal, unwrap } = type;

  function compareWith(decimal: object, other: unknown): number {
    const value = unwrap(decimal);
    if (isDecimal(other)) return model.compare(value, unwrap(other));
    // Text is compared with the digits that the decimal shows, so that `d == String(d)` always holds.
    const written = typeof other === "string" ? parseNumericString(other) : undefined;
    if (written) return compareNumerals(model.toNumeral(value), written);
    const whole = typeof other === "bigint" ? parseNumeral(String(other)) : undefined;
    return compareNumerals(exactDigits(model, value), whole ?? exactNumeral(+(other as number)));
  }

  /** The order of two primitives, or undefined if neither is a decimal. */
  function order(left: unknown, right: unknown): number | undefined {
    if (isDecimal(left)) return compareWith(left, right);
    return isDecimal(right) ? -compareWith(right, left) : undefined;
  }

  function relational(native: (left: number, right: number) => boolean): Comparison {
    return (first, second) => {
      if (typeof first === "number" && typeof second === "number") return native(first, second);
      const left = toPrimitive(type, first, "number");
      const right = toPrimitive(type, second, "number");
      const sign = order(left, right);
      return sign === undefined ? native(left as number, right as number) : native(sign, 0);
    };
  }

  function looseEquals(left: unknown, right: unknown): boolean {
    const nullish = left === null || left === undefined || right === null || right === undefined;
    if (!nullish && isPrimitive(type, left) !== isPrimitive(type, right)) {
      return looseEquals(toPrimitive(type, left, "default"), toPrimitive(type, right, "default"));
    }
    // eslint-disable-next-line eqeqeq -- This is the operator being implemented.
    if (!isDecimal(left) && !isDecimal(right)) return left == right;
    if (nullish || typeof left === "symbol" || typeof right === "symbol") return false;
    return order(left, right) === 0;
  }

  return {
    lessThan: relational((left, right) => left < right),
    lessThanOrEqual: relational((left, right) => left <= right),
    greaterThan: relational((left, right) => left > right),
    greaterThanOrEqual: relational((left, right) => left >= right),
    looseEquals,
    strictEquals: (left, right) =>
      isDecimal(left) && isDecimal(right) ? compareWith(left, right) === 0 : left === right,
  };
}
