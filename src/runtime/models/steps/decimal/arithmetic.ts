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
  sign,
  type DecimalValue,
} from "../machine/decimal-value.ts";
import { Real } from "../machine/real.ts";
import { operands } from "./preamble.ts";
import { RoundToDecimalDomain } from "./rounding.ts";
import { asDecimalValue, DecimalValueToObject as toObject } from "./values.ts";

const clause = clauseOf("decimal");

export const add = clause(
  "sec-decimal.prototype.add",
  "Decimal.prototype.add",
  (step, self: unknown, x: unknown) => {
    let [d1, d2] = operands(step, self, x);
    const either = (value: DecimalValue): boolean => d1 === value || d2 === value;
    if (step("6").if(either(NAN))) return toObject(NAN);
    if (step("7").if(either(PLUS_INFINITY))) {
      if (step("7.a").if(either(MINUS_INFINITY))) return toObject(NAN);
      return step("7.b").return(toObject(PLUS_INFINITY));
    }
    if (step("8").if(either(MINUS_INFINITY))) {
      step("8.a").assert(!either(PLUS_INFINITY), "neither is +∞");
      return step("8.b").return(toObject(MINUS_INFINITY));
    }
    if (step("9").if(d1 === MINUS_ZERO)) return toObject(d2);
    if (step("10").if(d2 === MINUS_ZERO)) return toObject(d1);
    if (step("11").if(d1 === PLUS_ZERO)) d1 = step.current.let("d1", Real.ZERO);
    if (step("12").if(d2 === PLUS_ZERO)) d2 = step.current.let("d2", Real.ZERO);
    const sum = step("13").let("sum", MV(d1).plus(MV(d2)));
    return step("14").return(toObject(RoundToDecimalDomain(sum)));
  },
);

export const subtract = clause(
  "sec-decimal.prototype.subtract",
  "Decimal.prototype.subtract",
  (step, self: unknown, x: unknown) => {
    let [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN || d2 === NAN)) return toObject(NAN);
    if (step("7").if(isInfinite(d1))) {
      if (step("7.a").if(d2 === d1)) return toObject(NAN);
      return step("7.b").return(toObject(d1));
    }
    if (step("8").if(d2 === PLUS_INFINITY)) return toObject(MINUS_INFINITY);
    if (step("9").if(d2 === MINUS_INFINITY)) return toObject(PLUS_INFINITY);
    if (step("10").if(d1 === MINUS_ZERO && d2 === PLUS_ZERO)) return toObject(MINUS_ZERO);
    if (step("11").if(isZero(d1))) d1 = step.current.let("d1", Real.ZERO);
    if (step("12").if(isZero(d2))) d2 = step.current.let("d2", Real.ZERO);
    const difference = step("13").let("difference", MV(d1).minus(MV(d2)));
    return step("14").return(toObject(RoundToDecimalDomain(difference)));
  },
);

export const multiply = clause(
  "sec-decimal.prototype.multiply",
  "Decimal.prototype.multiply",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    const either = (value: DecimalValue): boolean => d1 === value || d2 === value;
    const negatives = [sign(d1), sign(d2)].filter((each) => each === -1n).length;
    if (step("6").if(either(NAN))) return toObject(NAN);
    if (step("7").if(either(PLUS_INFINITY))) {
      if (step("7.a").if(isZero(d1) || isZero(d2))) return toObject(NAN);
      if (step("7.b").if(negatives > 0)) return toObject(MINUS_INFINITY);
      return step("7.c").return(toObject(PLUS_INFINITY));
    }
    if (step("8").if(either(MINUS_INFINITY))) {
      if (step("8.a").if(isZero(d1) || isZero(d2))) return toObject(NAN);
      if (step("8.b").if(negatives === 2)) return toObject(PLUS_INFINITY);
      return step("8.c").return(toObject(MINUS_INFINITY));
    }
    if (step("9").if(either(PLUS_ZERO))) {
      if (step("9.a").if(negatives > 0)) return toObject(MINUS_ZERO);
      return step("9.b").return(toObject(PLUS_ZERO));
    }
    if (step("10").if(either(MINUS_ZERO))) {
      if (step("10.a").if(negatives === 2)) return toObject(PLUS_ZERO);
      return step("10.b").return(toObject(MINUS_ZERO));
    }
    const product = step("11").let("product", MV(d1).times(MV(d2)));
    step("12").assert(product.sign !== 0, "product is not 0");
    return step("13").return(toObject(RoundToDecimalDomain(product)));
  },
);

export const divide = clause(
  "sec-decimal.prototype.divide",
  "Decimal.prototype.divide",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN || d2 === NAN)) return toObject(NAN);
    if (step("7").if(d1 === PLUS_INFINITY)) {
      if (step("7.a").if(isInfinite(d2))) return toObject(NAN);
      if (step("7.b").if(sign(d2) === -1n)) return toObject(MINUS_INFINITY);
      return step("7.c").return(toObject(PLUS_INFINITY));
    }
    if (step("8").if(d1 === MINUS_INFINITY)) {
      if (step("8.a").if(isInfinite(d2))) return toObject(NAN);
      if (step("8.b").if(sign(d2) === -1n)) return toObject(PLUS_INFINITY);
      return step("8.c").return(toObject(MINUS_INFINITY));
    }
    if (step("9").if(d2 === PLUS_INFINITY)) {
      if (step("9.a").if(sign(d1) === -1n)) return toObject(MINUS_ZERO);
      return step("9.b").return(toObject(PLUS_ZERO));
    }
    if (step("10").if(d2 === MINUS_INFINITY)) {
      if (step("10.a").if(sign(d1) === -1n)) return toObject(PLUS_ZERO);
      return step("10.b").return(toObject(MINUS_ZERO));
    }
    if (step("11").if(d2 === PLUS_ZERO)) {
      if (step("11.a").if(isZero(d1))) return toObject(NAN);
      if (step("11.b").if(MV(d1).sign < 0)) return toObject(MINUS_INFINITY);
      return step("11.c").return(toObject(PLUS_INFINITY));
    }
    if (step("12").if(d2 === MINUS_ZERO)) {
      if (step("12.a").if(isZero(d1))) return toObject(NAN);
      if (step("12.b").if(MV(d1).sign < 0)) return toObject(PLUS_INFINITY);
      return step("12.c").return(toObject(MINUS_INFINITY));
    }
    if (step("13").if(d1 === PLUS_ZERO)) {
      if (step("13.a").if(MV(d2).sign < 0)) return toObject(MINUS_ZERO);
      return step("13.b").return(toObject(PLUS_ZERO));
    }
    if (step("14").if(d1 === MINUS_ZERO)) {
      if (step("14.a").if(MV(d2).sign < 0)) return toObject(PLUS_ZERO);
      return step("14.b").return(toObject(MINUS_ZERO));
    }
    const quotient = step("15").let("quotient", MV(d1).dividedBy(MV(d2)));
    return step("16").return(toObject(RoundToDecimalDomain(quotient)));
  },
);

export const remainder = clause(
  "sec-decimal.prototype.remainder",
  "Decimal.prototype.remainder",
  (step, self: unknown, x: unknown) => {
    const [d1, d2] = operands(step, self, x);
    if (step("6").if(d1 === NAN || d2 === NAN)) return toObject(NAN);
    if (step("7").if(isInfinite(d1))) return toObject(NAN);
    if (step("8").if(isInfinite(d2))) return toObject(d1);
    if (step("9").if(isZero(d2))) return toObject(NAN);
    if (step("10").if(isZero(d1))) return toObject(d1);
    step("11").assert(MV(d2).sign !== 0, "d2 is not 0");
    const quotient = step("12").let("quotient", MV(d1).dividedBy(MV(d2)));
    const q = step("13").let("q", quotient.truncate());
    const r = step("14").let("r", MV(d1).minus(MV(d2).times(q)));
    if (step("15").if(r.sign === 0 && MV(d1).sign < 0)) return toObject(MINUS_ZERO);
    return toObject(asDecimalValue(step("16"), r));
  },
);
