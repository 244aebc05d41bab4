import type { AmountType } from "../amount/amount.ts";
import type { DecimalAmountType } from "../amount/decimal-amount.ts";
import type { DecimalType } from "../decimal/decimal-type.ts";
import { apply, bare } from "../intrinsics.ts";
import type { Operand } from "../operand.ts";
import type { Style } from "./format/locale-data.ts";
import type { Extension, Switches } from "./inputs.ts";
import { intercept } from "./intercept.ts";
import { patchNumberFormat } from "./patch-number-format.ts";
import { patchPluralRules } from "./patch-plural-rules.ts";
import { resolverFor, WITH_TRAILING_ZEROS, type Leeway, type Resolve } from "./settings.ts";
import {
  amountWriter,
  decimalWriter,
  defineToLocaleString,
  writeDecimalAmount,
} from "./to-locale-string.ts";

interface Setup extends Switches {
  readonly decimalType: DecimalType;
  readonly decimalAmountType: DecimalAmountType;
  readonly amountType: AmountType;
}

/** Teaches Intl about decimals and amounts. Every other value still goes straight to the engine. */
export function installIntl(global: typeof globalThis, setup: Setup): void {
  const { decimalType, decimalAmountType, amountType, ...switches } = setup;
  const { keepTrailingZeros, report, reportDecimal } = switches;

  function decimal(value: unknown): Operand | undefined {
    if (!decimalType.isDecimal(value)) return undefined;
    const { model } = decimalType;
    const precision = model.keepsTrailingZeros ? "amount" : "value";
    return bare({ numeral: model.toNumeral(decimalType.unwrap(value)), precision });
  }
  const [decimalAmount, amount] = [decimalAmountType.toOperand, amountType.toOperand];

  const resolve: Resolve<Style> = resolverFor(global.Intl.NumberFormat);
  const leeway = { ...WITH_TRAILING_ZEROS, keepTrailingZeros };
  const asToday: Resolve<Style> = (locales, options) => resolve(locales, options, leeway);
  // The Amount draft is stacked on the one that keeps trailing zeros, and amends the constructor.
  const amended: Leeway = { keepTrailingZeros: true, allowsOpenUnit: () => true };
  const asAmended: Resolve<Style> = (locales, options) => resolve(locales, options, amended);
  defineToLocaleString(decimalType.Decimal, decimal, asToday, decimalWriter(reportDecimal));
  defineToLocaleString(decimalAmountType.DecimalAmount, decimalAmount, asToday, writeDecimalAmount);
  defineToLocaleString(amountType.Amount, amount, asAmended, amountWriter(report));

  extendIntl(global, { ...switches, decimal, decimalAmount, amount });
}

/** Patches Intl itself. A kind of value that has no conversion here is an object like any other. */
export function extendIntl(global: typeof globalThis, given: Switches & Partial<Extension>): void {
  const none = (): undefined => undefined;
  const extension = { decimal: none, decimalAmount: none, amount: none, ...given };
  patchNumberFormat(global.Intl, extension);
  patchPluralRules(global.Intl, extension);

  // These are defined by NumberFormat, so they too must go by the draft that keeps trailing zeros.
  const { NumberFormat } = global.Intl;
  for (const { prototype } of given.keepTrailingZeros ? [global.Number, global.BigInt] : []) {
    const { valueOf } = prototype;
    intercept(prototype, "toLocaleString", function (_, locales, options) {
      const value: number = apply(valueOf, this, []);
      return new NumberFormat(locales as string, options as object).format(value);
    });
  }
}
