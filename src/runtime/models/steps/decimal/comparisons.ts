import { clauseOf } from "../machine/clause.ts";
import { isInfinite, MINUS_INFINITY, MV, NAN, PLUS_INFINITY } from "../machine/decimal-value.ts";
import { operands } from "./preamble.ts";

const clause = clauseOf("decimal");

export const compare = clause(
  "sec-decimal.prototype.compare",
  "Decimal.prototype.compare",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN)) return NaN;
    if (step("7").if(d2 === NAN)) return NaN;
    if (step("8").if(d1 === PLUS_INFINITY)) {
      if (step("8.a").if(d2 === PLUS_INFINITY)) return 0;
      return step("8.b").return(1);
    }
    if (step("9").if(d1 === MINUS_INFINITY)) {
      if (step("9.a").if(d2 === MINUS_INFINITY)) return 0;
      return step("9.b").return(-1);
    }
    if (step("10").if(d2 === PLUS_INFINITY)) return -1;
    if (step("11").if(d2 === MINUS_INFINITY)) return 1;
    if (step("12").if(MV(d1).compare(MV(d2)) < 0, "d1 < d2")) return -1;
    if (step("13").if(MV(d2).compare(MV(d1)) < 0, "d2 < d1")) return 1;
    return step("14").return(0);
  },
);

export const equals = clause(
  "sec-decimal.prototype.equals",
  "Decimal.prototype.equals",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN)) return false;
    if (step("7").if(d2 === NAN)) return false;
    if (step("8").if(d1 === PLUS_INFINITY)) {
      if (step("8.a").if(d2 === PLUS_INFINITY)) return true;
      return step("8.b").return(false);
    }
    if (step("9").if(d1 === MINUS_INFINITY)) {
      if (step("9.a").if(d2 === MINUS_INFINITY)) return true;
      return step("9.b").return(false);
    }
    if (step("10").if(isInfinite(d2))) return false;
    if (step("11").if(MV(d1).compare(MV(d2)) === 0, "d1 = d2")) return true;
    return step("12").return(false);
  },
);

export const notEquals = clause(
  "sec-decimal.prototype.notequals",
  "Decimal.prototype.notEquals",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN)) return false;
    if (step("7").if(d2 === NAN)) return false;
    if (step("8").if(d1 === PLUS_INFINITY)) {
      if (step("8.a").if(d2 === PLUS_INFINITY)) return false;
      return step("8.b").return(true);
    }
    if (step("9").if(d1 === MINUS_INFINITY)) {
      if (step("9.a").if(d2 === MINUS_INFINITY)) return false;
      return step("9.b").return(true);
    }
    if (step("10").if(isInfinite(d2))) return true;
    if (step("11").if(MV(d1).compare(MV(d2)) !== 0, "d1 ≠ d2")) return true;
    return step("12").return(false);
  },
);

export const lessThan = clause(
  "sec-decimal.prototype.lessthan",
  "Decimal.prototype.lessThan",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN)) return false;
    if (step("7").if(d2 === NAN)) return false;
    if (step("8").if(d1 === PLUS_INFINITY)) return false;
    if (step("9").if(d1 === MINUS_INFINITY)) {
      if (step("9.a").if(d2 === MINUS_INFINITY)) return false;
      return step("9.b").return(true);
    }
    if (step("10").if(d2 === PLUS_INFINITY)) return true;
    if (step("11").if(d2 === MINUS_INFINITY)) return false;
    if (step("12").if(MV(d1).compare(MV(d2)) < 0, "d1 < d2")) return true;
    return step("13").return(false);
  },
);

export const lessThanOrEqual = clause(
  "sec-decimal.prototype.lessthanorequal",
  "Decimal.prototype.lessThanOrEqual",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN)) return false;
    if (step("7").if(d2 === NAN)) return false;
    if (step("8").if(d1 === PLUS_INFINITY)) {
      if (step("8.a").if(d2 === PLUS_INFINITY)) return true;
      return step("8.b").return(false);
    }
    if (step("9").if(d1 === MINUS_INFINITY)) return true;
    if (step("10").if(d2 === PLUS_INFINITY)) return true;
    if (step("11").if(d2 === MINUS_INFINITY)) return false;
    if (step("12").if(MV(d1).compare(MV(d2)) <= 0, "d1 ≤ d2")) return true;
    return step("13").return(false);
  },
);

export const greaterThan = clause(
  "sec-decimal.prototype.greaterthan",
  "Decimal.prototype.greaterThan",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN)) return false;
    if (step("7").if(d2 === NAN)) return false;
    if (step("8").if(d1 === PLUS_INFINITY)) {
      if (step("8.a").if(d2 === PLUS_INFINITY)) return false;
      return step("8.b").return(true);
    }
    if (step("9").if(d1 === MINUS_INFINITY)) return false;
    if (step("10").if(d2 === PLUS_INFINITY)) return false;
    if (step("11").if(d2 === MINUS_INFINITY)) return true;
    if (step("12").if(MV(d1).compare(MV(d2)) > 0, "d1 > d2")) return true;
    return step("13").return(false);
  },
);

export const greaterThanOrEqual = clause(
  "sec-decimal.prototype.greaterthanorequal",
  "Decimal.prototype.greaterThanOrEqual",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN)) return false;
    if (step("7").if(d2 === NAN)) return false;
    if (step("8").if(d1 === PLUS_INFINITY)) return true;
    if (step("9").if(d1 === MINUS_INFINITY)) {
      if (step("9.a").if(d2 === MINUS_INFINITY)) return true;
      return step("9.b").return(false);
    }
    if (step("10").if(d2 === PLUS_INFINITY)) return false;
    if (step("11").if(d2 === MINUS_INFINITY)) return true;
    if (step("12").if(MV(d1).compare(MV(d2)) >= 0, "d1 ≥ d2")) return true;
    return step("13").return(false);
  },
);
