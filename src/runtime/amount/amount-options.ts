import { readOptions, readRoundingMode } from "../decimal/arguments.ts";
import { bare } from "../intrinsics.ts";
import { ROUNDING_MODES, type Precision } from "../rounding-modes.ts";
import { checkUnitIdentifier } from "./unit-identifier.ts";

interface AmountOptions {
  readonly precision: Precision | undefined;
  readonly unit: string | undefined;
}

/** The README's options for choosing a unit. Either may be missing, but not both. */
export interface Preference {
  readonly locale: unknown;
  readonly usage: string | undefined;
}

/** GetAmountOptions, which reads each option as GetOption does. */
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

/**
 * How the options of `convertTo` hold `locale` or `usage`, if they do. It runs no getter, since the
 * draft's steps read neither.
 */
export function findPreference(argument: unknown): "value" | "getter" | undefined {
  const found = ["locale", "usage"].map((name) => descriptorOf(toOptions(argument), name));
  if (found.some((descriptor) => descriptor.value !== undefined)) return "value";
  return found.some((descriptor) => descriptor.get) ? "getter" : undefined;
}

/** The `locale` and `usage` of `convertTo`; undefined if it has neither. */
export function readPreference(argument: unknown): Preference | undefined {
  const { locale, usage } = toOptions(argument);
  return locale === undefined && usage === undefined ? undefined : { locale, usage: toText(usage) };
}

function descriptorOf(owner: object | null, name: string): PropertyDescriptor {
  if (owner === null) return bare({});
  const own = Object.getOwnPropertyDescriptor(owner, name);
  return own ? bare(own) : descriptorOf(Object.getPrototypeOf(owner), name);
}

function toOptions(argument: unknown): Record<string, unknown> {
  if (typeof argument === "string") return bare({ unit: argument });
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
