import { DECIMAL_ROUNDING_MODES, ROUNDING_MODES } from "../runtime/rounding-modes.ts";

/** As Java, ICU, the libraries and the 2021 design spell them. */
const MODES_ELSEWHERE =
  "UP DOWN CEIL CEILING FLOOR HALF_UP HALF_DOWN HALF_CEILING HALF_EVEN HALF_ODD UNNECESSARY".split(
    " ",
  );

/**
 * What a search opens where the reference, the glossary and the pages' titles are silent, or would
 * mislead: `floor` is a rounding mode before it is a function of `Math`. A name's first place wins.
 */
export const LANDINGS: Readonly<Record<string, readonly string[]>> = {
  "/rounding/#five": [...DECIMAL_ROUNDING_MODES, "half even"],
  "/reference/decimal/finer-points/#nine": ROUNDING_MODES,
  "/check/#sweep": ["sweep"],
  "/check/": ["use number check", "number check"],
  "/rounding/#modes": ["roundingMode"],
  "/reference/decimal/finer-points/#names": MODES_ELSEWHERE.flatMap((mode) => [
    mode,
    `ROUND_${mode}`,
  ]),
  "/formatting/#digits": ["minimum", "maximum"].flatMap((limit) => [
    `${limit}FractionDigits`,
    `${limit}SignificantDigits`,
  ]),
  "/reference/decimal/finer-points/#increments": ["roundingIncrement"],
  "/reference/decimal/finer-points/#priority": [
    "roundingPriority",
    "morePrecision",
    "lessPrecision",
  ],
  "/formatting/#trailing-zeros": ["keep trailing zeros"],
  "/why/#doubles": ["0.1 + 0.2", "0.30000000000000004"],
  "/data-model/#digits": ["digits", "34 digits"],
  "/data-model/#special-values": ["-0", "+0", "∞", "-∞", "-Infinity", "special values"],
  "/operators/": ["a + b", "operator overloading"],
  "/operators/#draft": ["===", "!==", "==", "!="],
  "/reference/decimal/#add": ["+", "+="],
  "/reference/decimal/#subtract": ["-", "-="],
  "/reference/decimal/#multiply": ["*", "*=", "×"],
  "/reference/decimal/#divide": ["/", "/=", "÷"],
  "/reference/decimal/#remainder": ["%", "%=", "mod", "modulo"],
  "/reference/decimal/#less-than": ["<"],
  "/reference/decimal/#less-than-or-equal": ["<=", "≤"],
  "/reference/decimal/#greater-than": [">"],
  "/reference/decimal/#greater-than-or-equal": [">=", "≥"],
  "/reference/decimal/operators/#static-pow": ["**", "**="],
  "/reference/decimal/operators/#use-decimal-operators": [
    "m",
    "m suffix",
    "literal",
    "typeof",
    "++",
    "--",
  ],
  "/reference/decimal/#intl": [
    "Intl",
    "Intl.NumberFormat",
    "NumberFormat",
    "Intl.PluralRules",
    "PluralRules",
  ],
};
