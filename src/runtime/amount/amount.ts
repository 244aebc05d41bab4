import { describeArgument } from "../decimal/arguments.ts";
import { parseNumericString } from "../numeric-string.ts";
import { numeralOf, type Operand } from "../intl/operand.ts";
import { checkDigitCount } from "../limits.ts";
import { roundNumeral, toExponentialString, type Numeral } from "../numeral.ts";
import type { Precision } from "../rounding-modes.ts";
import { readAmountOptions, readTarget } from "./amount-options.ts";
import type { UnitData } from "./unit-data.ts";
import { isCurrencyCode } from "./unit-identifier.ts";
import { convertUnitValue } from "./units/convert.ts";
import { preferredUnit } from "./units/preferences.ts";

/** Not far beyond this, a numeral no longer holds its exponent exactly. */
const LARGEST_EXPONENT = 1e15;

type Value = number | bigint | string;

interface State {
  readonly value: Value;
  readonly unit: string | undefined;
}

/** An instance of `Amount`. */
export interface Amount extends State {
  convertTo(options: unknown): Amount;
  toString(): string;
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string;
}

/** The `Amount` class, with the access to its private state that the rest of the runtime needs. */
export interface AmountType {
  readonly Amount: { new (value: unknown, options?: unknown): Amount; readonly prototype: Amount };
  /** An amount as source would write it; undefined for any other value. */
  describe(candidate: unknown): string | undefined;
  /** An amount as Intl sees it; undefined for any other value. */
  toOperand(candidate: unknown): Operand | undefined;
}

/** The Stage 2 draft's `Amount`. Calls `unitData` only when a conversion needs it. */
export function createAmountType({ unitData }: { unitData: () => UnitData }): AmountType {
  let stateOf!: (candidate: unknown) => State | undefined;

  function unwrap(candidate: unknown): State {
    const state = stateOf(candidate);
    if (state) return state;
    throw new TypeError(`Expected an Amount, not ${describeArgument(candidate)}`);
  }

  class Amount {
    readonly #state: State;

    static {
      stateOf = (candidate) =>
        #state in Object(candidate) ? (candidate as Amount).#state : undefined;
    }

    constructor(source: unknown, ...[options]: [unknown?]) {
      const value = readValue(source);
      const { precision, unit } = readAmountOptions(options);
      this.#state = { value: round(value, precision), unit };
    }

    get value(): Value {
      return unwrap(this).value;
    }

    get unit(): string | undefined {
      return unwrap(this).unit;
    }

    convertTo(options: unknown): Amount {
      const { value, unit: from } = unwrap(this);
      if (from === undefined) {
        throw new TypeError(
          'This Amount has no unit to convert from. Give it one: new Amount(1, "foot")',
        );
      }
      const { precision, unit } = readAmountOptions(options);
      const target = readTarget(options, unit);
      const number = Number(value);
      const to =
        typeof target === "string" ? target : preferredUnit(number, from, target, unitData());
      const converted = from === to ? number : convertUnitValue(number, from, to, unitData());
      return new Amount(round(converted, precision), to);
    }

    toString(): string {
      const { value, unit = "~" } = unwrap(this);
      return `[${toExponentialString(toNumeral(value))} ${unit}]`;
    }
  }

  // A minifier renames classes.
  Object.defineProperty(Amount, "name", { value: "Amount" });
  return {
    Amount,
    describe(candidate) {
      const state = stateOf(candidate);
      if (!state) return undefined;
      const unit = state.unit === undefined ? "" : `, ${JSON.stringify(state.unit)}`;
      return `Amount(${toSource(state.value)}${unit})`;
    },
    toOperand(candidate) {
      const state = stateOf(candidate);
      if (!state) return undefined;
      const { value, unit } = state;
      return {
        numeral: toNumeral(value),
        // Only a String records how precise it is.
        precision: typeof value === "string" ? "amount" : "value",
        ...(unit !== undefined && isCurrencyCode(unit) ? { currency: unit } : { unit }),
      };
    },
  };
}

function readValue(source: unknown): Value {
  if (typeof source === "number" || typeof source === "bigint") return source;
  if (typeof source !== "string") {
    throw new TypeError(
      `new Amount() takes a Number, a BigInt or a string, not ${describeArgument(source)}. ` +
        "For a Decimal, pass its toString()",
    );
  }
  const numeral = parseNumericString(source);
  if (!numeral) {
    throw new RangeError(
      `Cannot make an Amount from ${describeArgument(source)}. Write digits such as "1234.50"`,
    );
  }
  if (numeral.kind !== "finite") return Number(source);
  checkDigitCount(numeral.digits.length, "The amount");
  if (numeral.digits !== "0" && Math.abs(numeral.exponent) > LARGEST_EXPONENT) {
    throw new RangeError("The amount's exponent is beyond ±1e15, this site's limit");
  }
  if (numeral.digits !== "0") return toExponentialString(numeral);
  // A zero has the digits that were written after its point, whatever its exponent.
  const [, fraction = ""] = /\.(0*)/.exec(source) ?? [];
  return toExponentialString({ ...numeral, exponent: 0 - fraction.length });
}

function round(value: Value, precision: Precision | undefined): Value {
  if (!precision) return value;
  const numeral = toNumeral(value);
  return numeral.kind === "finite" ? toExponentialString(roundNumeral(numeral, precision)) : value;
}

function toNumeral(value: Value): Numeral {
  return typeof value === "string" ? (parseNumericString(value) as Numeral) : numeralOf(value);
}

function toSource(value: Value): string {
  if (typeof value === "string") return `"${value}"`;
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}
