import { clauseOf, type Steps } from "../machine/clause.ts";
import { GetOptionsObject, type Options } from "../machine/intl-options.ts";
import { show } from "../machine/show.ts";
import { record } from "../machine/spec-values.ts";
import type { Step } from "../machine/step.ts";
import { ROUNDING_MODES } from "../trailing-zeros/unsigned-rounding.ts";

const clause = clauseOf("amount");

/** The grammar of "sec-amount-unit-identifiers". */
const UNIT_IDENTIFIER_PART = /^[\p{ID_Continue}$\u200c\u200d]+$/u;

export interface AmountOptions {
  readonly FractionDigits: number | undefined;
  readonly RoundingMode: string;
  readonly SignificantDigits: number | undefined;
  readonly Unit: string | undefined;
}

/** The draft passes no "boolean" and no "required", so the steps for them never apply. */
const GetOption = clause(
  "sec-getoption",
  "GetOption",
  (
    step: Steps,
    options: Options,
    property: string,
    type: "string" | "number",
    values?: readonly unknown[],
    fallback?: string,
  ): unknown => {
    let value = step("1").let("value", options[property]);
    if (step("2").if(value === undefined, "it is absent")) {
      step("2.a").if(false);
      return step("2.b").return(fallback);
    }
    step("3").if(false);
    if (step("4").if(type === "number")) value = step("4.a").let("value", +(value as number));
    else {
      step("5").else();
      step("5.a").assert(type === "string", "a string is wanted");
      value = step("5.b").let("value", `${value}`);
    }
    if (step("6").if(values !== undefined && !values.includes(value))) {
      const reason = `${property} is ${show(value)}, which is none of ${values?.join(", ")}`;
      step.current.throw(RangeError, reason, { code: "unknown-mode", value });
    }
    return step("7").return(value);
  },
);

export const getDigits = (options: Options, name: string): number | undefined =>
  GetOption(options, name, "number") as number | undefined;

export const getRoundingMode = (options: Options): string =>
  GetOption(options, "roundingMode", "string", ROUNDING_MODES, "halfEven") as string;

export const getUnit = (options: Options): string | undefined =>
  GetOption(options, "unit", "string") as string | undefined;

/** Takes a step that refuses a unit which is no identifier. */
export function requireUnit(step: Step, unit: string): void {
  const isIdentifier = unit.split("-").every((part) => UNIT_IDENTIFIER_PART.test(part));
  step.throwIf(!isIdentifier, RangeError, `${show(unit)} is not words joined by hyphens`);
}

/** Takes a step that refuses the second of two ways to count digits. */
export function requireOneCount(step: Step, significantDigits: number | undefined): void {
  const reason = "fractionDigits and significantDigits are both given";
  step.throwIf(significantDigits !== undefined, RangeError, reason);
}

/** Takes a step that refuses a count which is no integer. */
export function requireWhole(step: Step, name: string, count: unknown): number {
  step.throwIf(
    !Number.isInteger(count),
    RangeError,
    `${name} is ${show(count)}, which is not whole`,
  );
  return count as number;
}

/** Takes a step that refuses a count which is too small or too large. */
export function requireWithin(step: Step, count: number, least: number, most: number): void {
  const reason = `${count} digits are asked for, and not ${least} to ${most}`;
  step.throwIf(count < least || count > most, RangeError, reason);
}

export const GetAmountOptions = clause(
  "sec-amount-getamountoptions",
  "GetAmountOptions",
  (step, argument: unknown): AmountOptions => {
    let FractionDigits = step("1").let<number | undefined>("fractionDigits", undefined);
    let SignificantDigits = step("2").let<number | undefined>("significantDigits", undefined);
    let RoundingMode = step("3").let("roundingMode", "halfEven");
    let Unit: string | undefined;
    if (step("4").if(typeof argument === "string", "the options are a unit")) {
      Unit = step("4.a").let("unit", argument as string);
    } else {
      step("5").else();
      const opts = step("5.a").do("opts is an object", GetOptionsObject(step.current, argument));
      FractionDigits = step("5.b").let("fractionDigits", getDigits(opts, "fractionDigits"));
      RoundingMode = step("5.c").let("roundingMode", getRoundingMode(opts));
      SignificantDigits = step("5.d").let(
        "significantDigits",
        getDigits(opts, "significantDigits"),
      );
      Unit = step("5.e").let("unit", getUnit(opts));
    }
    if (step("6").if(FractionDigits !== undefined, "there are fractionDigits")) {
      requireOneCount(step("6.a"), SignificantDigits);
      const count = requireWhole(step("6.b"), "fractionDigits", FractionDigits);
      FractionDigits = step("6.c").let("fractionDigits", count + 0);
      requireWithin(step("6.d"), count, 0, 100);
    } else if (step("7").if(SignificantDigits !== undefined, "there are significantDigits")) {
      const count = requireWhole(step("7.a"), "significantDigits", SignificantDigits);
      SignificantDigits = step("7.b").let("significantDigits", count + 0);
      requireWithin(step("7.c"), count, 1, 21);
    }
    if (step("8").if(Unit !== undefined, "there is a unit")) requireUnit(step("8.a"), String(Unit));
    return step("9").return(record({ FractionDigits, RoundingMode, SignificantDigits, Unit }));
  },
);
