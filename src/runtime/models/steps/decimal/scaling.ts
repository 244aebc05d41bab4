import { clauseOf } from "../machine/clause.ts";
import {
  DecimalObject,
  isInfinite,
  isRoundingMode,
  isZero,
  MINUS_INFINITY,
  MINUS_ZERO,
  MV,
  NAN,
  PLUS_INFINITY,
  PLUS_ZERO,
  sign as signOf,
  UNKNOWN_MODE,
} from "../machine/decimal-value.ts";
import { receiver } from "./preamble.ts";
import { ApplyRoundingModeToPositive, RoundToDecimalDomain } from "./rounding.ts";
import { DecimalValueToObject as toObject } from "./values.ts";

const clause = clauseOf("decimal");

export const round = clause(
  "sec-decimal-method-round",
  "Decimal.prototype.round",
  (step, self: unknown, digits: unknown, roundingMode?: unknown) => {
    const O = receiver(step, self);
    step("3").throwIf(typeof digits !== "number", TypeError, "the digit count is not a Number");
    step("4").throwIf(!Number.isInteger(digits), RangeError, "the digit count is not whole");
    const isWrongType = roundingMode !== undefined && typeof roundingMode !== "string";
    step("5").throwIf(isWrongType, TypeError, "the rounding mode is not a string");
    if (step("6").if(roundingMode === undefined)) {
      roundingMode = step.current.let("roundingMode", "halfEven");
    }
    step("7").throwIf(!isRoundingMode(roundingMode), RangeError, UNKNOWN_MODE, {
      code: "unknown-mode",
      value: roundingMode,
    });
    const d = step("8").let("d", DecimalObject.read(O));
    if (step("9").if(d === NAN || isInfinite(d))) return toObject(d);
    if (step("10").if(isZero(d))) return toObject(d);
    const sign = step("11").let("sign", signOf(d));
    const count = BigInt(digits as number);
    let scaledV = step("12")
      .slip(count < 0n, "The prose forbids a negative count, but no step has refused it.")
      .let("scaledV", MV(d).scaled(count));
    if (step("13").if(sign === -1n, "d is negative")) {
      scaledV = step("13.a").let("scaledV", scaledV.negated());
      if (step("13.b").if(roundingMode === "floor", "floor becomes ceil")) roundingMode = "ceil";
      else if (step("13.c").if(roundingMode === "ceil", "ceil becomes floor"))
        roundingMode = "floor";
    }
    let rounded = step("14").let(
      "roundedScaledV",
      ApplyRoundingModeToPositive(scaledV, roundingMode),
    );
    if (step("15").if(sign === -1n)) {
      rounded = step.current
        .slip(rounded.sign === 0, "The minus sign is lost here: a mathematical 0 has none.")
        .let("roundedScaledV", rounded.negated());
    }
    const rescaled = step("16").let("rescaledRoundedV", rounded.scaled(-count));
    return step("17").return(toObject(RoundToDecimalDomain(rescaled, roundingMode)));
  },
);

export const scale10 = clause(
  "sec-decimal-method-scale10",
  "Decimal.prototype.scale10",
  (step, self: unknown, n: unknown) => {
    const O = receiver(step, self);
    step("3").throwIf(typeof n !== "number", TypeError, "the power is not a Number");
    if (step("4").if(Number.isFinite(n), "n is finite")) {
      step("4.a").throwIf(!Number.isInteger(n), RangeError, "the power is not whole");
    }
    const d = step("5").let("d", DecimalObject.read(O));
    if (step("6").if(d === NAN || isInfinite(d))) return toObject(d);
    if (step("7").if(isZero(d))) return toObject(d);
    if (step("8").if(Number.isNaN(n))) return toObject(NAN);
    if (step("9").if(n === Infinity)) {
      if (step("9.a").if(MV(d).sign > 0)) return toObject(PLUS_INFINITY);
      return step("9.b").return(toObject(MINUS_INFINITY));
    }
    if (step("10").if(n === -Infinity)) {
      if (step("10.a").if(MV(d).sign > 0)) return toObject(PLUS_ZERO);
      return step("10.b").return(toObject(MINUS_ZERO));
    }
    const w = step("11").let("w", MV(d).scaled(BigInt(n as number)));
    return step("12").return(toObject(RoundToDecimalDomain(w)));
  },
);
