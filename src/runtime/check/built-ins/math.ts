import { apply } from "../../intrinsics.ts";
import { toValue } from "../conversions.ts";
import { doubtOf, numberOf, unchecked, type Value } from "../followed.ts";
import { operate, type Operation } from "../operate.ts";
import { ARITHMETIC, EXTREMES, onBits, SQUARE_ROOT, STEADY_MATH } from "../operations.ts";
import { teach } from "./teach.ts";

/** Follows the functions of `Math` that have exact values. What the others give is not checked. */
export function teachMath(math: Math): void {
  const followed: Record<string, Operation> = {
    pow: ARITHMETIC.power,
    sqrt: SQUARE_ROOT,
    imul: onBits("Math.imul", math.imul),
    clz32: onBits("Math.clz32", math.clz32),
  };

  for (const [name, operation] of Object.entries(STEADY_MATH)) {
    teach(math, name, (native) => (operand) => {
      const value = toValue(operand);
      return typeof value === "number" ? native(value) : operate(operation, value);
    });
  }
  for (const [name, operation] of Object.entries(followed)) {
    teach(math, name, (native) => (left, right) => {
      return operate(operation, toValue(left), native.length > 1 ? toValue(right) : 0);
    });
  }
  for (const [name, operation] of Object.entries(EXTREMES)) {
    teach(math, name, (native) => (...operands) => {
      const none = native() as number;
      return operands.map(toValue).reduce((best: Value, value) => {
        if (best === none) return value;
        if (value === none) return best;
        const arePlain = typeof best === "number" && typeof value === "number";
        return arePlain ? operation.onNumbers(best, value) : operate(operation, best, value);
      }, none);
    });
  }
  teach(math, "sumPrecise", (native) => (items) => {
    const values = Array.from(items as Iterable<Value>);
    return unchecked(native(values.map(numberOf)) as number, "not-followed");
  });

  const known = { ...STEADY_MATH, ...followed, ...EXTREMES, random: true, sumPrecise: true };
  for (const name of Object.getOwnPropertyNames(math)) {
    if (Object.hasOwn(known, name)) continue;
    teach(math, name, (native) => (...operands) => {
      const values = operands.map(toValue);
      const number = apply(native, math, values.map(numberOf)) as number;
      return unchecked(number, values.map(doubtOf).find(Boolean) ?? "no-exact-value");
    });
  }
}
