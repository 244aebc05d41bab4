import { apply, privateWeakMap } from "../intrinsics.ts";
import type { Operand } from "../operand.ts";
import { joinParts } from "./format/format-numeral.ts";
import { formatOperands } from "./format/format-operands.ts";
import type { Style } from "./format/locale-data.ts";
import type { Part } from "./format/replace-digits.ts";
import { isExtended, withOperands, type Extension } from "./inputs.ts";
import { intercept, intercepted, type CallNative } from "./intercept.ts";
import { patchService, someValue, type Call } from "./patch-service.ts";
import type { Settings } from "./settings.ts";
import { watchingSlips } from "./trailing-zeros-slips.ts";
import { amendResolvedUnit, formatByProtocol, isOpen } from "./unit-protocol.ts";

/** Extends the constructor, `format`, `formatToParts`, `formatRange` and `formatRangeToParts`. */
export function patchNumberFormat(intl: typeof Intl, extension: Extension): void {
  const { prototype } = intl.NumberFormat;
  const { keepTrailingZeros, unitProtocol, uses, report, refuseOpenUnit } = extension;

  function allowsOpenUnit(): boolean {
    if (unitProtocol || refuseOpenUnit) return true;
    if (uses.amount) report("amount-open-unit");
    return false;
  }
  const method = patchService<Style>(
    intl,
    "NumberFormat",
    { keepTrailingZeros, allowsOpenUnit, report: keepTrailingZeros ? report : undefined },
    (resolved, request) => {
      if (unitProtocol || isOpen(request)) amendResolvedUnit(resolved, request);
    },
  );

  const giving = (finish: (parts: Part[]) => unknown) => (call: Call<Style>) => {
    if (unitProtocol) return formatByProtocol(call, extension, finish);
    if (isOpen(call.request)) {
      // The values are converted first.
      call.native();
      return refuseOpenUnit?.(String(call.request.style));
    }
    if (!someValue(call, (value) => isExtended(value, extension))) return call.native();
    return withOperands(call.values, extension, (operands) => {
      const settings = call.settings();
      checkUnits(operands, settings.resolved);
      const format = (chosen: Settings<Style>): unknown => finish(formatOperands(operands, chosen));
      return keepTrailingZeros ? watchingSlips(format, settings, report) : format(settings);
    });
  };
  const [asText, asParts] = [giving(joinParts), giving((parts) => parts)];
  intercept(prototype, "formatToParts", method(1, asParts));
  intercept(prototype, "formatRange", method(2, asText));
  intercept(prototype, "formatRangeToParts", method(2, asParts));

  const format = method(1, asText);
  const boundFormats = privateWeakMap<CallNative>();
  intercept(prototype, "format", function (getNative) {
    const bound = getNative() as CallNative;
    const extended =
      boundFormats.get(bound) ??
      intercepted(bound, (native, value) => apply(format, this, [native, value]));
    boundFormats.set(bound, extended);
    return extended;
  });
}

/** Without the protocol, an amount may not be shown in another unit, nor a range in two. */
function checkUnits(operands: readonly Operand[], style: Style): void {
  const units = operands.flatMap(({ currency, unit }) => currency ?? unit ?? []);
  const shown = style.currency ?? style.unit;
  const other = units.find((own) => own !== (shown ?? units[0]));
  if (other === undefined) return;
  throw new TypeError(
    shown === undefined
      ? `A range cannot start in ${units[0]} and end in ${other}. Convert one end first`
      : `This formatter is for ${shown}, but the amount is in ${other}. ` +
          "Call the amount's toLocaleString, or make a formatter that matches",
  );
}
