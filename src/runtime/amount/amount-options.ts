import { readOptions, readRoundingMode } from "../decimal/arguments.ts";
import { ROUNDING_MODES, type Precision } from "../rounding-modes.ts";
import { checkUnitIdentifier } from "./unit-identifier.ts";

interface AmountOptions {
  readonly precision: Precision | undefined;
  readonly unit: string | undefined;
}

/** A unit, or the locale and usage from which to choose one. */
export type Target = string | { readonly locale: string; readonly usage: string };

/** GetAmountOptions. */
export function readAmountOptions(argument: unknown): AmountOptions {
  const options = toOptions(argument);
  const fractionDigits = toNumber(options.fractionDigits);
  const roundingMode = readRoundingMode(toText(options.roundingMode), ROUNDING_MODES);
  const significantDigits = toNumber(options.significantDigits);
  const unit = toText(options.unit);

  let precision: Precision | undefined;
  if (fractionDigits !== undefined) {
    if (significantDigits !== undefined) {
      throw new RangeError("Give fractionDigits or significantDigits, not both");
    }
    checkRange("fractionDigits", fractionDigits, 0, 100);
    precision = { fractionDigits, roundingMode };
  } else if (significantDigits !== undefined) {
    checkRange("significantDigits", significantDigits, 1, 21);
    precision = { significantDigits, roundingMode };
  }
  if (unit !== undefined) checkUnitIdentifier(unit);
  return { precision, unit };
}

/** What `convertTo` should convert to, given the `unit` already read from the same argument. */
export function readTarget(argument: unknown, unit: string | undefined): Target {
  const { locale, usage } = toOptions(argument);
  const byPreference = locale !== undefined || usage !== undefined;
  if (byPreference === (unit !== undefined)) {
    throw new TypeError(
      'convertTo takes either a unit, as in convertTo("inch"), or a locale or usage, ' +
        'as in convertTo({ locale: "fr", usage: "person" })',
    );
  }
  if (unit !== undefined) return unit;
  const [requested] = Intl.getCanonicalLocales(locale as string[] | undefined);
  return {
    locale: requested ?? new Intl.NumberFormat().resolvedOptions().locale,
    usage: toText(usage) ?? "default",
  };
}

function toOptions(argument: unknown): Record<string, unknown> {
  if (typeof argument === "string") return { unit: argument };
  return readOptions(argument, '{ unit: "meter", fractionDigits: 2 }');
}

function toNumber(value: unknown): number | undefined {
  return value === undefined ? undefined : +(value as number);
}

function toText(value: unknown): string | undefined {
  return value === undefined ? undefined : `${value}`;
}

function checkRange(name: string, value: number, minimum: number, maximum: number): void {
  if (Number.isInteger(value) && value >= minimum && value <= maximum) return;
  throw new RangeError(`${name} must be an integer from ${minimum} to ${maximum}, not ${value}`);
}
