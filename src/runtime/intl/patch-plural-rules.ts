import { toExponentialString } from "../numeral.ts";
import { checkRangeEnds, numeralOf, type Operand } from "../operand.ts";
import { isExtended, withOperands, type Extension } from "./inputs.ts";
import { intercept } from "./intercept.ts";
import { patchService, someValue, type Call } from "./patch-service.ts";
import { selectOperand, selectOperandRange } from "./select-plural.ts";
import type { Settings } from "./settings.ts";

type Rules = { locale: string };

/** Extends `select` and `selectRange`. */
export function patchPluralRules(intl: typeof Intl, extension: Extension): void {
  const { keepTrailingZeros, decimal, uses, report, reportDecimal } = extension;
  const leeway = {
    keepTrailingZeros,
    allowsOpenUnit: () => false,
    report: keepTrailingZeros ? report : undefined,
  };
  const method = patchService<Rules>(intl, "PluralRules", leeway);

  function answer(call: Call<Rules>): unknown {
    const { length, 0: value } = call.values;
    if (uses.decimal && length === 1 && isNotANumber(value)) reportDecimal("plural-nan");
    if (!someValue(call, (value) => isExtended(value, extension))) return call.native();
    return withOperands(call.values, extension, (operands) => {
      const category = select(operands, call.settings());
      if (!call.values.some(decimal)) return category;
      const bySteps = operands.map((each, index) =>
        decimal(call.values[index]) ? throughNumber(each) : each,
      );
      if (select(bySteps, call.settings()) !== category) reportDecimal("plurals");
      return category;
    });
  }
  intercept(intl.PluralRules.prototype, "select", method(1, answer));
  intercept(intl.PluralRules.prototype, "selectRange", method(2, answer));
}

function select(operands: readonly Operand[], settings: Settings<Rules>): string {
  const [start, end] = [operands[0] as Operand, operands.at(1)];
  if (!end) return selectOperand(start, settings);
  checkRangeEnds(start, end);
  return selectOperandRange(start, end, settings);
}

/** What the Decimal draft's ResolvePlural makes of a Decimal. */
function throughNumber({ numeral }: Operand): Operand {
  return { numeral: numeralOf(Number(toExponentialString(numeral))), precision: "value" };
}

/** For primitives only: converting an object here would run its methods twice. */
function isNotANumber(value: unknown): boolean {
  const converts = value === undefined || typeof value === "number" || typeof value === "string";
  return converts && +(value as number) !== +(value as number);
}
