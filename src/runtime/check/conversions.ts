// The language's conversions, for a program whose numbers may be followed.
import { apply, isObject } from "../intrinsics.ts";
import { isFinite, toBigInt, toNumber } from "../natives.ts";
import { parseNumeral } from "../numeral.ts";
import { fromNumeral, printsAs, toDecimal128, toPrecision, toText } from "./digits.ts";
import { causeOf, Followed, JUDGED_WAYS, run, unchecked, type Value } from "./followed.ts";
import { decimal, multiply, whole, type Fraction } from "./fraction.ts";
import { decide, operate, written, type Decision } from "./operate.ts";
import { operation } from "./operations.ts";

/** ToPrimitive, where a followed number counts as a primitive. */
export function toPrimitive(value: unknown, hint: "default" | "number"): unknown {
  if (!isObject(value) || value instanceof Followed) return value;
  const exotic = value[Symbol.toPrimitive] ?? undefined;
  for (const name of exotic === undefined ? ["valueOf", "toString"] : [undefined]) {
    const method = name === undefined ? exotic : value[name];
    if (typeof method !== "function") continue;
    const result: unknown = apply(method, value, name === undefined ? [hint] : []);
    if (!isObject(result) || result instanceof Followed) return result;
  }
  throw new TypeError("Cannot convert object to primitive value");
}

export function toNumeric(value: unknown): Value | bigint {
  if (typeof value === "number") return value;
  const primitive = toPrimitive(value, "number");
  if (primitive instanceof Followed || typeof primitive === "bigint") return primitive;
  return typeof primitive === "string"
    ? parse(primitive.trim(), +primitive)
    : +(primitive as number);
}

/** ToNumber, which refuses a BigInt. */
export function toValue(value: unknown): Value {
  const numeric = toNumeric(value);
  return typeof numeric === "bigint" ? +(numeric as unknown as number) : numeric;
}

export function fromBigInt(integer: bigint): Value {
  return written(whole(integer), toNumber(integer));
}

/** The values that were lately written as text, so that reading that text back loses nothing. */
const lately = new Map<string, { value: Followed; isCut: boolean }>();
const MAX_REMEMBERED = 10_000;

export function forgetTexts(): void {
  if (lately.size > 0) lately.clear();
}

/** The decimal that `text` spells, which JavaScript reads as `number`. */
export function parse(text: string, number: number): Value {
  if (number !== number) return number;
  const recalled = lately.size > 0 && recall(text);
  if (recalled !== false) return recalled;
  if (text.length <= 15 && !/[ex]/i.test(text)) return number;
  if (/^0[box]/i.test(text)) return fromBigInt(toBigInt(text));
  const numeral = parseNumeral(text);
  if (numeral?.kind !== "finite") return number;
  try {
    return written(fromNumeral(numeral), number);
  } catch {
    return unchecked(number, "too-long");
  }
}

/** Also reads `x + "e2"`, the usual way to shift a point without multiplying. */
function recall(text: string): Value | false {
  const [, digits = "", shift] = /^(.*?)(?:e([+-]?\d{1,3}))?$/is.exec(text) ?? [];
  const same = lately.get(text);
  const source = same?.isCut ? same : shift && lately.get(digits);
  if (!source) return false;
  if (source.isCut) run.witness.accounted(source === same ? text : digits);
  if (source === same) return source.value;
  const places = +(shift as string);
  const onFractions = (value: Fraction): Fraction => multiply(value, decimal(1n, places));
  const onNumbers = (number: number): number => +`${number}e${places}`;
  return operate(operation("Number", onNumbers, onFractions), source.value);
}

const WRITING: Decision<string> = {
  name: "String",
  kind: "noise",
  onNumbers: (number) => `${number}`,
  onFractions: (value) => toText(value),
};

/**
 * ToString. The exact way writes a value of more than 34 digits as its nearest Number does, and
 * tells the witness what is right for each way.
 */
export function toStringOf(value: Followed): string {
  const { exact, nearest } = value;
  if (!exact) return decide(WRITING, value);
  if (run.way === "decimal") return toText(exact);
  const isCut = toDecimal128(exact) !== exact;
  const text = isCut ? `${nearest}` : toText(exact);
  if (lately.size < MAX_REMEMBERED) lately.set(text, { value, isCut });
  if (!isCut) return decide(WRITING, value);
  const texts = { numbers: text, decimal: toText(toDecimal128(exact) ?? exact) };
  run.witness.doubted({ reason: "cut-text", site: run.site, texts });
  tellOfUse(value, "noise");
  return text;
}

function tellOfUse(value: Followed, kind: "noise" | "use"): void {
  for (const way of JUDGED_WAYS) {
    if (!causeOf(value, way) || !value.exact) continue;
    const gave = way === "numbers" ? value.number : (value.decimal ?? NaN);
    const operation = kind === "noise" ? "String" : "use";
    const cause = { way, kind, site: run.site, operation, operand: value };
    run.witness.changed({ ...cause, gave, right: value.exact });
  }
}

/**
 * A plain Number, for a built-in that can take nothing else. If that is not the exact value, what
 * follows is not checked, unless the built-in looks only at the whole part.
 */
export function settle<Other>(value: Other | Followed, isWholePartEnough = false): Other | number {
  if (!(value instanceof Followed)) return value;
  const { exact, nearest, doubt } = value;
  const isFaithful = exact && (isWholePartEnough ? isFinite(nearest) : printsAs(nearest, exact));
  if (!isFaithful) run.witness.doubted(doubt ?? { reason: "not-followed", site: run.site });
  tellOfUse(value, "use");
  return nearest;
}

const keys = new Map<string, Followed>();
/** Long fractions are not in lowest terms, so equal ones are known by their digits. */
const KEY_DIGITS = 100;

/** One and the same thing for equal values, for a `Map`, a `switch` or `includes`. */
export function keyOf(value: unknown): unknown {
  if (!(value instanceof Followed)) return value;
  const { exact } = value;
  if (!exact || printsAs(value.nearest, exact)) return settle(value);
  tellOfUse(value, "use");
  const text = toPrecision(exact, KEY_DIGITS);
  const key = keys.get(text) ?? value;
  keys.set(text, key);
  return key;
}
