import type { ReportDeparture } from "../departures/report.ts";
import { apply, construct } from "../intrinsics.ts";
import { exactDigits } from "../models/model.ts";
import { normalizeNumeral, toPlainString } from "../numeral.ts";
import { patchConstructor } from "../patch.ts";
import type { DecimalType } from "./decimal-type.ts";
import { changesNumber } from "./string-slips.ts";

type Converters = Pick<typeof globalThis, "Number" | "BigInt">;

/** Has `Number` or `BigInt` pass its argument through `convert` first. */
export function teach(
  global: Converters,
  name: keyof Converters,
  convert: (value: unknown) => unknown,
): void {
  const native = global[name];
  const converted = (values: unknown[]): unknown[] =>
    values.length > 0 ? [convert(values[0])] : values;
  patchConstructor(global, name, native, {
    apply: (target, _, values) =>
      values.length > 0 ? target(convert(values[0]) as never) : apply(target, undefined, values),
    // `new BigInt(d)` must throw its TypeError before any conversion can throw.
    construct: (target, values, newTarget) =>
      construct(target, name === "Number" ? converted(values) : values, newTarget),
  });
}

/** Makes `Number(d)`, `new Number(d)` and `BigInt(d)` accept decimals, as the draft amends them. */
export function installConversions(
  global: Converters,
  { model, isDecimal, peek, unwrap }: DecimalType,
  report?: ReportDeparture,
): void {
  teach(global, "Number", (value) => {
    const inner = peek(value);
    if (inner === undefined) return value;
    const number = model.toNumber(inner);
    const isWatched = model.followsDraft && report && !report.hasHeard?.("number-digits");
    if (isWatched && changesNumber(model.toNumeral(inner), number)) report("number-digits");
    return number;
  });
  teach(global, "BigInt", (value) => {
    if (!isDecimal(value)) return value;
    const numeral = normalizeNumeral(exactDigits(model, unwrap(value)));
    if (numeral.kind !== "finite") {
      throw new RangeError(`${toPlainString(numeral)} cannot be converted to a BigInt`);
    }
    if (numeral.exponent < 0) {
      throw new RangeError(
        "Only a whole Decimal converts to a BigInt. Round it first, with round(0)",
      );
    }
    return toPlainString(numeral);
  });
}
