import type { ReportDeparture } from "../departures/report.ts";
import { bare } from "../intrinsics.ts";
import type { Style } from "./format/locale-data.ts";
import type { Settings } from "./settings.ts";

/** Formats, and reports each slip of the trailing zeros draft that would change the result. */
export function watchingSlips<Result>(
  format: (settings: Settings<Style>) => Result,
  settings: Settings<Style>,
  report: ReportDeparture,
): Result {
  const { resolved } = settings;
  const result = format(settings);
  const differs = (slipped: Settings<Style>): boolean =>
    JSON.stringify(format(slipped)) !== JSON.stringify(result);

  if (resolved.minimumIntegerDigits > 1) {
    const unpadded = bare({ ...resolved, minimumIntegerDigits: 1 });
    if (differs({ ...settings, resolved: unpadded })) report("integer-digits");
  }
  if (resolved.notation !== "standard" && differs({ ...settings, unsignedExponent: true })) {
    report("negative-exponent");
  }
  return result;
}
