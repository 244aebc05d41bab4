import { describeArgument, readOptions } from "../decimal/arguments.ts";
import { compareWithSteps, outcomeOf, REFUSED } from "../departures/compare.ts";
import type { DepartureId, ReportDeparture } from "../departures/report.ts";
import { bare } from "../intrinsics.ts";
import { withinDoubleRange, type Operand } from "../operand.ts";
import { formatOperand, joinParts } from "./format/format-numeral.ts";
import type { Style } from "./format/locale-data.ts";
import { explainingUnit } from "./sanctioned-units.ts";
import type { Resolve, Settings } from "./settings.ts";
import { watchingSlips } from "./trailing-zeros-slips.ts";

/** Resolves options for the locales of one call. */
type ResolveOptions = (options: unknown) => Settings<Style>;

/** What one class's `toLocaleString` does once it has its receiver's operand. */
type Write = (operand: Operand, options: unknown, resolve: ResolveOptions) => string;

const EXAMPLE = 'toLocaleString("en", { unitDisplay: "long" })';

/** Gives a class the `toLocaleString` of the drafts' amendments to ECMA-402. */
export function defineToLocaleString(
  type: { readonly name: string; readonly prototype: object },
  toOperand: (value: unknown) => Operand | undefined,
  resolve: Resolve<Style>,
  write: Write,
): void {
  const methods = {
    toLocaleString(this: unknown, ...values: unknown[]): string {
      const operand = toOperand(this);
      if (!operand) {
        throw new TypeError(
          `${type.name}.prototype.toLocaleString cannot be called on ${describeArgument(this)}`,
        );
      }
      const locales = values.at(0) as Intl.LocalesArgument;
      return write(operand, values.at(1), (options) => resolve(locales, options));
    },
  };
  const descriptor = { value: methods.toLocaleString, writable: true, configurable: true };
  Object.defineProperty(type.prototype, "toLocaleString", descriptor);
}

/** For a Decimal. The steps refuse every one. */
export function decimalWriter(report: ReportDeparture): Write {
  return (operand, options, resolve) =>
    compareWithSteps(report, "intl-slot", REFUSED, () => text(operand, resolve(options)));
}

/** For a `Decimal.Amount`, whose unit or currency applies wherever the options name none. */
export const writeDecimalAmount: Write = (operand, options, resolve) => {
  const { unit, currency } = operand;
  if (unit === undefined && currency === undefined) return text(operand, resolve(options));
  const style = currency === undefined ? "unit" : "currency";
  const merged = bare(readOptions(options, EXAMPLE));
  if (merged.style === undefined) merged.style = style;
  if (merged.style === style && merged[style] === undefined) merged[style] = currency ?? unit;
  const asked = merged.style;
  if ((asked === "unit" || asked === "currency") && merged[asked] === undefined) {
    throw new TypeError(
      `The style is "${asked}", but the amount's ${currency ?? unit} is a ${style}`,
    );
  }
  const settings = explainingUnit(merged.unit, () => resolve(merged));
  return text(operand, settings);
};

/**
 * For an `Amount`, by "sup-amount.prototype.tolocalestring", which supersedes
 * "sec-amount.prototype.tolocalestring". `resolve` must let a style lack its unit.
 */
export function amountWriter(report: ReportDeparture): Write {
  return (operand, options, resolve) => {
    const given = bare(readOptions(options, EXAMPLE));
    const own = operand.currency ?? operand.unit;
    const settingsFor = (style: "unit" | "currency", chosen: typeof given): Settings<Style> =>
      resolveWhole(
        own === undefined || "style" in chosen ? chosen : bare({ style, [style]: own, ...chosen }),
        resolve,
      );
    const style = operand.currency === undefined ? "unit" : "currency";
    const isMistaken = style === "unit" && /^[a-z]{3}$/i.test(own ?? "") && !("style" in given);
    const bySteps = (): string => {
      const unpadded = bare({ ...given, minimumIntegerDigits: undefined });
      const settings = settingsFor(isMistaken ? "currency" : style, unpadded);
      return text(asStepsSee(operand), { ...settings, unsignedExponent: true });
    };

    const met: DepartureId[] = isMistaken ? ["amount-currency"] : [];
    // Two slips can undo each other, and two errors can be of one kind.
    const reportUnless = (outcome: string): void => {
      if (met.length > 0 && outcomeOf(bySteps) !== outcome) for (const id of met) report(id);
    };
    try {
      const shown = writeAmount(operand, settingsFor(style, given), (id) => met.push(id));
      reportUnless(JSON.stringify(shown));
      return shown;
    } catch (error) {
      if (!isMistaken && given.minimumIntegerDigits !== undefined) met.push("integer-digits");
      reportUnless(String((error as Error | undefined)?.name));
      throw error;
    }
  };
}

/** Resolves options whose style must have its unit or currency. */
function resolveWhole(options: Record<string, unknown>, resolve: ResolveOptions): Settings<Style> {
  const settings = explainingUnit(options.unit, () => resolve(options));
  if (settings.style === undefined || settings.unit !== undefined) return settings;
  throw new TypeError(
    `The options give the style "${settings.style}" but no ${settings.style}. ` +
      "Name one, or leave both out to use the amount's own",
  );
}

function writeAmount(operand: Operand, settings: Settings<Style>, note: ReportDeparture): string {
  const shown = watchingSlips((each) => text(operand, each), settings, note);
  if (operand.precision === "value") return shown;
  const asString = text({ ...operand, precision: "string" }, settings);
  if (asString !== shown) note("amount-places");
  const seen = asStepsSee(operand);
  if (seen.numeral !== operand.numeral && text(seen, settings) !== asString) note("amount-range");
  return shown;
}

/** The steps hand a string or a BigInt to Intl as any string. */
function asStepsSee(operand: Operand): Operand {
  if (operand.precision === "value") return operand;
  return { numeral: withinDoubleRange(operand.numeral), precision: "string" };
}

function text(operand: Operand, settings: Settings<Style>): string {
  return joinParts(formatOperand(operand, settings));
}
