import { bare } from "../intrinsics.ts";
import { magnitude, normalizeNumeral, roundNumeral, type FiniteNumeral } from "../numeral.ts";
import type { Operand } from "../operand.ts";
import type { DigitOptions, Settings } from "./settings.ts";

/** Every rounding increment divides 10 to this power. */
const INCREMENT_DIGITS = 4;

interface Rounded {
  readonly numeral: FiniteNumeral;
  readonly roundingMagnitude: number;
  readonly minimumFractionDigits: number;
}

/**
 * FormatNumericToString: the digits that a formatter shows for `written` × 10^`shift`. The shift is
 * that of a percentage or a notation.
 */
export function roundDigits(
  written: FiniteNumeral,
  shift: number,
  precision: Operand["precision"],
  settings: Settings,
): FiniteNumeral {
  const value = { ...written, exponent: written.exponent + shift };
  const options = digitOptionsFor(value, precision, settings);
  const bySignificance = roundToSignificantDigits(value, options);
  const byFraction = roundToFractionDigits(value, options);
  const rounded = choose(bySignificance, byFraction, settings);

  const numeral = normalizeNumeral(rounded.numeral);
  if (options.trailingZeroDisplay === "stripIfInteger" && numeral.exponent >= 0) return numeral;
  let kept = 0;
  if (precision !== "value" && !settings.stripToMinimum) {
    // The trailing zeros draft does not shift the fraction digits of a zero.
    const { exponent } = precision !== "amount" && numeral.digits === "0" ? written : value;
    kept = -Math.max(exponent, rounded.roundingMagnitude);
  }
  return padFraction(numeral, Math.max(kept, rounded.minimumFractionDigits));
}

/** The same value with at least `count` fraction digits. */
function padFraction(numeral: FiniteNumeral, count: number): FiniteNumeral {
  if (count <= Math.max(0, -numeral.exponent)) return numeral;
  return roundNumeral(numeral, { fractionDigits: count, roundingMode: "trunc" });
}

/** The options as they would have resolved if the value's own digits counted among the defaults. */
function digitOptionsFor(
  value: FiniteNumeral,
  precision: Operand["precision"],
  { resolved, passed }: Settings,
): DigitOptions {
  if (precision === "value" || precision === "string") return resolved;
  const { roundingIncrement = 1, minimumFractionDigits = 0, maximumFractionDigits } = resolved;
  // An increment counts in units of the last digit, so moving that digit would change its meaning.
  if (maximumFractionDigits === undefined || roundingIncrement !== 1) return resolved;

  const own = Math.max(0, -value.exponent);
  if (precision === "widening") {
    // Compact notation is a request for fewer digits.
    if (passed.maximumFractionDigits || resolved.notation === "compact") return resolved;
    return bare({ ...resolved, maximumFractionDigits: Math.max(own, maximumFractionDigits) });
  }
  const minimum = passed.minimumFractionDigits ? minimumFractionDigits : 0;
  const hasCompactDefaults =
    resolved.maximumSignificantDigits === 2 && !passed.maximumSignificantDigits;
  return bare({
    ...resolved,
    ...(hasCompactDefaults && { maximumSignificantDigits: undefined }),
    minimumFractionDigits: minimum,
    maximumFractionDigits: passed.maximumFractionDigits
      ? maximumFractionDigits
      : Math.max(own, minimum),
  });
}

function choose(
  bySignificance: Rounded | undefined,
  byFraction: Rounded | undefined,
  { roundingPriority }: Settings,
): Rounded {
  if (!bySignificance || !byFraction) return (bySignificance ?? byFraction) as Rounded;
  // With "auto", both apply only under the defaults of compact notation, which favour more precision.
  const fractionIsFiner = byFraction.roundingMagnitude < bySignificance.roundingMagnitude;
  return fractionIsFiner === (roundingPriority === "lessPrecision") ? bySignificance : byFraction;
}

/** ToRawPrecision. */
function roundToSignificantDigits(
  value: FiniteNumeral,
  options: DigitOptions,
): Rounded | undefined {
  const { minimumSignificantDigits = 1, maximumSignificantDigits: significantDigits } = options;
  if (significantDigits === undefined) return undefined;
  const { roundingMode = "halfExpand" } = options;
  const numeral = roundNumeral(value, { significantDigits, roundingMode });
  const integerDigits = numeral.digits === "0" ? 1 : magnitude(numeral) + 1;
  return {
    numeral,
    roundingMagnitude: integerDigits - significantDigits,
    minimumFractionDigits: minimumSignificantDigits - integerDigits,
  };
}

/** ToRawFixed. */
function roundToFractionDigits(value: FiniteNumeral, options: DigitOptions): Rounded | undefined {
  const { minimumFractionDigits = 0, maximumFractionDigits: fractionDigits } = options;
  if (fractionDigits === undefined) return undefined;
  const { roundingIncrement = 1, roundingMode = "halfExpand" } = options;
  const steps = roundingIncrement === 1 ? value : divideByIncrement(value, roundingIncrement);
  const whole =
    -steps.exponent > fractionDigits
      ? roundNumeral(steps, { fractionDigits, roundingMode })
      : steps;
  const numeral = roundingIncrement === 1 ? whole : multiply(whole, roundingIncrement);
  return { numeral, roundingMagnitude: -fractionDigits, minimumFractionDigits };
}

function divideByIncrement(value: FiniteNumeral, increment: number): FiniteNumeral {
  const shifted = { ...value, exponent: value.exponent - INCREMENT_DIGITS };
  return multiply(shifted, 10 ** INCREMENT_DIGITS / increment);
}

function multiply(value: FiniteNumeral, factor: number): FiniteNumeral {
  return { ...value, digits: String(BigInt(value.digits) * BigInt(factor)) };
}
