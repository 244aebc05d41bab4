import { clauseOf } from "../machine/clause.ts";
import {
  MINUS_INFINITY,
  MINUS_ZERO,
  MV,
  PLUS_INFINITY,
  PLUS_ZERO,
  type DecimalValue,
} from "../machine/decimal-value.ts";
import { powerOfTen, Real } from "../machine/real.ts";

const clause = clauseOf("decimal");

const HALF = new Real(5n, -1n);

// No step gives an omitted mode its default. It matches no test, which comes to half-even.
export const RoundToDecimalDomain: (v: Real, roundingMode?: unknown) => DecimalValue = clause(
  "sec-decimal-roundtodecimaldomain",
  "RoundToDecimalDomain",
  (step, v: Real, roundingMode?: unknown) => {
    if (step("1").if(v.sign === 0, "v is 0")) return PLUS_ZERO;
    if (step("2").if(v.sign < 0, "v is negative")) {
      let reverse = step("2.a").let("reverseRoundingMode", roundingMode);
      if (step("2.b").if(roundingMode === "floor", "floor becomes ceil")) reverse = "ceil";
      if (step("2.c").if(roundingMode === "ceil", "ceil becomes floor")) reverse = "floor";
      const d = step("2.d").let("d", RoundToDecimalDomain(v.negated(), reverse));
      if (step("2.e").if(d === PLUS_INFINITY, "d overflowed")) return MINUS_INFINITY;
      if (step("2.f").if(d === PLUS_ZERO, "d underflowed")) return MINUS_ZERO;
      step("2.g").assert(d instanceof Real, "d is finite and not zero");
      return step("2.h").return(MV(d).negated());
    }
    const e = step("3").let("e", v.magnitude());
    let te = step("4").let("te", e - 33n);
    if (step("5").if(te < -6176n, "te is raised to -6176")) te = -6176n;
    const m = step("6").let("m", v.scaled(-te));
    let rounded = step("7").let("rounded", ApplyRoundingModeToPositive(m, roundingMode));
    if (step("8").if(rounded.compare(powerOfTen(34n)) === 0, "rounded has 35 digits")) {
      te = step("8.a").let("te", te + 1n);
      rounded = step("8.b").let("rounded", powerOfTen(33n));
    }
    if (step("9").if(te > 6111n, "te is too large")) return PLUS_INFINITY;
    if (step("10").if(rounded.sign === 0, "rounded is 0")) return PLUS_ZERO;
    return step("11").return(rounded.scaled(te));
  },
);

export const ApplyRoundingModeToPositive = clause(
  "sec-decimal-applyroundingmodetopositive",
  "ApplyRoundingModeToPositive",
  (step, m: Real, roundingMode: unknown): Real => {
    const mLow = step("1").let("mLow", m.floor());
    const fraction = step("2").let("fraction", m.minus(mLow));
    if (step("3").if(fraction.sign === 0, "nothing to round")) return mLow;
    const mHigh = step("4").let("mHigh", mLow.plus(Real.ONE));
    const isDown = roundingMode === "floor" || roundingMode === "trunc";
    if (step("5").if(isDown, "the mode rounds down")) return mLow;
    if (step("6").if(roundingMode === "ceil", "the mode rounds up")) return mHigh;
    if (step("7").if(fraction.compare(HALF) < 0, "under a half")) return mLow;
    if (step("8").if(fraction.compare(HALF) > 0, "over a half")) return mHigh;
    if (step("9").if(roundingMode === "halfExpand", "a tie, and the mode rounds up")) return mHigh;
    if (step("10").if(mLow.times(HALF).isInteger(), "a tie, and mLow is even")) return mLow;
    return step("11").return(mHigh, "mHigh");
  },
);
