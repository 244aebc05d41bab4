import type { RoundingMode } from "../rounding-modes.ts";
import { filterOptions } from "./intercept.ts";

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
}

/** What `resolvedOptions` cannot tell about how a formatter was constructed. */
export interface Request {
  /** The names of the options that the caller passed. */
  readonly passed: Set<PropertyKey>;
  stripToMinimum: boolean;
  /** V8 resolves this to "auto" whenever trailingZeroDisplay is "stripIfInteger". */
  roundingPriority: string;
}

/** All that there is to know about a formatter. */
export interface Settings<Resolved = unknown> extends Readonly<Request> {
  readonly resolved: Resolved & DigitOptions;
}

/** Runs `construct` with a view of `options` that notes what native Intl reads from it. */
export function recordRequest<Result>(
  options: unknown,
  keepTrailingZeros: boolean,
  construct: (options: object) => Result,
): [Result, Request] {
  const request: Request = { passed: new Set(), stripToMinimum: false, roundingPriority: "auto" };
  const view = filterOptions(options, (name, value) => {
    if (value === undefined) return value;
    request.passed.add(name);
    if (name === "roundingPriority") return (request.roundingPriority = `${value}`);
    if (name !== "trailingZeroDisplay" || !keepTrailingZeros) return value;
    const display = `${value}`;
    request.stripToMinimum = display === "stripToMinimum";
    return request.stripToMinimum ? "auto" : display;
  });
  return [construct(view as object), request];
}

/** The settings that a native constructor makes of these arguments. */
export function resolveSettings<Resolved extends DigitOptions>(
  Service: new (locales: Intl.LocalesArgument, options: object) => { resolvedOptions(): Resolved },
  locales: Intl.LocalesArgument,
  options: unknown,
): Settings<Resolved> {
  const [instance, request] = recordRequest(options, true, (view) => new Service(locales, view));
  return { ...request, resolved: instance.resolvedOptions() };
}
