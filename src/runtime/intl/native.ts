/** The engine's own constructors, taken before a program or the runtime can replace them. */
export const { Locale, NumberFormat, PluralRules } = Intl;

const CACHE_SIZE = 500;

/** Remembers what `compute` returns for arguments that are plain JSON. */
export function memoize<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!results.has(key)) {
      if (results.size === CACHE_SIZE) results.clear();
      results.set(key, compute(...args));
    }
    return results.get(key) as Result;
  };
}

/** A shared native formatter: constructing one costs far more than using it. */
export const nativeNumberFormat = memoize(
  (locale: string, options: Intl.NumberFormatOptions) => new NumberFormat(locale, options),
);

/** Shared native plural rules. */
export const nativePluralRules = memoize(
  (locale: string, options: Intl.PluralRulesOptions) => new PluralRules(locale, options),
);
