import type { Numeral } from "../../numeral.ts";
import { significantDigitsOf, type Operand } from "../../operand.ts";
import { NumberFormat } from "../native.ts";
import { resolverFor, type Settings } from "../settings.ts";
import { hidesSignOfZero, nativeInput, standInFor, toFigure, type Figure } from "./figure.ts";
import { formatterFor, styleOf, type Style } from "./locale-data.ts";
import { replaceDigits, type Part } from "./replace-digits.ts";

/** `Intl.NumberFormat.prototype.formatToParts` for a numeral of any length. Patches nothing. */
export function formatNumeralToParts(
  numeral: Numeral,
  locales: Intl.LocalesArgument,
  options?: Intl.NumberFormatOptions,
  precision: Operand["precision"] = "value",
): Part[] {
  return formatOperand({ numeral, precision }, resolverFor(NumberFormat)(locales, options));
}

/**
 * PartitionNumberPattern. We round, and native Intl formats a stand-in, which leaves
 * GetNumberFormatPattern and PartitionNotationSubPattern to it. Our digits then replace its.
 */
export function formatOperand({ numeral, precision }: Operand, settings: Settings<Style>): Part[] {
  const style = styleOf(settings.resolved);
  if (numeral.kind !== "finite") return formatNonFinite(nonFinite(numeral), style);
  const figure = toFigure(numeral, precision, style, settings);
  return formatFigure(figure, style, settings.resolved.minimumIntegerDigits);
}

/** Exactly these digits, with the locale's signs, symbols and words. */
export function formatFigure(figure: Figure, style: Style, minimumIntegerDigits: number): Part[] {
  const standIn = standInFor(figure, style);
  // Fraction digits would do, but ICU would then name the unit of "8.5K" as it does that of 8500.0.
  const digits = { minimumSignificantDigits: significantDigitsOf(standIn.mantissa) };
  // The stand-in of "0K" is not zero.
  const isFalseZero = figure.mantissa.digits === "0" && standIn.mantissa.digits !== "0";
  const isUnsigned = isFalseZero && hidesSignOfZero(style);
  const shown: Style = isUnsigned ? { ...style, signDisplay: "never" } : style;
  const parts = formatterFor(shown, digits).formatToParts(nativeInput(standIn, style));
  return replaceDigits(parts, () => figure, style, minimumIntegerDigits);
}

export function formatNonFinite(value: number, style: Style): Part[] {
  return formatterFor(style, {}).formatToParts(value);
}

/** NaN or an infinity, as a Number. */
export function nonFinite(numeral: Numeral): number {
  if (numeral.kind === "nan") return NaN;
  return numeral.negative ? -Infinity : Infinity;
}

/** The text of formatted parts, as FormatNumeric and FormatNumericRange join them. */
export function joinParts(parts: readonly Part[]): string {
  return parts.map(({ value }) => value).join("");
}
