import { checkDigitCount } from "./limits.ts";
import { unsignedMode, type Precision, type RoundingMode } from "./rounding-modes.ts";

/** ±`digits` × 10^`exponent`, exactly. Trailing zeros are kept: 1.20 is "120" and -2. */
export interface FiniteNumeral {
  readonly kind: "finite";
  readonly negative: boolean;
  /** ASCII digits without leading zeros; "0" for a zero. */
  readonly digits: string;
  readonly exponent: number;
}

/** A number as written. Models, Amounts and Intl exchange values in this form. */
export type Numeral =
  | FiniteNumeral
  | { readonly kind: "infinity"; readonly negative: boolean }
  | { readonly kind: "nan" };

/** Exponents stop here, where sums of them are still exact. No model reaches this far. */
const EXPONENT_CEILING = 4e15;
const DECIMAL_LITERAL = /^([+-]?)(?:(Infinity)|(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?)$/;

function saturate(exponent: number): number {
  return Math.max(-EXPONENT_CEILING, Math.min(EXPONENT_CEILING, exponent)) || 0;
}

/** Reads a StrDecimalLiteral or "NaN". An exponent beyond ±4e15 is read as ±4e15. */
export function parseNumeral(text: string): Numeral | undefined {
  if (text === "NaN") return { kind: "nan" };
  const match = DECIMAL_LITERAL.exec(text);
  if (!match) return undefined;
  const [, sign, infinity, whole = "", fraction = "", power = "0"] = match;
  const negative = sign === "-";
  if (infinity) return { kind: "infinity", negative };
  const digits = (whole + fraction).replace(/^0+/, "") || "0";
  return { kind: "finite", negative, digits, exponent: saturate(+power - fraction.length) };
}

/** A Number's exact binary value: 0.1 has 55 digits. */
export function exactNumeral(double: number): Numeral {
  if (Number.isNaN(double)) return { kind: "nan" };
  const negative = double < 0 || Object.is(double, -0);
  if (!Number.isFinite(double)) return { kind: "infinity", negative };
  let scaled = Math.abs(double);
  let exponent = 0;
  for (; !Number.isInteger(scaled); exponent--) scaled *= 2;
  const digits = String(BigInt(scaled) * 5n ** BigInt(-exponent));
  return { kind: "finite", negative, digits, exponent };
}

/** The power of ten of the first digit, which IEEE 754 calls the adjusted exponent. */
export function magnitude({ digits, exponent }: FiniteNumeral): number {
  return exponent + digits.length - 1;
}

/** The same value without trailing zeros. A zero keeps its sign. */
export function normalizeNumeral(numeral: FiniteNumeral): FiniteNumeral;
export function normalizeNumeral(numeral: Numeral): Numeral;
export function normalizeNumeral(numeral: Numeral): Numeral {
  if (numeral.kind !== "finite") return numeral;
  const { digits, exponent } = numeral;
  if (digits === "0") return { ...numeral, exponent: 0 };
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return { ...numeral, digits: digits.slice(0, end), exponent: exponent + digits.length - end };
}

/** Multiplies by 10^`power`, which may be NaN or infinite, as the draft's `scale10` allows. */
export function scaleNumeral(numeral: Numeral, power: number): Numeral {
  if (numeral.kind !== "finite") return numeral;
  if (Number.isFinite(power)) return { ...numeral, exponent: saturate(numeral.exponent + power) };
  if (numeral.digits === "0") return numeral;
  if (Number.isNaN(power)) return { kind: "nan" };
  if (power > 0) return { kind: "infinity", negative: numeral.negative };
  return { ...numeral, digits: "0", exponent: 0 };
}

function signOf(numeral: Exclude<Numeral, { kind: "nan" }>): number {
  if (numeral.kind === "finite" && numeral.digits === "0") return 0;
  return numeral.negative ? -1 : 1;
}

/** -1, 0 or 1 by numeric value; NaN if either side is NaN. */
export function compareNumerals(left: Numeral, right: Numeral): number {
  if (left.kind === "nan" || right.kind === "nan") return NaN;
  const sign = signOf(left);
  if (sign === 0 || sign !== signOf(right)) return Math.sign(sign - signOf(right));
  if (left.kind === "infinity") return right.kind === "infinity" ? 0 : sign;
  if (right.kind === "infinity") return -sign;
  if (magnitude(left) !== magnitude(right))
    return magnitude(left) > magnitude(right) ? sign : -sign;
  const leftDigits = normalizeNumeral(left).digits;
  const rightDigits = normalizeNumeral(right).digits;
  if (leftDigits === rightDigits) return 0;
  return leftDigits > rightDigits ? sign : -sign;
}

/** The power of ten of the last digit that `precision` keeps, given that of the first digit. */
export function lastPlace(precision: Precision, firstPlace: number): number {
  return "fractionDigits" in precision
    ? 0 - precision.fractionDigits
    : firstPlace - precision.significantDigits + 1;
}

function increment(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "9") end--;
  const raised = end === 0 ? "1" : digits.slice(0, end - 1) + (+digits.charAt(end - 1) + 1);
  return raised + "0".repeat(digits.length - end);
}

/** `dropped` is the digits after the point, without trailing zeros, so text order is numeric order. */
function roundsAway(kept: string, dropped: string, mode: RoundingMode): boolean {
  if (dropped === "0" || mode === "trunc") return false;
  if (mode === "expand") return true;
  if (dropped !== "5") return dropped > "5";
  return mode === "halfEven" ? +kept.slice(-1) % 2 === 1 : mode === "halfExpand";
}

/** Rounds away the digits below 10^`place`. Never pads. */
export function roundAtPlace(
  numeral: FiniteNumeral,
  place: number,
  mode: RoundingMode,
): FiniteNumeral {
  if (numeral.exponent >= place) return numeral;
  const keptCount = magnitude(numeral) - place + 1;
  const kept = keptCount > 0 ? numeral.digits.slice(0, keptCount) : "0";
  const rest = keptCount < 0 ? `0${numeral.digits}` : numeral.digits.slice(keptCount);
  const dropped = /[1-9]/.test(rest) ? normalizeNumeral({ ...numeral, digits: rest }).digits : "0";
  const away = roundsAway(kept, dropped, unsignedMode(mode, numeral.negative));
  return { ...numeral, digits: away ? increment(kept) : kept, exponent: place };
}

/** Rounds or pads to exactly the digits asked for. Throws a RangeError past the digit limit. */
export function roundNumeral(numeral: FiniteNumeral, precision: Precision): FiniteNumeral {
  const fixed = "fractionDigits" in precision;
  checkDigitCount(fixed ? precision.fractionDigits : precision.significantDigits);
  if (numeral.digits === "0") return { ...numeral, exponent: lastPlace(precision, 0) };
  if (fixed) checkDigitCount(magnitude(numeral) + 1);
  const place = lastPlace(precision, magnitude(numeral));
  const rounded = roundAtPlace(numeral, place, precision.roundingMode);
  if (rounded.digits === "0") return rounded;
  // A carry, as from 9.99 to 10.0, moves the last significant place up.
  const exponent = lastPlace(precision, magnitude(rounded));
  const length = magnitude(rounded) - exponent + 1;
  return { ...rounded, digits: rounded.digits.slice(0, length).padEnd(length, "0"), exponent };
}

function write(numeral: Numeral, writeFinite: (numeral: FiniteNumeral) => string): string {
  if (numeral.kind === "nan") return "NaN";
  const unsigned = numeral.kind === "infinity" ? "Infinity" : writeFinite(numeral);
  return numeral.negative ? `-${unsigned}` : unsigned;
}

function placePoint(digits: string, fractionDigits: number): string {
  if (fractionDigits === 0) return digits;
  checkDigitCount(fractionDigits);
  const padded = digits.padStart(fractionDigits + 1, "0");
  return `${padded.slice(0, -fractionDigits)}.${padded.slice(-fractionDigits)}`;
}

/** Every digit, with no exponent: "1.20", "-0". Throws a RangeError past the digit limit. */
export function toPlainString(numeral: Numeral): string {
  return write(numeral, ({ digits, exponent }) => {
    if (exponent <= 0) return placePoint(digits, -exponent);
    if (digits === "0") return digits;
    checkDigitCount(digits.length + exponent);
    return digits + "0".repeat(exponent);
  });
}

/** Every digit, with one before the point: "1.20e+3". A zero keeps its places too: "0.00e+0". */
export function toExponentialString(numeral: Numeral): string {
  return write(numeral, (finite) => {
    const power = finite.digits === "0" ? Math.max(finite.exponent, 0) : magnitude(finite);
    return `${placePoint(finite.digits, power - finite.exponent)}e${power < 0 ? "" : "+"}${power}`;
  });
}
