import { clauseOf } from "../machine/clause.ts";
import {
  isInfinite,
  isZero,
  MINUS_INFINITY,
  MINUS_ZERO,
  MV,
  NAN,
  PLUS_INFINITY,
  PLUS_ZERO,
} from "../machine/decimal-value.ts";
import { operand } from "./preamble.ts";
import { DecimalAbs, DecimalNegate, DecimalValueToObject } from "./values.ts";

const clause = clauseOf("decimal");

const NUMBER_AS_DECIMAL = "The step passes a Number as a Decimal value. We pass the Decimal one.";

export const isNaN = clause(
  "sec-decimal.prototype.isnan",
  "Decimal.prototype.isNaN",
  (step, self: unknown) => {
    const d = operand(step, self);
    if (step("4").if(d === NAN)) return true;
    return step("5").return(false);
  },
);

export const isFinite = clause(
  "sec-decimal.prototype.isfinite",
  "Decimal.prototype.isFinite",
  (step, self: unknown) => {
    const d = operand(step, self);
    if (step("4").if(d === NAN || isInfinite(d))) return false;
    return step("5").return(true);
  },
);

export const exponent = clause(
  "sec-decimal.prototype.exponent",
  "Decimal.prototype.exponent",
  (step, self: unknown) => {
    const d = operand(step, self);
    if (step("4").if(d === NAN)) return NaN;
    if (step("5").if(isInfinite(d))) return Infinity;
    if (step("6").if(isZero(d))) return -Infinity;
    const e = step("7").let("e", MV(d).magnitude());
    return step("8").return(Number(e));
  },
);

export const mantissa = clause(
  "sec-decimal.prototype.mantissa",
  "Decimal.prototype.mantissa",
  (step, self: unknown) => {
    const d = operand(step, self);
    if (step("4").if(d === NAN)) {
      step.current.reading(true, NUMBER_AS_DECIMAL);
      return DecimalValueToObject(NAN);
    }
    if (step("5").if(isInfinite(d))) {
      step.current
        .slip(d === MINUS_INFINITY, "The minus sign is lost here: both infinities give +∞.")
        .reading(true, NUMBER_AS_DECIMAL);
      return DecimalValueToObject(PLUS_INFINITY);
    }
    if (step("6").if(d === PLUS_ZERO)) return DecimalValueToObject(PLUS_ZERO);
    if (step("7").if(d === MINUS_ZERO)) return DecimalValueToObject(MINUS_ZERO);
    const s = step("8").let("s", MV(d).scaled(-MV(d).magnitude()));
    return step("9").return(DecimalValueToObject(s));
  },
);

export const abs = clause(
  "sec-decimal.prototype.abs",
  "Decimal.prototype.abs",
  (step, self: unknown) => {
    const d = operand(step, self);
    return step("4").return(DecimalValueToObject(DecimalAbs(d)));
  },
);

export const negate = clause(
  "sec-decimal.prototype.negate",
  "Decimal.prototype.negate",
  (step, self: unknown) => {
    const d = operand(step, self);
    return step("4").return(DecimalValueToObject(DecimalNegate(d)));
  },
);
