import type { LocaleFormat } from "../../on-demand.ts";
import { Real } from "./real.ts";
import {
  NEGATIVE_INFINITY,
  NEGATIVE_ZERO,
  POSITIVE_INFINITY,
  type DigitSlots,
  type IntlValue,
} from "./spec-values.ts";

/** The slots that decide what stands around a number. */
export interface UnitSlots {
  Style: string;
  Currency?: string;
  CurrencyDisplay?: string;
  CurrencySign?: string;
  Unit?: string;
  UnitDisplay?: string;
}

/** An Intl.NumberFormat, as the steps see one. */
export interface NumberFormat extends DigitSlots, UnitSlots {
  /** Where the steps end: the one part of formatting that they share with the other models. */
  LocaleData: LocaleFormat;
}

/** The text of each part, for the rounded value `x`. Its digits are `n`, unless it is not finite. */
export function localize(
  { LocaleData }: NumberFormat,
  x: IntlValue,
  n: string | undefined,
  exponent: number,
): string[] {
  const parts =
    n === undefined
      ? LocaleData.nonFinite(nonFinite(x))
      : LocaleData.around(n, isNegative(x), exponent);
  return parts.map(({ value }) => value);
}

function isNegative(x: IntlValue): boolean {
  return x instanceof Real ? x.sign < 0 : x === NEGATIVE_ZERO;
}

function nonFinite(x: IntlValue): number {
  if (x === POSITIVE_INFINITY) return Infinity;
  return x === NEGATIVE_INFINITY ? -Infinity : NaN;
}
