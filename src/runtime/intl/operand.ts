import { parseNumeral, type Numeral } from "../numeral.ts";
import { parseNumericString } from "../numeric-string.ts";

/** A value on its way into Intl. */
export interface Operand {
  readonly numeral: Numeral;
  /**
   * What the numeral's written digits mean. `value`: nothing. `string`: its trailing zeros stay, up
   * to the formatter's maximum. `amount`: they also replace the formatter's default digits.
   */
  readonly precision: "value" | "string" | "amount";
  readonly unit?: string | undefined;
  readonly currency?: string | undefined;
}

/** ToIntlMathematicalValue, for everything but decimals and amounts. */
export function plainOperand(value: unknown, keepTrailingZeros: boolean): Operand {
  const primitive = toPrimitive(value);
  if (typeof primitive === "string") {
    const precision = keepTrailingZeros ? "string" : "value";
    return { numeral: withinDoubleRange(primitive), precision };
  }
  const number = typeof primitive === "bigint" ? primitive : +(primitive as number);
  return { numeral: numeralOf(number), precision: "value" };
}

/** The digits that `toString` gives, with the sign of zero. */
export function numeralOf(value: number | bigint): Numeral {
  return parseNumeral(Object.is(value, -0) ? "-0" : String(value)) ?? { kind: "nan" };
}

/** Intl keeps every digit of a string, but overflows and underflows where a Number would. */
function withinDoubleRange(text: string): Numeral {
  const rounded = Number(text);
  if (!Number.isFinite(rounded)) return numeralOf(rounded);
  const numeral = parseNumericString(text) ?? { kind: "nan" };
  return rounded === 0 && numeral.kind === "finite" ? { ...numeral, digits: "0" } : numeral;
}

function toPrimitive(value: unknown): unknown {
  if (Object(value) !== value) return value;
  const convert = Reflect.get(value as object, Symbol.toPrimitive);
  // Date's method is the only way to call OrdinaryToPrimitive, and accepts any object.
  return Reflect.apply(convert ?? Date.prototype[Symbol.toPrimitive], value, ["number"]);
}
