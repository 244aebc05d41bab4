/** The five modes of the Decimal draft. */
export const DECIMAL_ROUNDING_MODES = ["ceil", "floor", "trunc", "halfExpand", "halfEven"] as const;

/** The nine modes of Intl and of Amount. */
export const ROUNDING_MODES = [
  "ceil",
  "floor",
  "expand",
  "trunc",
  "halfCeil",
  "halfFloor",
  "halfExpand",
  "halfTrunc",
  "halfEven",
] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** Where to round a result, and which way. */
export type Precision = { readonly roundingMode: RoundingMode } & (
  { readonly fractionDigits: number } | { readonly significantDigits: number }
);

/** What a mode does to a magnitude: the four modes that depend on the sign become ones that don't. */
export function unsignedMode(mode: RoundingMode, negative: boolean): RoundingMode {
  if (mode === "ceil") return negative ? "trunc" : "expand";
  if (mode === "floor") return negative ? "expand" : "trunc";
  if (mode === "halfCeil") return negative ? "halfTrunc" : "halfExpand";
  if (mode === "halfFloor") return negative ? "halfExpand" : "halfTrunc";
  return mode;
}
