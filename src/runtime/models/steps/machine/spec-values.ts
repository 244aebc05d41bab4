import type { Real } from "./real.ts";

const RECORD = Object.create(null) as object;
const { assign, create, getPrototypeOf } = Object;

const names = new WeakMap<object, string>();

/** A draft's Record, which a trace shows field by field. */
export function record<const Fields extends object>(fields: Fields): Fields {
  return assign(create(RECORD), fields);
}

export function isRecord(value: object): boolean {
  return getPrototypeOf(value) === RECORD;
}

/** Has a trace show a value by this phrase, where its contents would tell a reader nothing. */
export function named<Value extends object>(phrase: string, value: Value): Value {
  names.set(value, phrase);
  return value;
}

export function nameOf(value: object): string | undefined {
  return names.get(value);
}

// Symbols, so that no value of a program can be taken for one.
export const NOT_A_NUMBER = Symbol("not-a-number");
export const POSITIVE_INFINITY = Symbol("positive-infinity");
export const NEGATIVE_INFINITY = Symbol("negative-infinity");
export const NEGATIVE_ZERO = Symbol("negative-zero");

export const INTL_SPECIALS: readonly unknown[] = [
  NOT_A_NUMBER,
  POSITIVE_INFINITY,
  NEGATIVE_INFINITY,
  NEGATIVE_ZERO,
];

export type FiniteIntlValue = Real | typeof NEGATIVE_ZERO;

export type IntlValue =
  FiniteIntlValue | typeof NOT_A_NUMBER | typeof POSITIVE_INFINITY | typeof NEGATIVE_INFINITY;

/** The Record of "sec-intl-mv-records". */
export interface IntlMV {
  readonly Value: IntlValue;
  readonly StringDigitCount: number;
  readonly StringFractionDigitCount: number;
}

export function intlMV(Value: IntlValue, digits = 0, fractionDigits = 0): IntlMV {
  return record({ Value, StringDigitCount: digits, StringFractionDigitCount: fractionDigits });
}

/** The slots that decide a formatter's digits. */
export interface DigitSlots {
  RoundingMode: string;
  RoundingType: "significant-digits" | "fraction-digits" | "more-precision" | "less-precision";
  MinimumSignificantDigits: number;
  MaximumSignificantDigits: number;
  MinimumIntegerDigits: number;
  MinimumFractionDigits: number;
  MaximumFractionDigits: number;
  RoundingIncrement: number;
  TrailingZeroDisplay: string;
}
