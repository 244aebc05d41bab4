import { apply, privateWeakMap } from "../intrinsics.ts";
import { intercept, type CallNative, type Interceptor } from "./intercept.ts";
import { recordRequest, settingsOf, type Leeway, type Request, type Settings } from "./settings.ts";

/** A call of a method that takes one value, or the two ends of a range. */
export interface Call<Resolved> {
  readonly values: readonly unknown[];
  readonly request: Request;
  settings(): Settings<Resolved>;
  /** What the engine makes of the call. */
  native(): unknown;
}

/** Makes an interceptor for a method that takes `count` values. */
export type MakeMethod<Resolved> = (
  count: 1 | 2,
  answer: (call: Call<Resolved>) => unknown,
) => Interceptor;

interface State<Resolved> {
  readonly request: Request;
  settings: Settings<Resolved> | undefined;
}

/** Notes how each instance of NumberFormat or PluralRules is constructed, for its methods to use. */
export function patchService<Resolved>(
  intl: typeof Intl,
  name: "NumberFormat" | "PluralRules",
  leeway: Leeway,
  /** Corrects what the engine's `resolvedOptions` gave. */
  amend?: (resolved: Record<string, unknown>, request: Request) => void,
): MakeMethod<Resolved> {
  const { prototype } = intl[name];
  const { resolvedOptions } = prototype;
  const instances = privateWeakMap<State<Resolved>>();

  intercept(intl, name, (native, locales, options) => {
    const { result, request } = recordRequest(options, leeway, (view) => native(locales, view));
    instances.set(result as object, { request, settings: undefined });
    return result;
  });
  intercept(prototype, "resolvedOptions", function (native) {
    const resolved = native() as Record<string, unknown>;
    const request = instances.get(this as object)?.request;
    if (request?.stripToMinimum) resolved.trailingZeroDisplay = "stripToMinimum";
    if (resolved.minimumIntegerDigits !== 1) leeway.report?.("integer-digits");
    if (request) amend?.(resolved, request);
    return resolved;
  });

  return (count, answer) =>
    function (callNative: CallNative, first, second) {
      const native = (): unknown => callNative(first, second);
      const state = instances.get(this as object);
      // The engine has the errors for a wrong receiver and for a missing end of a range.
      if (!state || (count === 2 && (first === undefined || second === undefined))) return native();
      const { request } = state;
      const settings = (): Settings<Resolved> =>
        (state.settings ??= settingsOf(request, apply(resolvedOptions, this, [])));
      return answer({ values: count === 1 ? [first] : [first, second], request, settings, native });
    };
}

/** Whether `test` holds for a call's value, or for either end of its range. */
export function someValue({ values }: Call<unknown>, test: (value: unknown) => boolean): boolean {
  return test(values[0]) || (values.length === 2 && test(values[1]));
}
