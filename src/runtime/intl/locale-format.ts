import { apply, bare } from "../intrinsics.ts";
import type { ModelSetup } from "../models/on-demand.ts";
import { formatFigure, formatNonFinite } from "./format/format-numeral.ts";
import { exponentFor, styleOf } from "./format/locale-data.ts";
import { joinDigits } from "./stand-in.ts";

/** The engine's locale data, for a model that works out its own digits. Call it before patching. */
export function localeFormatter({ NumberFormat }: typeof Intl): ModelSetup["localeFormat"] {
  const { resolvedOptions } = NumberFormat.prototype;
  return (locales, options) => {
    const formatter = new NumberFormat(locales as string, bare(options));
    const resolved = bare(apply(resolvedOptions, formatter, []));
    const style = styleOf(resolved);
    return {
      resolved,
      exponentFor: (magnitude) => exponentFor(style, magnitude),
      nonFinite: (value) => formatNonFinite(value, style),
      around(digits, negative, exponent) {
        const [integer = "", fraction = ""] = digits.split(".");
        const mantissa = joinDigits({ integer, fraction }, negative);
        return formatFigure({ mantissa, exponent }, style, integer.length);
      },
    };
  };
}
