import type { DecimalType } from "../decimal/decimal-type.ts";
import { normalizeNumeral } from "../numeral.ts";

/** Text that two decimals share exactly when they have the same value. Both zeros give "0". */
export function valueKey({ model, unwrap }: DecimalType, decimal: object): string {
  const numeral = normalizeNumeral(model.toNumeral(unwrap(decimal)));
  if (numeral.kind === "nan") return "NaN";
  const sign = numeral.negative ? "-" : "";
  if (numeral.kind === "infinity") return `${sign}Infinity`;
  return numeral.digits === "0" ? "0" : `${sign}${numeral.digits}e${numeral.exponent}`;
}
