import type { AmountType } from "../amount/amount.ts";
import type { DecimalAmountType } from "../amount/decimal-amount.ts";
import type { DecimalType } from "../decimal/decimal-type.ts";
import { intercept } from "./intercept.ts";
import type { Operand } from "./operand.ts";
import { patchNumberFormat, patchPluralRules } from "./patch-services.ts";
import { recordRequest } from "./settings.ts";
import { defineToLocaleString } from "./to-locale-string.ts";

interface Setup {
  readonly decimalType: DecimalType;
  readonly decimalAmountType: DecimalAmountType;
  readonly amountType: AmountType;
  readonly keepTrailingZeros: boolean;
}

/** Teaches Intl about decimals and amounts. Every other value still goes straight to the engine. */
export function installIntl(global: typeof globalThis, setup: Setup): void {
  const { decimalType, decimalAmountType, amountType, keepTrailingZeros } = setup;

  function decimalOperand(value: unknown): Operand | undefined {
    if (!decimalType.isDecimal(value)) return undefined;
    const { model } = decimalType;
    const precision = model.keepsTrailingZeros ? "amount" : "value";
    return { numeral: model.toNumeral(decimalType.unwrap(value)), precision };
  }
  const toOperand = (value: unknown): Operand | undefined =>
    decimalOperand(value) ?? decimalAmountType.toOperand(value) ?? amountType.toOperand(value);

  patchNumberFormat(global.Intl, { toOperand, keepTrailingZeros });
  patchPluralRules(global.Intl, { toOperand, keepTrailingZeros });

  const { NumberFormat } = global.Intl;
  defineToLocaleString(decimalType.Decimal, decimalOperand, NumberFormat);
  defineToLocaleString(decimalAmountType.DecimalAmount, decimalAmountType.toOperand, NumberFormat);
  defineToLocaleString(amountType.Amount, amountType.toOperand, NumberFormat);

  // These take NumberFormat's options, so they too must accept "stripToMinimum".
  for (const { prototype } of keepTrailingZeros ? [global.Number, global.BigInt] : []) {
    intercept(prototype, "toLocaleString", (native, [locales, options]) => {
      const [text] = recordRequest(options, true, (view) => native(locales, view));
      return text;
    });
  }
}
