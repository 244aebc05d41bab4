import { AmountObject } from "./amount-object.ts";
import {
  DecimalObject,
  MINUS_INFINITY,
  MINUS_ZERO,
  NAN,
  PLUS_INFINITY,
  PLUS_ZERO,
} from "./decimal-value.ts";
import { isProxy, OptionsCopy } from "./options-copy.ts";
import { Real } from "./real.ts";
import { INTL_SPECIALS, isRecord, nameOf } from "./spec-values.ts";

/** Enough to show a value's 34 digits and those that rounding looks at. */
const SHOWN_DIGITS = 44;
const SHOWN_CHARACTERS = 80;

const SPECIAL_TEXTS = new Map<unknown, string>([
  [NAN, "NaN"],
  [PLUS_INFINITY, "Infinity"],
  [MINUS_INFINITY, "-Infinity"],
  [PLUS_ZERO, "0"],
  [MINUS_ZERO, "-0"],
]);

/** A Decimal as what it is, whatever its `toString` says. */
export function showDecimal(object: DecimalObject): string {
  const value = DecimalObject.read(object);
  return `Decimal(${value instanceof Real ? showReal(value, 34n) : SPECIAL_TEXTS.get(value)})`;
}

/** An Amount as source would write its two slots. */
export function showAmount(object: AmountObject, showSlot = sourceOf): string {
  const { value, unit } = AmountObject.slots(object);
  return `Amount(${showSlot(value)}${unit === undefined ? "" : `, ${showSlot(unit)}`})`;
}

function sourceOf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return typeof value === "bigint" ? `${value}n` : show(value);
}

/** Any value that a step handles, briefly. It runs none of a program's code. */
export function show(value: unknown): string {
  if (typeof value === "object" && isProxy(value)) return "{…}";
  if (value instanceof Real) return shorten(showReal(value, BigInt(SHOWN_DIGITS)));
  if (DecimalObject.hasSlot(value)) return showDecimal(value);
  if (AmountObject.hasSlots(value)) return showAmount(value, showArgument);
  if (typeof value === "string") return JSON.stringify(shorten(value));
  if (typeof value === "symbol") {
    const isSpecial = SPECIAL_TEXTS.has(value) || INTL_SPECIALS.includes(value);
    return isSpecial ? String(value.description) : shorten(String(value));
  }
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) {
    if (OptionsCopy.is(value)) return value.text(showArgument);
    return nameOf(value) ?? (isRecord(value) ? showRecord(value) : "{…}");
  }
  return Object.is(value, -0) ? "-0" : shorten(String(value));
}

/** A value that a program passes or gets. In a step's variable, a BigInt is a mathematical integer. */
export function showArgument(value: unknown): string {
  return show(value) + (typeof value === "bigint" ? "n" : "");
}

function showRecord(fields: object): string {
  const shown = Object.entries(fields).map(([name, value]) => `${name}: ${show(value)}`);
  return `{ ${shown.join(", ")} }`;
}

function showReal(value: Real, exponentFrom: bigint): string {
  if (value.sign === 0) return "0";
  const magnitude = value.magnitude();
  const scaled = value.abs().scaled(BigInt(SHOWN_DIGITS - 1) - magnitude);
  const isCut = !scaled.isInteger();
  const leading = scaled.truncate().decompose().digits;
  const digits = isCut ? `${leading.padEnd(SHOWN_DIGITS, "0")}…` : leading;
  const minus = value.sign < 0 ? "-" : "";
  if (magnitude < -6n || magnitude >= exponentFrom) {
    return `${minus}${withPoint(digits, 1)}e${magnitude < 0n ? "" : "+"}${magnitude}`;
  }
  if (magnitude < 0n) return `${minus}0.${"0".repeat(Number(-magnitude) - 1)}${digits}`;
  return minus + withPoint(digits, Number(magnitude) + 1);
}

function withPoint(digits: string, position: number): string {
  if (digits.length <= position) return digits.padEnd(position, "0");
  return `${digits.slice(0, position)}.${digits.slice(position)}`;
}

function shorten(text: string): string {
  if (text.length <= SHOWN_CHARACTERS) return text;
  return `${text.slice(0, SHOWN_CHARACTERS - 20)}…${text.slice(-12)}`;
}
