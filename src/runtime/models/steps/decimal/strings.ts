import { clauseOf } from "../machine/clause.ts";
import {
  isZero,
  MINUS_INFINITY,
  MV,
  NAN,
  PLUS_INFINITY,
  PLUS_ZERO,
  sign as signOf,
  type DecimalValue,
} from "../machine/decimal-value.ts";
import { integerText, powerOfTen, withoutTrailingZeros } from "../machine/real.ts";
import { DecimalAbs } from "./values.ts";

const clause = clauseOf("decimal");

export const SHORT_SUBSTRING =
  "The substring would end past its string, so we end it with the string.";

export const CanonicalizeDecimalString = clause(
  "sec-decimal-canonicalizedecimalstring",
  "CanonicalizeDecimalString",
  (step, digits: string): string => {
    if (step("1").if(!digits.includes("."), "there is no point")) return digits;
    if (step("2").if(!digits.endsWith("0"), "there is no trailing zero")) return digits;
    const lhs = step("3").let("lhs", digits.slice(0, digits.indexOf(".")));
    const rhs = step("4").let("rhs", digits.slice(digits.indexOf(".") + 1));
    const noTrailingZeroes = step("5").let("noTrailingZeroes", withoutTrailingZeros(rhs));
    if (step("6").if(noTrailingZeroes === "", "no fraction is left")) return lhs;
    return step("7").return(`${lhs}.${noTrailingZeroes}`);
  },
);

export const DecimalToDecimalString = clause(
  "sec-decimal-decimaltodecimalstring",
  "DecimalToDecimalString",
  (step, value: DecimalValue): string => {
    if (step("1").if(value === NAN)) return "NaN";
    if (step("2").if(value === PLUS_INFINITY)) return "Infinity";
    if (step("3").if(value === MINUS_INFINITY)) return "-Infinity";
    const sign = step("4").let("sign", signOf(value));
    const prefix = step("5").let("prefix", sign === -1n ? "-" : "");
    const absolute = step("6").let("argument", DecimalAbs(value));
    if (step("7").if(absolute === PLUS_ZERO, "argument is zero")) return `${prefix}0`;
    const argument = MV(absolute);
    const q = step("8").let("q", argument.decompose().power);
    const n = step("9").let("n", argument.scaled(-q));
    const x = step("10").let("x", argument.floor());
    const y = step("11").let("y", argument.minus(x));
    step("12").assert(n.sign > 0 && n.compare(powerOfTen(34n)) < 0, "n has 1 to 34 digits");
    const digits = step("13")
      .reading(x.sign === 0, 'We write 0 as "0", though step 18 allows for "".')
      .let("digits", integerText(x));
    // To the letter, no zero may lead the digits of y, so those of 0.05 are "5".
    const fractionalPart = step("14")
      .slip(
        y.sign > 0 && y.magnitude() < -1n,
        "Zeros after the point are lost here, if they count as leading zeros, as we read it.",
      )
      .let("fractionalPart", y.sign === 0 ? "" : y.decompose().digits);
    const numDigits = step("15").let("numDigits", digits.length);
    let integerPart = step("16").let("integerPart", digits.slice(0, numDigits));
    if (step("17").if(argument.isInteger(), "argument is whole")) {
      step("17.a").assert(integerPart !== "", "integerPart has digits");
      return step("17.b")
        .slip(prefix === "-", "The minus sign is lost here: prefix, from step 5, is left out.")
        .return(integerPart, "integerPart");
    }
    if (step("18").if(integerPart === "", 'integerPart becomes "0"')) integerPart = "0";
    const nonIntegerPart = step("19")
      .slip(
        fractionalPart.length > numDigits,
        "Digits are lost here: the fraction is cut to the length of the integer part.",
      )
      .reading(fractionalPart.length < numDigits, SHORT_SUBSTRING)
      .let("nonIntegerPart", fractionalPart.slice(0, numDigits));
    const rendered = step("20").let("renderedAbsoluteValue", `${integerPart}.${nonIntegerPart}`);
    const s = step("21").let("s", prefix + rendered);
    return step("22").return(CanonicalizeDecimalString(s));
  },
);

export const DecimalToExponentialString = clause(
  "sec-decimaltoexponentialstring",
  "DecimalToExponentialString",
  (step, value: DecimalValue): string => {
    if (step("1").if(value === NAN)) return "NaN";
    if (step("2").if(value === PLUS_INFINITY)) return "Infinity";
    if (step("3").if(value === MINUS_INFINITY)) return "-Infinity";
    const sign = step("4").let("sign", signOf(value));
    const absolute = step("5").let("argument", DecimalAbs(value));
    const prefix = step("6").let("prefix", sign === -1n ? "-" : "");
    if (step("7").if(isZero(absolute), "argument is zero")) return `${prefix}0e+0`;
    const argument = MV(absolute);
    const e = step("8")
      .slip(
        argument.magnitude() !== 0n,
        "The exponent gets the wrong sign here, so the next step moves the point the wrong way.",
      )
      .let("e", -argument.magnitude());
    // It may lie beyond the range of Decimal values. No later step minds.
    const mantissa = step("9").let("mantissa", argument.scaled(-e));
    const coefficientStr = step("10").let("coefficientStr", DecimalToDecimalString(mantissa));
    const exponentStr = step("11").let("exponentStr", String(e));
    return step("12").return(`${prefix}${coefficientStr}e${exponentStr}`);
  },
);
