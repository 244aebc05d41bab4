// Intl takes a decimal's text exactly, and reads a plain Number as the digits that it prints as.
import { apply } from "../../intrinsics.ts";
import type { Method } from "../../patch.ts";
import { printsAs, toNearestNumber, toText } from "../digits.ts";
import { Followed, isValue, run, type Value } from "../followed.ts";
import type { Fraction } from "../fraction.ts";
import { decide } from "../operate.ts";
import { outside, teach } from "./teach.ts";

/** More than the 100 places that Intl can show, after the digits of any sum of money. */
const DIGITS = 140;
const { parse, stringify } = JSON;

type Format = (left: number | string, right: number | string) => unknown;

function follow(name: string, format: Format, left: Value, right: Value = 0): unknown {
  const signedZero = left instanceof Followed && left.nearest === 0 ? left.nearest : 0;
  const operand = (value: Fraction): number | string => {
    const nearest = toNearestNumber(value);
    return printsAs(nearest, value) ? nearest || signedZero : toText(value, DIGITS);
  };
  // As JSON, so that lists of parts can be compared too.
  const onNumbers: Format & ((...numbers: number[]) => string) = (first, second) =>
    outside(() => stringify(format(first, second)));
  const onFractions = (first: Fraction, second: Fraction): string =>
    onNumbers(operand(first), operand(second)) as string;
  return parse(decide({ name, kind: "rounding", onNumbers, onFractions }, left, right));
}

/** A method whose first `count` arguments are numbers. */
function following(name: string, count: number, native: Method): Method {
  return function (...values) {
    const numbers = values.slice(0, count);
    if (!numbers.every(isValue) || !numbers.some((value) => value instanceof Followed)) {
      return outside(() => apply(native, this, values));
    }
    const format: Format = (...operands) =>
      apply(native, this, [...operands.slice(0, count), ...values.slice(count)]);
    return follow(name, format, numbers[0] as Value, numbers[1]);
  };
}

export function teachIntl({ Intl, Number }: typeof globalThis): void {
  const methods = [
    [Intl.NumberFormat, { formatToParts: 1, formatRange: 2, formatRangeToParts: 2 }],
    [Intl.PluralRules, { select: 1, selectRange: 2 }],
    [Intl.RelativeTimeFormat, { format: 1, formatToParts: 1 }],
  ] as const;
  for (const [{ prototype }, counts] of methods) {
    for (const [name, count] of Object.entries(counts)) {
      teach(prototype, name, (native) => following(name, count, native));
    }
  }

  const { prototype } = Intl.NumberFormat;
  const getFormat = Object.getOwnPropertyDescriptor(prototype, "format")?.get as Method;
  const formats = new WeakMap<Method, Method>();
  Object.defineProperty(prototype, "format", {
    get() {
      const bound = apply(getFormat, this, []) as Method;
      if (run.isOutside) return bound;
      if (!formats.has(bound)) formats.set(bound, following("format", 1, bound));
      return formats.get(bound);
    },
  });

  // Making a formatter takes many times as long as using one, and a sweep asks for the same each time.
  let latest: { key: string; format: Format } | undefined;
  teach(
    Number.prototype,
    "toLocaleString",
    (native) =>
      function (...settings) {
        if (!(this instanceof Followed)) return outside(() => apply(native, this, settings));
        const key = stringify(settings, (_, value) => (isPlainData(value) ? value : `${++unlike}`));
        if (latest?.key !== key) {
          latest = {
            key,
            format: outside(() => new Intl.NumberFormat(...(settings as [])).format) as Format,
          };
        }
        return follow("toLocaleString", latest.format, this);
      },
  );
}

/** Makes a key differ from every other, for settings that JSON cannot tell apart. */
let unlike = 0;

function isPlainData(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return typeof value !== "bigint";
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}
