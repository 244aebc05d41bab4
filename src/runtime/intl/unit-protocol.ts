// The Intl Unit Protocol: https://github.com/tc39/proposal-intl-unit-protocol

import { describeArgument } from "../decimal/arguments.ts";
import { compareWithSteps, outcomeOf, REFUSED } from "../departures/compare.ts";
import type { ReportDeparture } from "../departures/report.ts";
import { bare, deleteProperty, isObject } from "../intrinsics.ts";
import type { Operand } from "../operand.ts";
import { formatOperands } from "./format/format-operands.ts";
import type { Style } from "./format/locale-data.ts";
import type { Part } from "./format/replace-digits.ts";
import { isExtended, type Extension } from "./inputs.ts";
import { resolveNatively } from "./native.ts";
import { someValue, type Call } from "./patch-service.ts";
import { plainOperand } from "./plain-operand.ts";
import { explainingUnit } from "./sanctioned-units.ts";
import type { Request, Settings } from "./settings.ts";
import { watchingSlips } from "./trailing-zeros-slips.ts";

/** The Record of GetNumberFormatInput. */
interface Input {
  readonly operand: Operand;
  readonly unit: string | undefined;
  /** Whether it keeps its zeros only for being an Amount, which the steps cannot tell. */
  readonly isFavoured: boolean;
}

const CURRENCY_CODE = /^[a-z]{3}$/i;

/** By SetNumberFormatUnitOptions, a unit left open is absent, and a currency stays as written. */
export function amendResolvedUnit(resolved: Record<string, unknown>, request: Request): void {
  const { style, unit } = request;
  if (style === undefined) return;
  if (unit === undefined) deleteProperty(resolved, style);
  else resolved[style] = unit;
}

/**
 * Any of the four formatting methods: "sec-number-format-functions",
 * "sec-intl.numberformat.prototype.formattoparts", "sec-intl.numberformat.prototype.formatrange" and
 * "sec-intl.numberformat.prototype.formatrangetoparts". `finish` makes its result of the parts.
 */
export function formatByProtocol(
  call: Call<Style>,
  extension: Extension,
  finish: (parts: Part[]) => unknown,
): unknown {
  const { request, values } = call;
  const isPlain = !someValue(call, (value) => isObject(value) || isExtended(value, extension));
  if (isPlain && request.style !== "currency" && !isOpen(request)) return call.native();

  const inputs = values.map((value) => getNumberFormatInput(request, value, extension));
  const units = inputs.map(({ unit }) => unit);
  const [unit] = units;
  if (units.at(-1) !== unit) {
    throw new RangeError(`A range cannot start in ${unit} and end in ${units.at(-1)}`);
  }
  const operands = inputs.map(({ operand }) => operand);
  const settings = call.settings();
  const format = (chosen: Settings<Style>): unknown => {
    const write = (each: Settings<Style>): unknown => finish(formatOperands(operands, each));
    if (extension.keepTrailingZeros) return watchingSlips(write, chosen, extension.report);
    const call = (): unknown => write(chosen);
    if (!inputs.some(({ isFavoured }) => isFavoured)) return call();
    const bySteps = outcomeOf(() => finish(formatOperands(inputs.map(asAnyObject), chosen)));
    return compareWithSteps(extension.report, "protocol-zeros", bySteps, call);
  };
  if (unit === undefined || !isOpen(request)) return format(settings);

  // The steps keep the digits that the constructor chose before it knew the currency.
  const resolved = { __proto__: null, ...settings.resolved, [request.style as string]: unit };
  if (request.style === "unit") return format({ ...settings, resolved });
  const bySteps = finish(formatOperands(operands, { ...settings, resolved }));
  return compareWithSteps(extension.report, "protocol-digits", JSON.stringify(bySteps), () =>
    format(withDigitsOf(unit, settings)),
  );
}

function asAnyObject({ operand, isFavoured }: Input): Operand {
  return isFavoured ? bare({ ...operand, precision: "value" }) : operand;
}

/** Whether a formatter's style needs a unit or a currency that it was not given. */
export function isOpen({ style, unit }: Request): boolean {
  return style !== undefined && unit === undefined;
}

/** GetNumberFormatInput. */
function getNumberFormatInput(request: Request, input: unknown, extension: Extension): Input {
  const { decimal, decimalAmount, amount, report, reportDecimal } = extension;
  let [value, inputUnit]: unknown[] = [input, undefined];
  const withdrawn = decimalAmount(input);
  if (withdrawn) {
    // It has no `value`, and no draft. A style without units shows its digits alone, as ever.
    inputUnit = request.style && (withdrawn.currency ?? withdrawn.unit);
  } else if (isObject(input)) {
    const candidates = [input.value, input.unit];
    if (!candidates.includes(undefined)) [value, inputUnit] = candidates;
  }
  // The Amount draft is stacked on the one that keeps trailing zeros.
  const isFavoured = !extension.keepTrailingZeros && amount(input) !== undefined;
  const keepsZeros = extension.keepTrailingZeros || isFavoured;
  const operand = decimal(value) ?? decimalAmount(value) ?? plainOperand(value, keepsZeros);

  const resolve = (): string | undefined => resolveUnit(request, inputUnit, report);
  if (!decimal(value)) return { operand, isFavoured, unit: resolve() };
  const unit = compareWithSteps(reportDecimal, "intl-slot", REFUSED, resolve);
  return { operand, isFavoured, unit };
}

/** The steps from the test of the style on. */
function resolveUnit(
  { style, unit: formatterUnit }: Request,
  inputUnit: unknown,
  report: ReportDeparture,
): string | undefined {
  if (style === undefined) {
    if (inputUnit === undefined) return undefined;
    throw new TypeError(
      `The value's unit is ${describeArgument(inputUnit)}, but this formatter shows no units. ` +
        'Give it the style "unit" or "currency"',
    );
  }
  if (inputUnit !== undefined && typeof inputUnit !== "string") {
    if (style === "currency" || formatterUnit !== undefined) report("protocol-unit-type");
  } else if (style === "currency" && missesCurrency(formatterUnit, inputUnit)) {
    report("protocol-currency");
  }
  const unit = inputUnit === undefined ? formatterUnit : inputUnit;
  if (unit === undefined) {
    throw new TypeError(
      `Neither the formatter nor the value names a ${style}. Pass an object with a value and a ` +
        `unit, such as { value: 5, unit: "${style === "unit" ? "meter" : "EUR"}" }`,
    );
  }
  if (formatterUnit !== undefined && unit !== formatterUnit) {
    throw new RangeError(
      `This formatter is for ${formatterUnit}, but the value's unit is ${describeArgument(unit)}`,
    );
  }
  if (typeof unit !== "string") {
    throw new TypeError(`A unit must be a string, not ${describeArgument(unit)}`);
  }
  // The engine throws the RangeError for a unit or a code that is not well formed.
  return explainingUnit(unit, () => resolveNatively("en", { style, [style]: unit })[style]);
}

/** Whether it matters that the steps seek the formatter's currency in the slot of its unit. */
function missesCurrency(formatterCurrency: string | undefined, input: string | undefined): boolean {
  if (formatterCurrency === undefined) return false;
  return input === undefined || (input !== formatterCurrency && CURRENCY_CODE.test(input));
}

/** The settings that the constructor would have resolved, had it been told the currency. */
function withDigitsOf(currency: string, settings: Settings<Style>): Settings<Style> {
  const { resolved, passed, roundingPriority } = settings;
  const options: Record<string, unknown> = { ...resolved, currency, roundingPriority };
  for (const name of Object.keys(options)) {
    if (name.endsWith("Digits") && !passed[name]) options[name] = undefined;
  }
  return { ...settings, resolved: resolveNatively(resolved.locale, options) };
}
