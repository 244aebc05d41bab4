import { GetNumberFormatPattern } from "./units.ts";
import { clauseOf } from "../machine/clause.ts";
import { localize, type NumberFormat } from "../machine/locale-data.ts";
import { Real } from "../machine/real.ts";
import {
  named,
  NEGATIVE_INFINITY,
  NEGATIVE_ZERO,
  NOT_A_NUMBER,
  POSITIVE_INFINITY,
  type IntlMV,
} from "../machine/spec-values.ts";
import { FormatNumericToString } from "../trailing-zeros/format-numeric-to-string.ts";

const clause = clauseOf("keepTrailingZeros");

const ONE_SIDED_MODES = ["ceil", "floor", "halfCeil", "halfFloor"];

export const FormatNumeric = clause(
  "sec-formatnumber",
  "FormatNumeric",
  (step, numberFormat: NumberFormat, x: IntlMV): string => {
    const parts = step("1").let("parts", PartitionNumberPattern(numberFormat, x));
    step("2").let("result", "");
    step("3").do("for each part", parts);
    const result = step("3.a").let("result", parts.join(""));
    return step("4").return(result);
  },
);

/** Gives the text of each part. */
const PartitionNumberPattern = clause(
  "sec-partitionnumberpattern",
  "PartitionNumberPattern",
  (step, numberFormat: NumberFormat, input: IntlMV): string[] => {
    step("1").if(true, "x is a Record");
    const digitCount = step("1.a").let("digitCount", input.StringDigitCount);
    const fractionCount = step("1.b").let("fractionDigitCount", input.StringFractionDigitCount);
    let x = step("1.c").let("x", input.Value);
    let exponent = step("3").let("exponent", 0);
    let n: string | undefined;
    if (step("4").if(x === NOT_A_NUMBER)) step("4.a").do("n is the locale’s NaN", n);
    else if (step("5").if(x === POSITIVE_INFINITY)) step("5.a").do("n is the locale’s ∞", n);
    else if (step("6").if(x === NEGATIVE_INFINITY)) step("6.a").do("n is the locale’s ∞", n);
    else {
      step("7").else();
      if (step("7.a").if(x !== NEGATIVE_ZERO, "x is not -0")) {
        let value = x as Real;
        step("7.a.i").assert(value instanceof Real, "x is finite");
        if (step("7.a.ii").if(numberFormat.Style === "percent")) {
          value = step.current.let("x", value.scaled(2n));
        }
        exponent = step("7.a.iii").let("exponent", ComputeExponent(numberFormat, value));
        x = step("7.a.iv").let("x", value.scaled(BigInt(-exponent)));
      }
      const formatted = step("7.b").let(
        "formatNumberResult",
        FormatNumericToString(numberFormat, x, digitCount, fractionCount),
      );
      n = step("7.c").let("n", formatted.FormattedString);
      x = step("7.d").let("x", formatted.RoundedNumber);
    }
    step("8").let("pattern", GetNumberFormatPattern(numberFormat, x));
    const parts = step("11")
      .handOver("Locale data takes over here: the engine puts signs and words around n.")
      .do("fills in the pattern", localize(numberFormat, x, n, exponent));
    return step("12").return(named(`the parts of ${JSON.stringify(parts.join(""))}`, parts));
  },
);

const ComputeExponent = clause(
  "sec-computeexponent",
  "ComputeExponent",
  (step, numberFormat: NumberFormat, input: Real): number => {
    let x = input;
    if (step("1").if(x.sign === 0, "x is zero")) return step("1.a").return(0);
    if (step("2").if(x.sign < 0, "x is negative")) x = step("2.a").let("x", x.negated());
    const magnitude = step("3").let("magnitude", Number(x.magnitude()));
    const exponent = step("4").let("exponent", numberFormat.LocaleData.exponentFor(magnitude));
    x = step("5").let("x", x.scaled(BigInt(-exponent)));
    const rounded = step("6").let(
      "formatNumberResult",
      FormatNumericToString(numberFormat, x, 0, 0),
    ).RoundedNumber as Real;
    const rounding = step.current;
    if (step("7").if(rounded.sign === 0, "it rounds to zero")) return step("7.a").return(exponent);
    const newMagnitude = step("8").let("newMagnitude", Number(rounded.magnitude()));
    if (step("9").if(newMagnitude === magnitude - exponent, "rounding carried no digit")) {
      return step("9.a").return(exponent);
    }
    const carried = step("10").return(numberFormat.LocaleData.exponentFor(magnitude + 1));
    rounding.slip(
      input.sign < 0 && ONE_SIDED_MODES.includes(numberFormat.RoundingMode) && carried !== exponent,
      "This may round the wrong way: x has lost its sign, so the exponent suits another result.",
    );
    return carried;
  },
);
