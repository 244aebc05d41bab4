import type { ReportDeparture } from "../departures/report.ts";
import { apply, bare, isObject } from "../intrinsics.ts";
import type { RoundingMode } from "../rounding-modes.ts";
import { filterOptions } from "./intercept.ts";
import { resolveNatively } from "./native.ts";

/** The resolved digit options that NumberFormat and PluralRules share. */
export interface DigitOptions {
  readonly minimumIntegerDigits: number;
  readonly minimumFractionDigits?: number;
  readonly maximumFractionDigits?: number;
  readonly minimumSignificantDigits?: number;
  readonly maximumSignificantDigits?: number;
  readonly roundingIncrement?: number;
  readonly roundingMode?: RoundingMode;
  readonly trailingZeroDisplay?: string;
  readonly notation?: string;
}

/** What `resolvedOptions` cannot tell about how a formatter was constructed. */
export interface Request {
  /** The names of the options that the caller passed. */
  readonly passed: Record<PropertyKey, true | undefined>;
  /** The counts of fraction digits that it passed, as primitives. */
  readonly counts: Record<PropertyKey, unknown>;
  stripToMinimum: boolean;
  /** V8 resolves this to "auto" whenever trailingZeroDisplay is "stripIfInteger". */
  roundingPriority: string;
  /** The style, if it is one that needs a unit or a currency. */
  style: "unit" | "currency" | undefined;
  /** That unit or currency, as the caller wrote it. */
  unit: string | undefined;
}

/** All that there is to know about a formatter. */
export interface Settings<Resolved = unknown> extends Readonly<Request> {
  readonly resolved: Resolved & DigitOptions;
  /** Chooses a notation's exponent without the value's sign, as the draft's ComputeExponent does. */
  readonly unsignedExponent?: boolean;
}

/** How the drafts extend what a constructor accepts. */
export interface Leeway {
  /** Whether trailingZeroDisplay may be "stripToMinimum". */
  readonly keepTrailingZeros: boolean;
  /** Hears that a style lacks its unit or currency, and says whether it may. */
  allowsOpenUnit(): boolean;
  /** Hears of departures from the draft that keeps trailing zeros, where results stand under it. */
  readonly report?: ReportDeparture | undefined;
}

/** What the engine is told in place of a unit left open. The dollar has the default of two digits. */
const PLACEHOLDERS = { unit: "meter", currency: "USD" };

/**
 * Runs `construct` with a view of `options` that notes what native Intl reads from it. The view
 * carries the amendments to SetNumberFormatUnitOptions and SetNumberFormatDigitOptions.
 */
export function recordRequest<Result>(
  options: unknown,
  { keepTrailingZeros, allowsOpenUnit, report }: Leeway,
  construct: (options: object) => Result,
): { result: Result; request: Request } {
  const request: Request = {
    passed: bare({}),
    counts: bare({}),
    stripToMinimum: false,
    roundingPriority: "auto",
    style: undefined,
    unit: undefined,
  };
  function note(name: PropertyKey, value: unknown): unknown {
    if (value === undefined) {
      return name === request.style && allowsOpenUnit() ? PLACEHOLDERS[name] : undefined;
    }
    request.passed[name] = true;
    if (name === "minimumIntegerDigits" && report) {
      // The steps never read it, and so have no error for it.
      const count = +(value as number);
      if (!(count >= 1 && count <= 21)) report("integer-digits");
      return count;
    }
    if (name === "minimumFractionDigits" || name === "maximumFractionDigits") {
      if (!isObject(value)) return (request.counts[name] = value);
      // The engine converts it later, if at all.
      return bare({ valueOf: () => (request.counts[name] = +(value as never)) });
    }
    if (name === request.style) return (request.unit = `${value}`);
    if (name === "roundingPriority") return (request.roundingPriority = `${value}`);
    if (name === "style") {
      const style = `${value}`;
      if (style === "unit" || style === "currency") request.style = style;
      return style;
    }
    if (name !== "trailingZeroDisplay" || !keepTrailingZeros) return value;
    const display = `${value}`;
    request.stripToMinimum = display === "stripToMinimum";
    return request.stripToMinimum ? "auto" : display;
  }
  const seen: Record<PropertyKey, unknown> = bare({});
  const view = filterOptions(options, (name, value) => (seen[name] = note(name, value))) as object;
  try {
    return { result: construct(view), request };
  } catch (error) {
    const isBare = request.passed.roundingIncrement && !request.passed.maximumFractionDigits;
    if (!keepTrailingZeros || !isBare || (error as Error).name !== "RangeError") throw error;
    return { result: construct(withIncrementDefault(view, seen)), request };
  }
}

/**
 * An increment lowers the default maximum of fraction digits to the default minimum. V8 skips that
 * step and throws. These options name that maximum, and read none of the caller's a second time.
 */
function withIncrementDefault(view: object, seen: Record<PropertyKey, unknown>): object {
  const { style, currency, unit, notation } = seen;
  const defaults = { style, currency, unit, notation, roundingPriority: "morePrecision" };
  const { minimumFractionDigits = 0 } = resolveNatively("en", defaults as object);
  const asked = Number(seen.minimumFractionDigits ?? 0);
  seen.maximumFractionDigits = Math.max(minimumFractionDigits, asked);
  return Object.setPrototypeOf(seen, view);
}

/** Where both kinds of digits apply, V8's PluralRules resolves only the significant ones. */
export function settingsOf<Resolved>(
  request: Request,
  given: Resolved & DigitOptions,
): Settings<Resolved> {
  const resolved = bare(given);
  const { passed, counts, roundingPriority } = request;
  const isBySignificance = passed.minimumSignificantDigits ?? passed.maximumSignificantDigits;
  if (
    resolved.maximumFractionDigits !== undefined ||
    (isBySignificance && roundingPriority === "auto")
  ) {
    return { ...request, resolved };
  }
  const options = { ...counts, roundingPriority, notation: resolved.notation };
  const { minimumFractionDigits, maximumFractionDigits } = resolveNatively("en", options as object);
  return {
    ...request,
    resolved: bare({ ...resolved, minimumFractionDigits, maximumFractionDigits }),
  };
}

type Service<Resolved> = new (
  locales: Intl.LocalesArgument,
  options: object,
) => { resolvedOptions(): Resolved };

/** Finds the settings that a constructor makes of these arguments. */
export type Resolve<Resolved> = (
  locales: Intl.LocalesArgument,
  options: unknown,
  leeway?: Leeway,
) => Settings<Resolved>;

/** What Intl accepts once strings keep their trailing zeros. */
export const WITH_TRAILING_ZEROS: Leeway = { keepTrailingZeros: true, allowsOpenUnit: () => false };

/** Resolves by the methods that `Service` has now, whatever replaces them later. */
export function resolverFor<Resolved extends DigitOptions>(
  Service: Service<Resolved>,
): Resolve<Resolved> {
  const { resolvedOptions } = Service.prototype as InstanceType<Service<Resolved>>;
  return (locales, options, leeway = WITH_TRAILING_ZEROS) => {
    const { result, request } = recordRequest(
      options,
      leeway,
      (view) => new Service(locales, view),
    );
    return settingsOf(request, apply(resolvedOptions, result, []));
  };
}
