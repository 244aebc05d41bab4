/** ±`digits` × 10^`exponent`, exactly. Trailing zeros are kept: 1.20 is "120" and -2. */
export interface FiniteNumeral {
  readonly kind: "finite";
  readonly negative: boolean;
  /** ASCII digits without leading zeros; "0" for a zero. */
  readonly digits: string;
  readonly exponent: number;
}

/** A number as written. Models, Amounts and Intl exchange values in this form. */
export type Numeral =
  | FiniteNumeral
  | { readonly kind: "infinity"; readonly negative: boolean }
  | { readonly kind: "nan" };
