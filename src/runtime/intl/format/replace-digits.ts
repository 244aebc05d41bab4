import { splitDigits } from "../stand-in.ts";
import type { Figure } from "./figure.ts";
import { formatterFor, glyphsOf, punctuationFor, type Style } from "./locale-data.ts";

/** A piece of a formatted number. */
export interface Part {
  readonly type: string;
  readonly value: string;
  /** In a range: which end it belongs to. */
  readonly source?: string;
}

const MANTISSA_TYPES = new Set(["integer", "group", "decimal", "fraction"]);
const NUMBER_TYPES = /^(integer|group|decimal|fraction|infinity|exponent.*)$/;

/** Swaps the digits of each stand-in among `parts` for those of the figure that it stood for. */
export function replaceDigits(
  parts: readonly Part[],
  figureAt: (part: Part) => Figure | undefined,
  style: Style,
  minimumIntegerDigits: number,
): Part[] {
  let inExponent = false;
  return parts.flatMap((part, index) => {
    const figure = figureAt(part);
    const like = (others: Part[]): Part[] => others.map((other) => ({ ...part, ...other }));
    if (figure && part.type === "exponentInteger") {
      inExponent = false;
      return like(exponentParts(figure.exponent, style));
    }
    if (inExponent) return [];
    inExponent = part.type === "exponentSeparator";
    if (!figure || !MANTISSA_TYPES.has(part.type)) return [part];
    if (!startsNumber(parts, index)) return [];
    return like(mantissaParts(figure, style, minimumIntegerDigits));
  });
}

/**
 * ICU misplaces the ends of a range that shares a spaced currency code, as "CHF 1–2" does. There,
 * the order of the numbers tells them apart, and all else is shared.
 */
export function repairSources(parts: readonly Part[]): readonly Part[] {
  let count = 0;
  const repaired = parts.map((part, index) => {
    if (startsNumber(parts, index)) count++;
    const isNumber = NUMBER_TYPES.test(part.type);
    return { ...part, source: !isNumber ? "shared" : count === 1 ? "startRange" : "endRange" };
  });
  const isDamaged = repaired.some(
    ({ source }, i) => source !== "shared" && source !== parts[i]?.source,
  );
  return count === 2 && isDamaged ? repaired : parts;
}

function startsNumber(parts: readonly Part[], index: number): boolean {
  const [previous, type] = [parts[index - 1]?.type ?? "", parts[index]?.type];
  return type === "infinity" || (type === "integer" && !MANTISSA_TYPES.has(previous));
}

function mantissaParts({ mantissa }: Figure, style: Style, minimumIntegerDigits: number): Part[] {
  const { integer, fraction } = splitDigits(mantissa);
  const padded = integer.padStart(minimumIntegerDigits, "0");
  const { groupSizes, group, decimal } = punctuationFor(style, padded.length);
  const localize = transliterator(style);

  const parts: Part[] = [];
  let start = 0;
  for (const size of groupSizes) {
    if (start > 0) parts.push({ type: "group", value: group });
    parts.push({ type: "integer", value: localize(padded.slice(start, start + size)) });
    start += size;
  }
  if (fraction) {
    parts.push(
      { type: "decimal", value: decimal },
      { type: "fraction", value: localize(fraction) },
    );
  }
  return parts;
}

/** All that follows the exponent's separator: a sign, perhaps with direction marks, and digits. */
function exponentParts(exponent: number, style: Style): Part[] {
  const example = formatterFor(style, {}).formatToParts(exponent < 0 ? 7e-9 : 7);
  const indexOf = (type: string): number => example.findIndex((part) => part.type === type);
  return [
    ...example.slice(indexOf("exponentSeparator") + 1, indexOf("exponentInteger")),
    { type: "exponentInteger", value: transliterator(style)(String(Math.abs(exponent))) },
  ];
}

function transliterator({ numberingSystem }: Style): (digits: string) => string {
  if (numberingSystem === "latn") return (digits) => digits;
  const glyphs = glyphsOf(numberingSystem);
  return (digits) => Array.from(digits, (digit) => glyphs[Number(digit)]).join("");
}
