import { checkDigitCount } from "../limits.ts";
import { withMistake } from "../mistakes.ts";
import { exactDigits, type Model } from "../models/model.ts";
import {
  magnitude,
  roundNumeral,
  toExponentialString,
  toPlainString,
  type Numeral,
} from "../numeral.ts";
import type { Precision, RoundingMode } from "../rounding-modes.ts";
import { readCount, readOptions, readRoundingMode } from "./arguments.ts";

/** The rounding modes to accept, if more than the draft's five. */
type Modes = readonly RoundingMode[];

function readDigits(value: unknown, name: string, minimum: number): number {
  const digits = readCount(value, name, minimum);
  checkDigitCount(digits);
  return digits;
}

function rounded<Value>(model: Model<Value>, value: Value, precision: Precision): Numeral {
  const numeral = exactDigits(model, value);
  return numeral.kind === "finite" ? roundNumeral(numeral, precision) : numeral;
}

/** `toFixed({ digits, roundingMode })`, and `toFixed(2)` as the proposal's README writes it. */
export function toFixed<Value>(
  model: Model<Value>,
  value: Value,
  argument: unknown = 0,
  modes?: Modes,
): string {
  const { digits, roundingMode: mode } =
    typeof argument === "number"
      ? { digits: argument, roundingMode: undefined }
      : readOptions(argument, "toFixed({ digits: 2 })");
  if (digits === undefined) {
    const error = new TypeError("digits must be a Number, not undefined");
    throw withMistake(error, { code: "digits-missing" });
  }
  // Rounding enforces the digit limit, so that NaN and the infinities escape it as in the draft.
  const fractionDigits = readCount(digits, "digits", 0);
  const roundingMode = readRoundingMode(mode, modes);
  const own = mode === undefined ? model.format?.(value, "toFixed", fractionDigits) : undefined;
  return own ?? toPlainString(rounded(model, value, { fractionDigits, roundingMode }));
}

/** `toExponential({ digits, roundingMode })`, where `digits` counts those after the point. */
export function toExponential<Value>(
  model: Model<Value>,
  value: Value,
  argument: unknown,
  modes?: Modes,
): string {
  const options = readOptions(argument, "toExponential({ digits: 2 })");
  const { digits } = options;
  const count = digits === undefined ? undefined : readDigits(digits, "digits", 0);
  // The draft's steps ignore the mode, and without a count there is nothing for it to do.
  const mode = count === undefined ? undefined : options.roundingMode;
  const roundingMode = readRoundingMode(mode, modes);
  const own = mode === undefined ? model.format?.(value, "toExponential", count) : undefined;
  if (own !== undefined) return own;
  if (count === undefined) return toExponentialString(model.toNumeral(value));
  return toExponentialString(rounded(model, value, { significantDigits: count + 1, roundingMode }));
}

/** `toPrecision({ precision, roundingMode })`, laid out as Number's. The docs say `digits`. */
export function toPrecision<Value>(
  model: Model<Value>,
  value: Value,
  argument: unknown,
  modes?: Modes,
): string {
  const options = readOptions(argument, "toPrecision({ precision: 3 })");
  const { precision = options.digits } = options;
  if (precision === undefined) return model.toString(value);
  // The draft's steps read the mode after they check the count's type, and before its range.
  const mode = typeof precision === "number" ? options.roundingMode : undefined;
  const significantDigits = readDigits(precision, "precision", 1);
  const roundingMode = readRoundingMode(mode, modes);
  const own =
    mode === undefined ? model.format?.(value, "toPrecision", significantDigits) : undefined;
  if (own !== undefined) return own;
  const numeral = rounded(model, value, { significantDigits, roundingMode });
  const power = numeral.kind === "finite" && numeral.digits !== "0" ? magnitude(numeral) : 0;
  const plain = power >= -6 && power < significantDigits;
  return plain ? toPlainString(numeral) : toExponentialString(numeral);
}
