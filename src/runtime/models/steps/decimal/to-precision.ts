import { clauseOf, type Steps } from "../machine/clause.ts";
import {
  DecimalObject,
  isZero,
  MINUS_INFINITY,
  MV,
  NAN,
  PLUS_INFINITY,
  sign,
} from "../machine/decimal-value.ts";
import { integerText } from "../machine/real.ts";
import { receiver, requireObject } from "./preamble.ts";
import { ApplyRoundingModeToPositive } from "./rounding.ts";
import { DecimalToDecimalString } from "./strings.ts";
import { valueInPlaceOf } from "./values.ts";

const clause = clauseOf("decimal");

export const toPrecision = clause(
  "sec-decimal.prototype.toprecision",
  "Decimal.prototype.toPrecision",
  (step, self: unknown, options?: unknown) => {
    const O = receiver(step, self);
    let precision = step("3").let("precision", 0);
    let roundingMode = step("4").let<unknown>("roundingMode", undefined);
    if (step("5").if(options !== undefined, "there are options")) {
      const bag = requireObject(step("5.a"), options);
      const optPrecision = step("5.b").let("optPrecision", bag.precision);
      const isWrongType = optPrecision !== undefined && typeof optPrecision !== "number";
      step("5.c").throwIf(isWrongType, TypeError, "precision is not a Number");
      if (step("5.d").if(optPrecision === undefined, "no precision is given")) {
        return DecimalToDecimalString(valueInPlaceOf(step.current, O));
      }
      const isUnbounded = Number.isNaN(precision) || precision === Infinity;
      step("5.e").throwIf(isUnbounded, RangeError, "precision is not finite");
      roundingMode = step("5.f").let("roundingMode", bag.roundingMode);
      precision = step("5.g")
        .slip(true, "The count is lost here: precision is set from itself, not from optPrecision.")
        .let("precision", precision);
    }
    step("6").throwIf(!Number.isInteger(precision), RangeError, "precision is not whole");
    step("7")
      .slip(options === undefined, "Without options nothing has set precision, and so this throws.")
      .throwIf(precision < 1, RangeError, `precision is still ${precision}, as step 3 left it`);
    return fromStep8(step, O, precision, roundingMode);
  },
);

/** No call gets past step 7 at this commit, so only tests reach these. */
export function fromStep8(
  step: Steps,
  O: DecimalObject,
  precision: number,
  roundingMode: unknown,
): string {
  const value = step("8").let("d", DecimalObject.read(O));
  if (step("9").if(value === NAN)) return "NaN";
  if (step("10").if(value === PLUS_INFINITY)) return "Infinity";
  if (step("11").if(value === MINUS_INFINITY)) return "-Infinity";
  const signPrefix = step("12").let("signPrefix", sign(value) === 1n ? "" : "-");
  if (step("13").if(isZero(value), "d is zero")) {
    if (step("13.a").if(precision === 1)) return step("13.a.i").return(`${signPrefix}0`);
    step("13.b").else();
    const zeroes = step("13.b.i").let("additionalZeroes", "0".repeat(precision));
    return step("13.b.ii").return(`0.${zeroes}`);
  }
  const d = MV(value);
  const q = step("14").let("q", d.decompose().power);
  const n = step("15").let("n", d.scaled(-q));
  const coefficient = step("16").let("coefficient", integerText(n));
  const numDigits = step("17").let("numDigits", coefficient.length);
  if (step("18").if(numDigits < precision, "digits are lacking")) {
    const s = step("18.a").let("s", DecimalToDecimalString(d));
    if (step("18.b").if(d.isInteger(), "d is whole")) {
      const zeroes = step("18.b.i").let("additionalZeroes", "0".repeat(precision - numDigits));
      return step("18.b.ii").return(`${coefficient}.${zeroes}`);
    }
    step("18.c").else();
    const zeroes = step("18.c.i").let("additionalZeroes", "0".repeat(precision - numDigits));
    return step("18.c.ii").return(signPrefix + s + zeroes);
  }
  if (step("19").if(numDigits === precision)) return step("19.a").return(coefficient);
  step("20").else();
  const exp = step("20.a").let("exp", q + BigInt(precision));
  const scaled = step("20.b").let("scaled", d.scaled(-exp));
  const rounded = step("20.c").let(
    "scaledAndRounded",
    ApplyRoundingModeToPositive(scaled, roundingMode),
  );
  step("20.d").assert(!rounded.isInteger(), "scaledAndRounded has a fraction");
  const s = step("20.e").let("s", DecimalToDecimalString(rounded));
  const renderedQ = step("20.f").let("renderedQ", String(q));
  return step("20.g").return(`${signPrefix}${s}e${renderedQ}`);
}
