import { inheriting, publicConstructor } from "../constructor.ts";
import { describeArgument } from "../decimal/arguments.ts";
import type { ReportDeparture } from "../departures/report.ts";
import { bare } from "../intrinsics.ts";
import { toExponentialString } from "../numeral.ts";
import { withinDoubleRange, type Operand } from "../operand.ts";
import { readAmountOptions } from "./amount-options.ts";
import { readValue, roundValue, toNumeral, toSource, type Value } from "./amount-value.ts";
import { convertAmount } from "./convert-amount.ts";
import type { UnitData } from "./unit-data.ts";
import { isCurrencyCode } from "./unit-identifier.ts";

/** An Amount's digits count in Intl if its draft hands them over as a string. */
const PRECISIONS = { number: "value", bigint: "string", string: "widening" } as const;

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

interface Setup {
  /** Called only when a conversion needs it. */
  readonly unitData: () => UnitData;
  readonly report: ReportDeparture;
}

/** The Stage 2 draft's `Amount`. */
export function createAmountType({ unitData, report }: Setup): AmountType {
  let stateOf!: (candidate: unknown) => State | undefined;

  function unwrap(candidate: unknown): State {
    const state = stateOf(candidate);
    if (state) return state;
    throw new TypeError(`Expected an Amount, not ${describeArgument(candidate)}`);
  }

  /** For the steps that pass digits through ToIntlMathematicalValue and cannot go on with ∞. */
  function checkRange(value: Value): void {
    const numeral = toNumeral(value);
    if (withinDoubleRange(numeral).kind !== numeral.kind) report("amount-range");
  }

  class Amount {
    #state: State;

    static {
      stateOf = (candidate) =>
        #state in Object(candidate) ? (candidate as Amount).#state : undefined;
    }

    constructor(source: unknown, options?: unknown) {
      const value = readValue(source);
      const { precision, unit } = readAmountOptions(options);
      this.#state = { value: roundValue(value, precision, report), unit };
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
      const request = { value: Number(value), from, unit, options };
      const converted = convertAmount(request, unitData, report);
      const result = new Amount(0);
      result.#state = { ...converted, value: roundValue(converted.value, precision, report) };
      // These steps read the rounded digits back as Intl does, and so can overflow.
      checkRange(result.#state.value);
      return result;
    }

    toString(): string {
      const { value, unit = "~" } = unwrap(this);
      if (typeof value === "bigint") checkRange(value);
      return `[${toExponentialString(toNumeral(value))} ${unit}]`;
    }
  }

  const Instance = Amount;
  return {
    Amount: publicConstructor(
      "Amount",
      Instance,
      class Amount extends null {
        constructor(source: unknown, options: unknown = undefined) {
          const amount = new Instance(source, options);
          if (new.target !== Amount) inheriting(amount, new.target.prototype);
          if (Object.getPrototypeOf(amount) !== Instance.prototype) report("amount-subclass");
          return amount;
        }
      },
    ),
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
      return bare({
        numeral: toNumeral(value),
        precision: PRECISIONS[typeof value as keyof typeof PRECISIONS],
        ...(unit !== undefined && isCurrencyCode(unit) ? { currency: unit } : { unit }),
      });
    },
  };
}
