import type { ReportDeparture } from "../departures/report.ts";
import { isObject } from "../intrinsics.ts";
import { isInteger } from "../natives.ts";
import { toPlainString } from "../numeral.ts";
import { patch, type Method } from "../patch.ts";
import { DECIMAL_ROUNDING_MODES } from "../rounding-modes.ts";
import type { DecimalType } from "./decimal-type.ts";
import {
  asStepsWrite,
  exponentialSlips,
  fixedSlips,
  isOrdinary,
  plainSlips,
} from "./string-slips.ts";

/** An option that the method never reached, or whose getter threw. */
const UNREAD = Symbol("unread");

type Options = Record<"digits" | "precision" | "roundingMode", unknown>;

/** A stand-in for a method's options. It notes what is read, so that no getter runs twice. */
class NotedOptions {
  readonly read: Options = { digits: UNREAD, precision: UNREAD, roundingMode: UNREAD };
  readonly #options: Partial<Options>;

  constructor(options: object) {
    this.#options = options;
  }

  get digits(): unknown {
    return (this.read.digits = this.#options.digits);
  }

  get precision(): unknown {
    return (this.read.precision = this.#options.precision);
  }

  get roundingMode(): unknown {
    return (this.read.roundingMode = this.#options.roundingMode);
  }
}

function noted(options: unknown): NotedOptions | undefined {
  return isObject(options) ? new NotedOptions(options) : undefined;
}

/** An exponent has a sign and up to four digits. Looking just there is quicker than a search. */
function hasExponent(text: string): boolean {
  for (let index = text.length - 3; index > 0 && index >= text.length - 6; index--) {
    if (text[index] === "e") return true;
  }
  return false;
}

/** Makes the methods of `type` report each call whose outcome differs from the draft's steps. */
export function watchDepartures(type: DecimalType, report: ReportDeparture): void {
  const { model, Decimal, isDecimal, unwrap } = type;
  // No result of a rival design is the draft's, and its standing says so.
  if (!model.followsDraft) return;
  const { mantissa, round, toString, toFixed, toExponential, toPrecision } =
    Decimal.prototype as unknown as Record<keyof typeof watched, Method>;

  /** `outcome` is the text that `toPrecision` gave, or what it threw. */
  function checkPrecision(value: unknown, read: Options, outcome: unknown): void {
    // Where an option is unread, its getter threw, as it would in the steps.
    if (typeof read.precision === "number") {
      const isRefused = read.roundingMode === UNREAD || outcome instanceof RangeError;
      if (!isRefused) report("unused-precision");
    } else if (read.precision === undefined) {
      const plain = toPlainString(model.toNumeral(value));
      if (outcome === asStepsWrite(plain)) return;
      if (outcome === plain) plainSlips(plain, report);
      else report(read.digits === undefined ? "omitted-precision" : "precision-as-digits");
    }
  }

  /** Once it has, only a sign or an exponent can bring news. */
  let hasHeardOfFractions: boolean | undefined;

  // Every call pays for its check, so each asks for a value's digits only if it must.
  const watched = {
    mantissa(): unknown {
      if (model.outline(unwrap(this)) === -Infinity) report("infinite-mantissa");
      return mantissa.call(this);
    },

    round(count: unknown, mode: unknown): unknown {
      const value = unwrap(this);
      if (typeof count === "number" && count < 0 && isInteger(count)) {
        // An unknown mode is a RangeError in the steps too.
        const isUnknownMode =
          typeof mode === "string" && !DECIMAL_ROUNDING_MODES.some((known) => known === mode);
        if (!isUnknownMode) report("round-negative");
      }
      const result = round.call(this, count, mode);
      if (model.outline(value) === -1 && model.outline(unwrap(result)) === 0) report("round-zero");
      return result;
    },

    toString(options?: unknown): string {
      const text = toString.call(this, options) as string;
      if (hasHeardOfFractions && text[0] !== "-" && !hasExponent(text)) return text;
      if (hasExponent(text)) exponentialSlips(model.toNumeral(unwrap(this)), report);
      else plainSlips(text, report);
      hasHeardOfFractions = report.hasHeard?.("fraction-zeros") && report.hasHeard("cut-fraction");
      return text;
    },

    toFixed(options: unknown, extra: unknown): string {
      const bag = noted(options);
      // With an argument after it, a bare count is a TypeError in the steps too.
      const isBareCount = typeof options === "number" && extra === undefined && isDecimal(this);
      try {
        const text = toFixed.call(this, bag ?? options, extra) as string;
        fixedSlips(model, unwrap(this), text, bag?.read.roundingMode, report);
        return text;
      } finally {
        if (isBareCount) report("bare-count");
      }
    },

    toExponential(options: unknown): string {
      const numeral = model.toNumeral(unwrap(this));
      const bag = noted(options);
      let text;
      try {
        text = toExponential.call(this, bag ?? options) as string;
      } catch (error) {
        // The steps take any object.
        if (bag) report("exponential-digits");
        throw error;
      }
      exponentialSlips(numeral, report);
      const count = bag?.read.digits;
      if (typeof count === "number" && numeral.kind === "finite") {
        const usedCount = isOrdinary(numeral) ? count + 1 !== numeral.digits.length : count > 0;
        if (usedCount) report("exponential-digits");
      }
      return text;
    },

    toPrecision(options: unknown): unknown {
      const value = unwrap(this);
      const bag = noted(options);
      let outcome;
      try {
        return (outcome = toPrecision.call(this, bag ?? options));
      } catch (error) {
        throw (outcome = error);
      } finally {
        if (options === undefined) report("omitted-precision");
        if (bag) checkPrecision(value, bag.read, outcome);
      }
    },
  };
  for (const [name, method] of Object.entries(watched))
    patch(Decimal.prototype, name, () => method);
}
