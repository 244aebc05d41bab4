import { clauseOf } from "../machine/clause.ts";
import {
  DecimalObject,
  isInfinite,
  isZero,
  MINUS_INFINITY,
  MINUS_ZERO,
  MV,
  NAN,
  PLUS_INFINITY,
  PLUS_ZERO,
  type DecimalValue,
} from "../machine/decimal-value.ts";
import type { Real } from "../machine/real.ts";
import type { Step } from "../machine/step.ts";

const clause = clauseOf("decimal");

export const DecimalAbs = clause(
  "sec-decimal-abs",
  "DecimalAbs",
  (step, argument: DecimalValue): DecimalValue => {
    if (step("1").if(argument === NAN)) return NAN;
    if (step("2").if(isInfinite(argument))) return PLUS_INFINITY;
    if (step("3").if(isZero(argument))) return PLUS_ZERO;
    return step("4").return(MV(argument).abs());
  },
);

export const DecimalNegate = clause(
  "sec-decimal-negate",
  "DecimalNegate",
  (step, argument: DecimalValue): DecimalValue => {
    if (step("1").if(argument === NAN)) return NAN;
    if (step("2").if(argument === PLUS_INFINITY)) return MINUS_INFINITY;
    if (step("3").if(argument === MINUS_INFINITY)) return PLUS_INFINITY;
    if (step("4").if(argument === PLUS_ZERO)) return MINUS_ZERO;
    if (step("5").if(argument === MINUS_ZERO)) return PLUS_ZERO;
    return step("6").return(MV(argument).negated());
  },
);

export const DecimalValueToObject = clause(
  "sec-decimal-value-to-object",
  "DecimalValueToObject",
  (step, argument: DecimalValue): DecimalObject => {
    const O = step("1").do("makes an object", new DecimalObject());
    DecimalObject.write(O, step("2").let("O.[[DecimalData]]", argument));
    return step("3").return(O);
  },
);

/** For a step that passes a mathematical value, which may be 0, as a Decimal value, which may not. */
export function asDecimalValue(step: Step, value: Real): DecimalValue {
  step.reading(value.sign === 0, "The mathematical 0 is not a Decimal value. We read it as +0𝔻.");
  return value.sign === 0 ? PLUS_ZERO : value;
}

/** For a step that passes the object where its value is wanted. */
export function valueInPlaceOf(step: Step, O: DecimalObject): DecimalValue {
  step.reading(true, "The step passes the object, where its value is wanted. We pass the value.");
  return DecimalObject.read(O);
}
