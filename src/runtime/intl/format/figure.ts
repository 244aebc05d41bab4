import { magnitude, toPlainString, type FiniteNumeral } from "../../numeral.ts";
import type { Operand } from "../../operand.ts";
import { nativePluralRules } from "../native.ts";
import { roundDigits } from "../round-digits.ts";
import type { Settings } from "../settings.ts";
import { compactStandIn, joinDigits, pluralStandIn, splitDigits } from "../stand-in.ts";
import { exponentFor, scaleOf, type Style } from "./locale-data.ts";

/** Of most plural categories. Not 1, which some languages write as a word alone. */
const MANTISSAS = ["7", "3", "2", "1.5", "11", "21", "20", "100"].map((text) => {
  const [integer = "", fraction = ""] = text.split(".");
  return { integer, fraction };
});

/** A number as a notation shows it: 1.20 and 6 for "1.20M" or "1.20E6". */
export interface Figure {
  readonly mantissa: FiniteNumeral;
  readonly exponent: number;
}

/** The rounding steps of PartitionNumberPattern and ComputeExponent. */
export function toFigure(
  numeral: FiniteNumeral,
  precision: Operand["precision"],
  style: Style,
  settings: Settings,
): Figure {
  const scale = scaleOf(style);
  const roundAt = (exponent: number): Figure => ({
    mantissa: roundDigits(numeral, scale - exponent, precision, settings),
    exponent,
  });
  if (numeral.digits === "0") return roundAt(0);

  const before = magnitude(numeral) + scale;
  const first = exponentFor(style, before);
  const trial = settings.unsignedExponent ? { ...numeral, negative: false } : numeral;
  const mantissa = roundDigits(trial, scale - first, precision, settings);
  const carried = mantissa.digits !== "0" && magnitude(mantissa) !== before - first;
  if (carried) return roundAt(exponentFor(style, before + 1));
  return trial === numeral ? { mantissa, exponent: first } : roundAt(first);
}

/** A short figure around which native Intl puts the same signs, symbols and words. */
export function standInFor(figure: Figure, style: Style): Figure {
  const { mantissa, exponent } = figure;
  if (style.notation !== "compact") return inNotation(pluralStandIn(wholeOf(figure)), style);
  const fits = (each: Figure): boolean => inNotation(wholeOf(each), style).exponent === exponent;
  if (fits(figure)) return { mantissa: compactStandIn(mantissa, exponent), exponent };

  // A coarse increment can round 1K to 0K or 5000K, which native Intl would write without the K.
  const negative = mantissa.negative && !(mantissa.digits === "0" && hidesSignOfZero(style));
  const examples = MANTISSAS.map((digits) => ({
    mantissa: joinDigits(digits, negative),
    exponent,
  }));
  const rules = nativePluralRules(style.locale, {});
  const categoryOf = (each: FiniteNumeral): string =>
    rules.select(Number(toPlainString(pluralStandIn(each))));
  const isAlike = (each: Figure): boolean => categoryOf(each.mantissa) === categoryOf(mantissa);
  return examples.filter(fits).find(isAlike) ?? (examples[0] as Figure);
}

export function hidesSignOfZero({ signDisplay }: Style): boolean {
  return signDisplay === "exceptZero" || signDisplay === "negative";
}

/** The value that a figure stands for, with the zeros that plurals heed: 410E-3 is 0.410. */
export function wholeOf({ mantissa, exponent }: Figure): FiniteNumeral {
  const written = exponent < 0 ? joinDigits(splitDigits(mantissa), mantissa.negative) : mantissa;
  return { ...written, exponent: written.exponent + exponent };
}

/** How many fraction digits a figure shows. */
export function fractionLength({ mantissa }: Figure): number {
  return Math.max(0, -mantissa.exponent);
}

/** The string that makes a native formatter of this style show `figure`. */
export function nativeInput(figure: Figure, style: Style): Intl.StringNumericLiteral {
  const { negative, digits, exponent } = wholeOf(figure);
  return `${negative ? "-" : ""}${digits}e${exponent - scaleOf(style)}` as Intl.StringNumericLiteral;
}

function inNotation(whole: FiniteNumeral, style: Style): Figure {
  const exponent = whole.digits === "0" ? 0 : exponentFor(style, magnitude(whole));
  return { mantissa: { ...whole, exponent: whole.exponent - exponent }, exponent };
}
