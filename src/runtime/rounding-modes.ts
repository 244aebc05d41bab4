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
