import { Real } from "../machine/real.ts";

// ECMA-402's own operations, which no draft amends. They leave no steps in a trace.

export type UnsignedRoundingMode =
  "infinity" | "zero" | "half-infinity" | "half-zero" | "half-even";

/** For a positive value, and for a negative one. */
const UNSIGNED_MODES: Record<string, readonly [UnsignedRoundingMode, UnsignedRoundingMode]> = {
  ceil: ["infinity", "zero"],
  floor: ["zero", "infinity"],
  expand: ["infinity", "infinity"],
  trunc: ["zero", "zero"],
  halfCeil: ["half-infinity", "half-zero"],
  halfFloor: ["half-zero", "half-infinity"],
  halfExpand: ["half-infinity", "half-infinity"],
  halfTrunc: ["half-zero", "half-zero"],
  halfEven: ["half-even", "half-even"],
};

export const ROUNDING_MODES = Object.keys(UNSIGNED_MODES);

const HALF = new Real(5n, -1n);

export function GetUnsignedRoundingMode(mode: string, isNegative: boolean): UnsignedRoundingMode {
  return UNSIGNED_MODES[mode]?.[isNegative ? 1 : 0] as UnsignedRoundingMode;
}

/** Chooses between `r1` and `r2`, which enclose `x`. */
export function ApplyUnsignedRoundingMode(
  x: Real,
  r1: Real,
  r2: Real,
  mode: UnsignedRoundingMode,
): Real {
  if (x.compare(r1) === 0 || mode === "zero") return r1;
  if (mode === "infinity") return r2;
  const side = x.compare(r1.plus(r2).times(HALF));
  if (side !== 0) return side < 0 ? r1 : r2;
  if (mode === "half-even") return r1.dividedBy(r2.minus(r1)).times(HALF).isInteger() ? r1 : r2;
  return mode === "half-zero" ? r1 : r2;
}
