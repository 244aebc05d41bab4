import { createAmountType } from "./amount/amount.ts";
import { createDecimalAmountType } from "./amount/decimal-amount.ts";
import type { UnitData } from "./amount/unit-data.ts";
import { installConversions } from "./decimal/conversions.ts";
import { createDecimalType } from "./decimal/create-decimal.ts";
import { watchDepartures } from "./decimal/watch-departures.ts";
import type { Switches } from "./intl/inputs.ts";
import { installIntl } from "./intl/install-intl.ts";
import { exactDigits, type Model } from "./models/model.ts";
import type { InstalledModel } from "./models/on-demand.ts";
import { installOperators } from "./operators/install-operators.ts";
import { defineBuiltIn } from "./patch.ts";

interface Setup extends Switches {
  readonly operators: boolean;
  readonly unitData: () => UnitData;
}

/** Puts the site's own classes on a global object, computing with one design's arithmetic. */
export function installDesign(
  global: typeof globalThis,
  model: Model,
  { operators, unitData, ...switches }: Setup,
): InstalledModel {
  const { report } = switches;
  const decimalType = createDecimalType(model);
  const decimalAmountType = createDecimalAmountType(decimalType);
  const amountType = createAmountType({ unitData, report });
  const { isDecimal, unwrap } = decimalType;

  defineBuiltIn(decimalType.Decimal, "Amount", decimalAmountType.DecimalAmount);
  defineBuiltIn(global, "Decimal", decimalType.Decimal);
  defineBuiltIn(global, "Amount", amountType.Amount);
  installConversions(global, decimalType, report);
  watchDepartures(decimalType, report);
  installIntl(global, { decimalType, decimalAmountType, amountType, ...switches });

  return {
    isDecimal,
    describe(value) {
      if (!isDecimal(value)) return decimalAmountType.describe(value) ?? amountType.describe(value);
      const text = signedText(model, unwrap(value));
      // NaN and the infinities have no literal.
      return operators && /\d$/.test(text) ? `${text}m` : `Decimal(${text})`;
    },
    numeralOf: (value) =>
      isDecimal(value)
        ? exactDigits(model, unwrap(value))
        : (decimalAmountType.toOperand(value) ?? amountType.toOperand(value))?.numeral,
    divideTakesOptions: model.divideTakesOptions,
    helpers: operators ? installOperators(global, decimalType) : undefined,
  };
}

/** A double's `toString` hides the sign of zero, which source would show. */
function signedText(model: Model, value: unknown): string {
  const text = model.toString(value);
  if (text !== "0") return text;
  const numeral = model.toNumeral(value);
  return numeral.kind === "finite" && numeral.negative ? "-0" : text;
}
