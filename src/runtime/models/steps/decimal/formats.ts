import { checkDigitCount } from "../../../limits.ts";
import { clauseOf } from "../machine/clause.ts";
import {
  DecimalObject,
  isRoundingMode,
  isZero,
  MINUS_INFINITY,
  MINUS_ZERO,
  MV,
  NAN,
  PLUS_INFINITY,
  PLUS_ZERO,
  sign,
  UNKNOWN_MODE,
} from "../machine/decimal-value.ts";
import { integerText, powerOfTen } from "../machine/real.ts";
import { receiver, requireObject } from "./preamble.ts";
import { ApplyRoundingModeToPositive } from "./rounding.ts";
import {
  CanonicalizeDecimalString,
  DecimalToDecimalString,
  DecimalToExponentialString,
  SHORT_SUBSTRING,
} from "./strings.ts";
import { asDecimalValue, valueInPlaceOf } from "./values.ts";

const clause = clauseOf("decimal");

export const toString = clause(
  "sec-decimal.prototype.tostring",
  "Decimal.prototype.toString",
  (step, self: unknown, options?: unknown) => {
    const O = receiver(step, self);
    if (step("3").if(options !== undefined, "there are options"))
      requireObject(step("3.a"), options);
    const d = step("4").let("d", DecimalObject.read(O));
    if (step("5").if(d === NAN)) return "NaN";
    if (step("6").if(d === PLUS_INFINITY)) return "Infinity";
    if (step("7").if(d === MINUS_INFINITY)) return "-Infinity";
    if (step("8").if(d === PLUS_ZERO)) return "0";
    if (step("9").if(d === MINUS_ZERO)) return "-0";
    const size = MV(d).abs();
    const isExtreme = size.compare(powerOfTen(-6n)) < 0 || size.compare(powerOfTen(34n)) >= 0;
    if (step("10").if(isExtreme, "d is very small or very large")) {
      return DecimalToExponentialString(valueInPlaceOf(step.current, O));
    }
    return DecimalToDecimalString(valueInPlaceOf(step("11"), O));
  },
);

export const toExponential = clause(
  "sec-decimal.prototype.toexponential",
  "Decimal.prototype.toExponential",
  (step, self: unknown, options?: unknown) => {
    const O = receiver(step, self);
    if (step("3").if(options !== undefined, "there are options, which no step reads")) {
      requireObject(step("3.a"), options);
    }
    return DecimalToExponentialString(valueInPlaceOf(step("4"), O));
  },
);

export const toFixed = clause(
  "sec-decimal.prototype.tofixed",
  "Decimal.prototype.toFixed",
  (step, self: unknown, options?: unknown) => {
    const O = receiver(step, self);
    let digits = step("3").let<unknown>("numDigits", 0);
    let roundingMode = step("4").let<unknown>("roundingMode", undefined);
    if (step("5").if(options !== undefined, "there are options")) {
      const bag = requireObject(step("5.a"), options);
      digits = step("5.b").let("numDigits", bag.digits);
      roundingMode = step("5.c").let("roundingMode", bag.roundingMode);
    }
    step("6").throwIf(typeof digits !== "number", TypeError, "digits is not a Number", {
      code: "digits-missing",
    });
    step("7").throwIf(!Number.isFinite(digits), RangeError, "digits is not finite");
    const numDigits = step("8").let("numDigits", (digits as number) + 0);
    step("9").throwIf(numDigits < 0, RangeError, "digits is negative");
    step("10").throwIf(!Number.isInteger(numDigits), RangeError, "digits is not whole");
    if (step("11").if(roundingMode === undefined)) {
      roundingMode = step.current.let("roundingMode", "halfEven");
    } else {
      const isString = typeof roundingMode === "string";
      step("12").throwIf(!isString, TypeError, "the rounding mode is not a string");
      step("13").throwIf(!isRoundingMode(roundingMode), RangeError, UNKNOWN_MODE, {
        code: "unknown-mode",
        value: roundingMode,
      });
    }
    const value = step("14").let("d", DecimalObject.read(O));
    if (step("15").if(value === NAN)) return "NaN";
    if (step("16").if(value === PLUS_INFINITY)) return "Infinity";
    if (step("17").if(value === MINUS_INFINITY)) return "-Infinity";
    checkDigitCount(numDigits);
    const signPrefix = step("18").let("signPrefix", sign(value) === 1n ? "" : "-");
    if (step("19").if(isZero(value), "d is zero")) {
      if (step("19.a").if(numDigits === 0)) return step("19.a.i").return(`${signPrefix}0`);
      step("19.b").else();
      const trailingZeroes = step("19.b.i").let("trailingZeroes", "0".repeat(numDigits));
      return step("19.b.ii").return(`${signPrefix}0.${trailingZeroes}`);
    }
    const d = step("20").let("d", MV(value).abs());
    const scaledV = step("21").let("scaledV", d.scaled(BigInt(numDigits)));
    const isDirected = roundingMode === "ceil" || roundingMode === "floor";
    const rounded = step("22")
      .slip(
        isDirected && signPrefix === "-" && !scaledV.isInteger(),
        "This rounds the wrong way: d has lost its sign, and ceil and floor were not swapped.",
      )
      .let("roundedScaledV", ApplyRoundingModeToPositive(scaledV, roundingMode));
    const remainder = step("23").let("remainder", scaledV.minus(rounded));
    const remainderStr = step("24").let(
      "remainderStr",
      DecimalToDecimalString(asDecimalValue(step.current, remainder)),
    );
    const integerDigits = step("25")
      .slip(
        numDigits > 0,
        "The point is lost here: the value was scaled up, and is not scaled back.",
      )
      .let("integerDigits", integerText(rounded));
    const nonIntegerDigits = step("26")
      .slip(
        !/^0\.?0*$/.test(remainderStr.slice(0, numDigits + 1)),
        "What rounding took off is written as the fraction, with its own sign and point.",
      )
      .reading(remainderStr.length < numDigits + 1, SHORT_SUBSTRING)
      .let("nonIntegerDigits", remainderStr.slice(0, numDigits + 1));
    const s = step("27").let("s", `${signPrefix}${integerDigits}.${nonIntegerDigits}`);
    return step("28").return(CanonicalizeDecimalString(s));
  },
);

export const toJSON = clause("sec-decimal.prototype.tojson", "Decimal.prototype.toJSON", (step) =>
  step("1").throw(TypeError, "a Decimal has no JSON form"),
);

export const valueOf = clause(
  "sec-decimal.prototype.valueof",
  "Decimal.prototype.valueOf",
  (step) =>
    step("1").throw(TypeError, "a Decimal has no primitive value, so operators refuse it", {
      code: "decimal-as-primitive",
    }),
);
