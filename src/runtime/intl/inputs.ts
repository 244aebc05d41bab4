import { compareWithSteps, outcomeOf, REFUSED } from "../departures/compare.ts";
import type { ReportDeparture } from "../departures/report.ts";
import { bare, isObject } from "../intrinsics.ts";
import type { Operand } from "../operand.ts";
import { plainOperand } from "./plain-operand.ts";

type ToOperand = (value: unknown) => Operand | undefined;

/** What Intl is to treat in a new way. Each conversion gives undefined for any other value. */
export interface Extension extends Switches {
  readonly decimal: ToOperand;
  readonly decimalAmount: ToOperand;
  readonly amount: ToOperand;
  /** Lets a formatter leave out its unit, as Amount's steps do, and throws when it is used. */
  readonly refuseOpenUnit?: (style: string) => unknown;
}

/** What a program asks of Intl, and who hears of departures. */
export interface Switches {
  readonly keepTrailingZeros: boolean;
  readonly unitProtocol: boolean;
  /** Whose name the results stand under. Plain JavaScript departs from no draft that it does not use. */
  readonly uses: { readonly decimal?: boolean; readonly amount?: boolean };
  readonly report: ReportDeparture;
  /** As `report`, but deaf where the model is not the Decimal draft's. */
  readonly reportDecimal: ReportDeparture;
}

const NOT_A_NUMBER: Operand = bare({ numeral: { kind: "nan" }, precision: "value" });

/** The operand for a decimal or an amount; undefined for any other value. */
export function ownOperand(value: unknown, extension: Extension): Operand | undefined {
  if (!isObject(value)) return undefined;
  return extension.decimal(value) ?? extension.decimalAmount(value) ?? extension.amount(value);
}

/** Whether the engine might make something else of `value` than the drafts do. */
export function isExtended(value: unknown, extension: Extension): boolean {
  // Under kept zeros even a Number goes by the draft: ICU takes 1e21 for 0 when it picks a plural.
  return extension.keepTrailingZeros || ownOperand(value, extension) !== undefined;
}

/** Converts the arguments of a method, has `run` answer it, and reports where the steps would not. */
export function withOperands<Result>(
  values: readonly unknown[],
  extension: Extension,
  run: (operands: readonly Operand[]) => Result,
): Result {
  const { decimal, amount, keepTrailingZeros, report, reportDecimal } = extension;
  const convert = (value: unknown): Operand =>
    ownOperand(value, extension) ?? plainOperand(value, keepTrailingZeros);
  // The steps convert what stands before the first Decimal, and go no further.
  const refused = values.findIndex(decimal);
  const operands = (refused < 0 ? values : values.slice(0, refused)).map(convert);
  if (refused >= 0) {
    return compareWithSteps(reportDecimal, "intl-slot", REFUSED, () =>
      run([...operands, ...values.slice(refused).map(convert)]),
    );
  }
  const call = (): Result => run(operands);
  if (!values.some(amount)) return call();

  // The steps convert an Amount to its text, "[5e+0 meter]", and that to NaN.
  const bySteps = operands.map((each, index) => (amount(values[index]) ? NOT_A_NUMBER : each));
  return compareWithSteps(
    report,
    "amount-in-intl",
    outcomeOf(() => run(bySteps)),
    call,
  );
}
