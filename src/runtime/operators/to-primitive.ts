import { teach } from "../decimal/conversions.ts";
import type { DecimalType } from "../decimal/decimal-type.ts";

/** Whether `value` is a primitive, in a language where a decimal is one. */
export function isPrimitive(type: DecimalType, value: unknown): boolean {
  if (typeof value !== "object") return typeof value !== "function";
  return value === null || type.isDecimal(value);
}

/** The language's ToPrimitive, which the engine's own would not let end at a decimal. */
export function toPrimitive(
  type: DecimalType,
  value: unknown,
  hint: "default" | "number",
): unknown {
  if (isPrimitive(type, value)) return value;
  const object = value as object;
  const exotic = Reflect.get(object, Symbol.toPrimitive);
  if (exotic !== undefined && exotic !== null) {
    const result: unknown = Reflect.apply(exotic, object, [hint]);
    if (isPrimitive(type, result)) return result;
  } else {
    for (const name of ["valueOf", "toString"]) {
      const method: unknown = Reflect.get(object, name);
      if (typeof method !== "function") continue;
      const result: unknown = Reflect.apply(method, object, []);
      if (isPrimitive(type, result)) return result;
    }
  }
  throw new TypeError("Cannot convert object to primitive value");
}

/** Lets `Number(x)` and `BigInt(x)` reach the decimal that an object's `valueOf` gives. */
export function installPrimitiveConversions(global: typeof globalThis, type: DecimalType): void {
  for (const name of ["Number", "BigInt"] as const) {
    teach(global, name, (value) => toPrimitive(type, value, "number"));
  }
}
