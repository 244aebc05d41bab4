import { bare } from "../../intrinsics.ts";
import { compareNumerals } from "../../numeral.ts";
import type { Operand } from "../../operand.ts";
import { categoryOf } from "../select-plural.ts";
import type { Settings } from "../settings.ts";
import { joinDigits, splitDigits, trimZeros, type Digits } from "../stand-in.ts";
import {
  fractionLength,
  hidesSignOfZero,
  nativeInput,
  standInFor,
  toFigure,
  wholeOf,
  type Figure,
} from "./figure.ts";
import { nonFinite } from "./format-numeral.ts";
import { formatterFor, styleOf, type Style } from "./locale-data.ts";
import { repairSources, replaceDigits, type Part } from "./replace-digits.ts";

/** PartitionNumberRangePattern, by way of a range of stand-ins. */
export function formatOperandRange(from: Operand, to: Operand, settings: Settings<Style>): Part[] {
  let style = styleOf(settings.resolved);
  const [start, end] = [from, to].map(({ numeral, precision }) =>
    numeral.kind === "finite" ? toFigure(numeral, precision, style, settings) : undefined,
  );
  if (start && end && areUnlikeZeros(start, end) && hidesSignOfZero(style)) {
    // In "0.0–0.00" one stand-in cannot be zero, and it must not gain a sign.
    style = { ...style, signDisplay: "never" };
  }
  let [first, last] = [start, end].map((figure) => figure && standInFor(figure, style));

  const lengths = [first, last].filter((figure) => figure !== undefined).map(fractionLength);
  // In compact notation, ICU would pad the whole value too, and name the unit for 8500.0.
  const canPad = lengths.length > 0 && style.notation !== "compact";
  const minimumFractionDigits = canPad ? Math.min(...lengths) : 0;
  first &&= adapt(first, minimumFractionDigits, style);
  if (start && end && looksAlike(start, end, style)) last = first;
  else last &&= adapt(last, minimumFractionDigits, style, first);

  const formatter = formatterFor(style, { minimumFractionDigits, maximumFractionDigits: 100 });
  const parts = formatter.formatRangeToParts(
    first ? nativeInput(first, style) : nonFinite(from.numeral),
    last ? nativeInput(last, style) : nonFinite(to.numeral),
  );
  const figureAt = ({ source }: Part): Figure | undefined => (source === "endRange" ? end : start);
  return replaceDigits(
    repairSources(parts),
    figureAt,
    style,
    settings.resolved.minimumIntegerDigits,
  );
}

/**
 * One formatter shows both ends, so it drops zeros beyond the shorter end's, and it writes equal
 * values as one. Finds a stand-in that neither affects, with the same plural forms if there is one.
 */
function adapt(standIn: Figure, minimumLength: number, style: Style, other?: Figure): Figure {
  const { negative, digits } = standIn.mantissa;
  const variants = variantsOf(splitDigits(standIn.mantissa))
    .map(({ integer, fraction }) => {
      const shown = { integer, fraction: trimZeros(fraction).padEnd(minimumLength, "0") };
      return { ...standIn, mantissa: joinDigits(shown, negative) };
    })
    .filter((variant) => !other || !passForEqual(variant, other, style));
  const keepsSign = ({ mantissa }: Figure): boolean =>
    !hidesSignOfZero(style) || (mantissa.digits === "0") === (digits === "0");
  const forms = pluralForms(standIn, style);
  return (
    variants.find((variant) => keepsSign(variant) && pluralForms(variant, style) === forms) ??
    variants.find(keepsSign) ??
    standIn
  );
}

function areUnlikeZeros(left: Figure, right: Figure): boolean {
  const areZeros = left.mantissa.digits === "0" && right.mantissa.digits === "0";
  return areZeros && fractionLength(left) !== fractionLength(right);
}

function variantsOf({ integer, fraction }: Digits): Digits[] {
  const endings = ["1", "2", "5"];
  const fractions = [
    fraction,
    ...endings.map((ending) => ending + fraction),
    ...endings.map((ending) => fraction.slice(0, -1) + ending),
    ...endings.map((ending) => fraction + ending),
  ];
  const integers = [integer, (integer.startsWith("3") ? "4" : "3") + integer.slice(1)];
  return fractions.flatMap((fraction) =>
    // A short integer has no digit to spare.
    integers.slice(0, integer.length > 5 ? 2 : 1).map((integer) => ({ integer, fraction })),
  );
}

function pluralForms(figure: Figure, { locale, notation }: Style): string {
  const numerals = notation === "compact" ? [wholeOf(figure), figure.mantissa] : [wholeOf(figure)];
  return numerals.map((numeral) => categoryOf(numeral, bare({ locale }))).join();
}

/** Whether native Intl writes the two as one number. */
function passForEqual(left: Figure, right: Figure, { signDisplay }: Style): boolean {
  const sameSign = left.mantissa.negative === right.mantissa.negative || signDisplay === "never";
  return sameSign && compareNumerals(wholeOf(left), wholeOf(right)) === 0;
}

function looksAlike(left: Figure, right: Figure, style: Style): boolean {
  const hasSameShape =
    left.exponent === right.exponent && fractionLength(left) === fractionLength(right);
  return hasSameShape && passForEqual(left, right, style);
}
