import { escapeInvisible } from "../display/invisible.ts";
import { bare, isObject } from "../intrinsics.ts";
import { withMistake } from "../mistakes.ts";
import { isFinite, isInteger } from "../natives.ts";
import { parseNumeral, type Numeral } from "../numeral.ts";
import {
  DECIMAL_ROUNDING_MODES,
  ROUNDING_MODES,
  type Precision,
  type RoundingMode,
} from "../rounding-modes.ts";

const LONGEST_QUOTE = 40;
const NO_OPTIONS = Object.freeze(bare({}));

/** Names a wrong argument in a message, without converting it or calling a getter. */
export function describeArgument(value: unknown): string {
  if (typeof value === "string") {
    const cut = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return `the string ${escapeInvisible(JSON.stringify(cut))}`;
  }
  if (typeof value === "number") return `the number ${value}`;
  if (value === null || value === undefined || typeof value === "boolean") return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  const name = ownValue(ownValue(Object.getPrototypeOf(value), "constructor"), "name");
  return typeof name === "string" && name && name !== "Object"
    ? `an instance of ${name}`
    : "an object";
}

function ownValue(owner: unknown, key: string): unknown {
  return Object.getOwnPropertyDescriptor(Object(owner), key)?.value;
}

/** The error for a receiver or an operand of the wrong type. */
export function notADecimal(value: unknown): Error {
  // The constructor refuses every object too.
  const advice = isObject(value) ? "" : ". Convert it first, with new Decimal(…)";
  const error = new TypeError(`Expected a Decimal, not ${describeArgument(value)}${advice}`);
  return withMistake(error, { code: "operand-not-decimal", value });
}

/** Throws unless the constructor takes values of this type. */
export function checkSourceType(source: unknown): void {
  if (typeof source !== "string" && typeof source !== "number" && typeof source !== "bigint") {
    const message = `new Decimal() takes a string, a Number or a BigInt, not ${describeArgument(source)}`;
    throw withMistake(new TypeError(message), { code: "source-of-wrong-type", value: source });
  }
}

/** The constructor's argument. A Number gives its shortest digits, and -0 loses its sign. */
export function readSource(source: unknown): Numeral {
  checkSourceType(source);
  const numeral = parseNumeral(`${source}`);
  if (numeral) return numeral;
  const message =
    `Cannot make a Decimal from ${describeArgument(source)}. ` +
    'Write decimal digits without spaces or separators, such as "1234.5" or "-1.2e3"';
  throw withMistake(new SyntaxError(message), { code: "source-not-numeral", value: source });
}

/** A Number that is a whole count of at least `minimum`. */
export function readCount(value: unknown, name: string, minimum: number): number {
  if (typeof value !== "number") {
    throw new TypeError(`${name} must be a Number, not ${describeArgument(value)}`);
  }
  if (!isInteger(value) || value < minimum) {
    throw new RangeError(`${name} must be an integer of ${minimum} or more, not ${value}`);
  }
  return value;
}

/** The argument of `scale10`: an integer, an infinity or NaN. */
export function readPower(value: unknown): number {
  if (typeof value !== "number") {
    throw new TypeError(`scale10() takes a Number, not ${describeArgument(value)}`);
  }
  if (isFinite(value) && !isInteger(value)) {
    throw new RangeError(`scale10() takes an integer, not ${value}`);
  }
  return value;
}

/** One of `modes`, which are the draft's five unless given; "halfEven" if absent. */
export function readRoundingMode(
  value: unknown,
  modes: readonly RoundingMode[] = DECIMAL_ROUNDING_MODES,
): RoundingMode {
  if (value === undefined) return "halfEven";
  // Not `includes`, which is patched to look for decimals.
  for (let index = modes.length - 1; index >= 0; index--) {
    if (modes[index] === value) return value as RoundingMode;
  }
  const Failure = typeof value === "string" ? RangeError : TypeError;
  const choices = modes.map((choice) => `"${choice}"`).join(", ");
  const message = `The rounding mode must be one of ${choices}, not ${describeArgument(value)}`;
  throw withMistake(new Failure(message), { code: "unknown-mode", value });
}

/** An options bag, empty if absent. `example` shows a right call in the error. */
export function readOptions(value: unknown, example: string): Record<string, unknown> {
  if (value === undefined) return NO_OPTIONS;
  if (isObject(value)) return value;
  throw new TypeError(
    `Options must be an object, as in ${example}, not ${describeArgument(value)}`,
  );
}

/** Where `divide` should round, if its options say. */
export function readDivideOptions(value: unknown): Precision | undefined {
  const options = readOptions(value, "divide(b, { maximumFractionDigits: 2 })");
  const { maximumFractionDigits: fraction, maximumSignificantDigits: significant } = options;
  return readMaximum(fraction, significant, readRoundingMode(options.roundingMode, ROUNDING_MODES));
}

/** What `maximumFractionDigits` or `maximumSignificantDigits` asks for, if either is given. */
export function readMaximum(
  fraction: unknown,
  significant: unknown,
  roundingMode: RoundingMode,
): Precision | undefined {
  if (fraction !== undefined && significant !== undefined) {
    throw new TypeError("Give maximumFractionDigits or maximumSignificantDigits, not both");
  }
  if (fraction !== undefined) {
    return { fractionDigits: readCount(fraction, "maximumFractionDigits", 0), roundingMode };
  }
  if (significant === undefined) return undefined;
  return { significantDigits: readCount(significant, "maximumSignificantDigits", 1), roundingMode };
}
