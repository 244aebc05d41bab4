import { formatOperand, joinParts } from "./format/format-numeral.ts";
import { formatOperandRange } from "./format/format-range.ts";
import type { Style } from "./format/locale-data.ts";
import type { Part } from "./format/replace-digits.ts";
import { intercept, intercepted, type CallNative, type Interceptor } from "./intercept.ts";
import { plainOperand, type Operand } from "./operand.ts";
import { selectOperand, selectOperandRange } from "./select-plural.ts";
import { recordRequest, type Request, type Settings } from "./settings.ts";

/** Which values Intl is to treat in a new way. */
interface Extension {
  /** The operand for a decimal or an amount; undefined for any other value. */
  toOperand(value: unknown): Operand | undefined;
  readonly keepTrailingZeros: boolean;
}

type Run<Resolved> = (settings: Settings<Resolved>, first: Operand, second: Operand) => unknown;

/** Extends `format`, `formatToParts`, `formatRange` and `formatRangeToParts`. */
export function patchNumberFormat(intl: typeof Intl, extension: Extension): void {
  const { prototype } = intl.NumberFormat;
  const method = patchConstructor<Style>(intl, "NumberFormat", extension);

  function single(settings: Settings<Style>, operand: Operand): Part[] {
    checkUnit(operand, settings.resolved);
    return formatOperand(operand, settings);
  }
  function range(settings: Settings<Style>, start: Operand, end: Operand): Part[] {
    checkUnit(start, settings.resolved);
    checkUnit(end, settings.resolved);
    checkSameUnit(start, end);
    return formatOperandRange(start, end, settings);
  }
  const format = method(1, (settings, operand) => joinParts(single(settings, operand)));
  const formatRange = method(2, (...args) => joinParts(range(...args)));

  intercept(prototype, "formatToParts", method(1, single));
  intercept(prototype, "formatRange", formatRange);
  intercept(prototype, "formatRangeToParts", method(2, range));

  const boundFormats = new WeakMap<CallNative, CallNative>();
  intercept(prototype, "format", (getNative, _, formatter) => {
    const bound = getNative() as CallNative;
    if (!boundFormats.has(bound)) {
      const extended = intercepted(bound, (native, args) => format(native, args, formatter));
      boundFormats.set(bound, extended);
    }
    return boundFormats.get(bound);
  });
}

/** Extends `select` and `selectRange`. */
export function patchPluralRules(intl: typeof Intl, extension: Extension): void {
  const { prototype } = intl.PluralRules;
  const method = patchConstructor<{ locale: string }>(intl, "PluralRules", extension);
  const select = method(1, (settings, operand) => selectOperand(operand, settings));
  const selectRange = method(2, (settings, start, end) => selectOperandRange(start, end, settings));
  intercept(prototype, "select", select);
  intercept(prototype, "selectRange", selectRange);
}

/**
 * Notes how each instance is constructed. Returns a maker of methods, which `run` on operands if
 * one of their `count` arguments is ours, and are otherwise the engine's.
 */
function patchConstructor<Resolved>(
  intl: typeof Intl,
  name: "NumberFormat" | "PluralRules",
  { toOperand, keepTrailingZeros }: Extension,
): (count: 1 | 2, run: Run<Resolved>) => Interceptor {
  const { prototype } = intl[name];
  const resolve = prototype.resolvedOptions as CallNative;
  const instances = new WeakMap<object, { request: Request; settings?: Settings<Resolved> }>();

  intercept(intl, name, (native, [locales, options]) => {
    const construct = (view: object): object => native(locales, view) as object;
    const [instance, request] = recordRequest(options, keepTrailingZeros, construct);
    instances.set(instance, { request });
    return instance;
  });
  intercept(prototype, "resolvedOptions", (native, _, instance) => {
    const stripped = instances.get(instance as object)?.request.stripToMinimum;
    return Object.assign(native() as object, stripped && { trailingZeroDisplay: "stripToMinimum" });
  });

  return (count, run) => (native, args, instance) => {
    const values = count === 1 ? [args[0]] : [args[0], args[1]];
    const ours = values.map(toOperand);
    const state = instances.get(instance as object);
    const isOurs = keepTrailingZeros ? values.some(mayHoldDigits) : ours.some(Boolean);
    // The engine has the errors for a wrong receiver and for a missing end of a range.
    if (!isOurs || !state || values.includes(undefined)) return native(...args);

    const operands = values.map(
      (value, index) => ours[index] ?? plainOperand(value, keepTrailingZeros),
    );
    if (count === 2 && operands.some(({ numeral }) => numeral.kind === "nan")) {
      throw new RangeError("A range cannot start or end with NaN");
    }
    state.settings ??= { ...state.request, resolved: resolve.call(instance) } as Settings<Resolved>;
    return run(state.settings, ...(operands as [Operand, Operand]));
  };
}

function mayHoldDigits(value: unknown): boolean {
  return typeof value === "string" || typeof value === "bigint" || Object(value) === value;
}

/** The Amount draft's amendment to GetNumberFormatPattern: no amount is shown in another unit. */
function checkUnit(operand: Operand, style: Style): void {
  const own = operand.currency ?? operand.unit;
  const shown = style.currency ?? style.unit;
  if (own !== undefined && shown !== undefined && own !== shown) {
    throw new TypeError(
      `This formatter is for ${shown}, but the amount is in ${own}. ` +
        "Call the amount's toLocaleString, or make a formatter that matches",
    );
  }
}

function checkSameUnit(start: Operand, end: Operand): void {
  const [from, to] = [start, end].map(({ currency, unit }) => currency ?? unit);
  if (from !== undefined && to !== undefined && from !== to) {
    throw new TypeError(`A range cannot start in ${from} and end in ${to}. Convert one end first`);
  }
}
