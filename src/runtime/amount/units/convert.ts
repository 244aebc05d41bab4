import type { UnitData } from "../unit-data.ts";
import { conversionFactor } from "./conversion-factor.ts";
import { minus, ONE, over, times, toNumber } from "./ratio.ts";

/** ConvertUnitValue: the factors are combined exactly, and then applied in Number arithmetic. */
export function convertUnitValue(value: number, from: string, to: string, data: UnitData): number {
  const source = conversionFactor(from, data);
  const target = conversionFactor(to, data);
  if (source.baseUnit !== target.baseUnit) {
    throw new TypeError(`Cannot convert "${from}" to "${to}": they measure different things`);
  }
  if (source.inverted !== target.inverted) {
    return toNumber(over(ONE, times(source.factor, target.factor))) / value;
  }
  const scaled = value * toNumber(over(source.factor, target.factor));
  const offset = toNumber(over(minus(source.offset, target.offset), target.factor));
  // Adding 0 would turn -0 into 0.
  return offset === 0 ? scaled : scaled + offset;
}
