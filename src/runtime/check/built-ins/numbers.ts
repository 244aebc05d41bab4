// Number, its methods, and the global functions that read or test one.
import { apply, construct } from "../../intrinsics.ts";
import { abs, trunc } from "../../natives.ts";
import { patchConstructor, type Method } from "../../patch.ts";
import { fromBigInt, parse, settle, toNumeric, toStringOf, toValue } from "../conversions.ts";
import * as digits from "../digits.ts";
import { Followed, isValue, nearestOf, numberOf, run, type Value } from "../followed.ts";
import { isWhole, truncate, type Fraction } from "../fraction.ts";
import { decide, operate, type Decision } from "../operate.ts";
import { STEADY_MATH, TRUTH } from "../operations.ts";
import * as short from "../short-decimals.ts";
import { teach } from "./teach.ts";

type Global = typeof globalThis;

const { round } = Math;

const LEADING_DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;

export function teachNumbers(global: Global): void {
  teachMethods(global.Number.prototype);
  teachTests(global);
  teachParsers(global);
  teachConverters(global);
}

function teachMethods(prototype: object): void {
  for (const name of ["toFixed", "toPrecision", "toExponential"] as const) {
    teach(prototype, name, (native) => {
      const decisions: Decision<string>[] = [];
      const decisionFor = (count: number): Decision<string> => {
        // Throws the RangeError for a count that is out of range.
        apply(native, 1, [count]);
        return {
          name,
          kind: "rounding",
          digits: count,
          onNumbers: (number) => apply(native, number, [count]) as string,
          onFractions: (value) => digits[name](value, count),
          ...(name === "toFixed" && {
            onShort: (value) => short.toFixed(value, count),
            isSteady: (value) => isFarFromTie(value, count),
          }),
        };
      };
      return function (asked) {
        const value = this instanceof Followed ? this : (apply(valueOf, this, []) as number);
        if (asked === undefined && name !== "toFixed") {
          return name === "toPrecision" ? `${value}` : apply(native, settle(value), []);
        }
        const count = trunc(+(settle(asked, true) as number)) || 0;
        return decide((decisions[count] ??= decisionFor(count)), value);
      };
    });
  }
  const { valueOf } = Number.prototype;
  teach(
    prototype,
    "valueOf",
    (native) =>
      function () {
        return this instanceof Followed ? this : apply(native, this, []);
      },
  );
  teach(
    prototype,
    "toString",
    (native) =>
      function (radix) {
        if (this instanceof Followed && (radix ?? 10) === 10) return toStringOf(this);
        return apply(native, settle(this), [radix]);
      },
  );
}

/** Whether both the exact value and the Number lie close to one result of `toFixed` that is not zero. */
function isFarFromTie(value: Value, count: number): boolean {
  const units = nearestOf(value) * (short.TENS[count] as number);
  const inNumbers = numberOf(value) * (short.TENS[count] as number);
  return (
    abs(units) < 1e12 &&
    abs(units - round(units)) < 0.1 &&
    abs(inNumbers - units) < 0.1 &&
    round(units) !== 0
  );
}

function teachTests(global: Global): void {
  const tests: Record<string, (value: Fraction) => boolean> = {
    isInteger: isWhole,
    isSafeInteger: (value) => isWhole(value) && abs(digits.toNearestNumber(value)) < 2 ** 53,
    isFinite: () => true,
    isNaN: () => false,
  };
  for (const [name, onFractions] of Object.entries(tests)) {
    const test = (native: Method, value: unknown): unknown => {
      if (!(value instanceof Followed)) return native(value);
      const onNumbers = native as (number: number) => boolean;
      return decide({ name, kind: "branch", onNumbers, onFractions }, value);
    };
    teach(global.Number, name, (native) => (value) => test(native, value));
    teach(global, name, (native) => (value) => test(native, toValue(value)));
  }
}

function teachParsers(global: Global): void {
  teach(global, "parseFloat", (native) => (value) => {
    if (value instanceof Followed) return value;
    const text = `${value}`.trimStart();
    return parse(LEADING_DECIMAL.exec(text)?.[0] ?? "", native(text) as number);
  });
  const truncation = { ...STEADY_MATH.trunc, name: "parseInt" };
  teach(global, "parseInt", (native) => (value, radix) => {
    const isDecimal = radix === undefined || radix === 10;
    const size = value instanceof Followed ? abs(value.nearest) : NaN;
    // Outside this range the text has an exponent, at which parseInt stops.
    if (isDecimal && isValue(value) && size >= 1e-6 && size < 1e21)
      return operate(truncation, value);
    const text = `${value}`;
    const long = isDecimal ? /^\s*([+-]?\d{16,})/.exec(text)?.[1] : undefined;
    const number = native(text, radix) as number;
    return long ? parse(long, number) : number;
  });
  Object.assign(global.Number, { parseFloat: global.parseFloat, parseInt: global.parseInt });
}

function teachConverters(global: Global): void {
  const isDecimal = (value: unknown): boolean => value instanceof Reflect.get(global, "Decimal");
  const converters = {
    Number(value: unknown): unknown {
      const numeric = toNumeric(value);
      return typeof numeric === "bigint" ? fromBigInt(numeric) : numeric;
    },
    Boolean: (value: unknown) => (value instanceof Followed ? decide(TRUTH, value) : value),
    BigInt(value: unknown): unknown {
      const plain = settle(value, true);
      return value instanceof Followed && value.exact && isWhole(value.exact)
        ? truncate(value.exact)
        : plain;
    },
  };
  for (const [name, convert] of Object.entries(converters)) {
    patchConstructor(global, name, Reflect.get(global, name), {
      apply(target, receiver, values) {
        const isOurs = values.length > 0 && !run.isOutside && !isDecimal(values[0]);
        if (!isOurs) return apply(target, receiver, values);
        const converted = convert(values[0]);
        return converted instanceof Followed ? converted : apply(target, receiver, [converted]);
      },
      construct: (target, values, newTarget) =>
        values[0] instanceof Followed && name === "Number"
          ? values[0]
          : construct(target, values, newTarget),
    });
  }
}
