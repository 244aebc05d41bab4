import { inheriting, publicConstructor } from "../constructor.ts";
import { withMistake } from "../mistakes.ts";
import type { Model } from "../models/model.ts";
import { abs, isFinite, isNaN } from "../natives.ts";
import { magnitude, scaleNumeral } from "../numeral.ts";
import {
  checkSourceType,
  notADecimal,
  readCount,
  readDivideOptions,
  readOptions,
  readPower,
  readRoundingMode,
  readSource,
} from "./arguments.ts";
import type { DecimalType } from "./decimal-type.ts";
import { toExponential, toFixed, toPrecision } from "./formats.ts";

/** Tells the constructor that its next argument is a model's value. No program can name it. */
const WRAP = Symbol("wrap");

/**
 * The draft's `Decimal` class on one model. Touches no global.
 * Optional parameters have a default, which keeps them out of `length`, as in the draft.
 */
export function createDecimalType<Value>(model: Model<Value>): DecimalType<Value> {
  let isDecimal!: (candidate: unknown) => candidate is Decimal;
  let peek!: (candidate: unknown) => Value | undefined;
  let unwrap!: (candidate: unknown) => Value;
  const wrap = (value: Value): Decimal => new Decimal(WRAP, value);
  const compare = (left: unknown, right: unknown): number =>
    model.compare(unwrap(left), unwrap(right));

  class Decimal {
    readonly #value: Value;

    static {
      isDecimal = (candidate): candidate is Decimal =>
        typeof candidate === "object" && candidate !== null && #value in candidate;
      peek = (candidate) =>
        typeof candidate === "object" && candidate !== null && #value in candidate
          ? candidate.#value
          : undefined;
      unwrap = (candidate) => {
        try {
          return (candidate as Decimal).#value;
        } catch {
          throw notADecimal(candidate);
        }
      };
    }

    constructor(source: unknown, value: Value | undefined = undefined) {
      this.#value = source === WRAP ? (value as Value) : model.fromNumeral(readSource(source));
    }

    isNaN(): boolean {
      return isNaN(model.outline(unwrap(this)));
    }

    isFinite(): boolean {
      return isFinite(model.outline(unwrap(this)));
    }

    exponent(): number {
      const numeral = model.toNumeral(unwrap(this));
      if (numeral.kind !== "finite") return numeral.kind === "nan" ? NaN : Infinity;
      return numeral.digits === "0" ? -Infinity : magnitude(numeral);
    }

    mantissa(): Decimal {
      const value = unwrap(this);
      const numeral = model.toNumeral(value);
      if (numeral.kind !== "finite" || numeral.digits === "0") return wrap(value);
      return wrap(model.fromNumeral(scaleNumeral(numeral, -magnitude(numeral))));
    }

    abs(): Decimal {
      return wrap(model.abs(unwrap(this)));
    }

    negate(): Decimal {
      return wrap(model.negate(unwrap(this)));
    }

    add(other: unknown): Decimal {
      return wrap(model.add(unwrap(this), unwrap(other)));
    }

    subtract(other: unknown): Decimal {
      return wrap(model.subtract(unwrap(this), unwrap(other)));
    }

    multiply(other: unknown): Decimal {
      return wrap(model.multiply(unwrap(this), unwrap(other)));
    }

    divide(other: unknown, options: unknown = undefined): Decimal {
      const left = unwrap(this);
      const right = unwrap(other);
      const precision = model.divideTakesOptions ? readDivideOptions(options) : undefined;
      return wrap(model.divide(left, right, precision));
    }

    remainder(other: unknown): Decimal {
      return wrap(model.remainder(unwrap(this), unwrap(other)));
    }

    compare(other: unknown): number {
      return compare(this, other);
    }

    equals(other: unknown): boolean {
      return compare(this, other) === 0;
    }

    /** False if either side is NaN, as the draft's steps say, unlike `!==`. */
    notEquals(other: unknown): boolean {
      return abs(compare(this, other)) === 1;
    }

    lessThan(other: unknown): boolean {
      return compare(this, other) < 0;
    }

    lessThanOrEqual(other: unknown): boolean {
      return compare(this, other) <= 0;
    }

    greaterThan(other: unknown): boolean {
      return compare(this, other) > 0;
    }

    greaterThanOrEqual(other: unknown): boolean {
      return compare(this, other) >= 0;
    }

    round(digits: unknown, mode: unknown = undefined): Decimal {
      const value = unwrap(this);
      const fractionDigits = readCount(digits, "The digit count of round(digits, mode)", 0);
      return wrap(model.round(value, { fractionDigits, roundingMode: readRoundingMode(mode) }));
    }

    scale10(power: unknown): Decimal {
      return wrap(model.scale10(unwrap(this), readPower(power)));
    }

    toString(options: unknown = undefined): string {
      const value = unwrap(this);
      if (options !== undefined) readOptions(options, "toString({})");
      return model.toString(value);
    }

    /** The draft's method for hosts without Intl. Installing Intl support replaces it. */
    toLocaleString(): string {
      return model.toString(unwrap(this));
    }

    toExponential(options: unknown = undefined): string {
      return toExponential(model, unwrap(this), options);
    }

    toFixed(options: unknown = undefined, extra: unknown = undefined): string {
      // The draft refuses a bare count. To accept it and drop the mode after it would round wrongly.
      if (typeof options === "number" && extra !== undefined) {
        throw new TypeError(
          'toFixed takes one argument. Write toFixed({ digits: 2, roundingMode: "halfExpand" })',
        );
      }
      return toFixed(model, unwrap(this), options);
    }

    toPrecision(options: unknown = undefined): string {
      return toPrecision(model, unwrap(this), options);
    }

    toJSON(): never {
      throw new TypeError("A Decimal has no JSON form. Call toString() on it before you stringify");
    }

    valueOf(): never {
      const error = new TypeError(
        "Operators do not work on a Decimal. Write a.add(b) for a + b, a.lessThan(b) for a < b, " +
          "or a.toString() for text. The operators chapter, /operators/, says why",
      );
      throw withMistake(error, { code: "decimal-as-primitive" });
    }
  }

  // The draft declares a parameter, which no step uses.
  Object.defineProperty(Decimal.prototype.valueOf, "length", { value: 1 });
  const Instance = Decimal;
  const exposed = publicConstructor(
    "Decimal",
    Instance,
    class Decimal extends null {
      constructor(source: unknown) {
        if (new.target === Decimal) return new Instance(source);
        checkSourceType(source);
        const { prototype } = new.target;
        return inheriting(new Instance(source), prototype);
      }
    },
  );
  return { model, Decimal: exposed, isDecimal, peek, unwrap, wrap };
}
