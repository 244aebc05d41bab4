/** Names that other libraries, languages and earlier drafts use, and what to write today. */
export type Spellings = ReadonlyMap<string, string>;

function spellings(rows: Record<string, string>): Spellings {
  return new Map(
    Object.entries(rows).flatMap(([names, advice]) =>
      names.split(" ").map((name) => [name, advice] as const),
    ),
  );
}

const NO_FUNCTIONS =
  "The proposal has no roots, logarithms or trigonometry. Use Math on Number(a), or a library.";
const NO_POWERS =
  "The proposal has no powers. Multiply in a loop, or write a.scale10(n) for a × 10ⁿ.";
const TO_THREE_DIGITS = 'new Decimal(a.toPrecision({ precision: 3, roundingMode: "halfExpand" }))';
const FUNCTIONS =
  "sqrt squareRoot cbrt cubeRoot exp naturalExponential ln naturalLogarithm log logarithm log2 " +
  "log10 hypot sin sine cos cosine tan tangent asin inverseSine acos inverseCosine atan atan2 " +
  "inverseTangent sinh hyperbolicSine cosh hyperbolicCosine tanh hyperbolicTangent asinh " +
  "inverseHyperbolicSine acosh inverseHyperbolicCosine atanh inverseHyperbolicTangent";

/** Methods of a Decimal, from decimal.js, big.js, bignumber.js, Java's BigDecimal and the polyfill. */
export const DECIMAL_METHODS = spellings({
  plus: "Write a.add(b).",
  "minus sub": "Write a.subtract(b).",
  "times mul multipliedBy": "Write a.multiply(b).",
  "div dividedBy": "Write a.divide(b).",
  "mod modulo rem": "Write a.remainder(b).",
  "idiv divToInt dividedToIntegerBy divideToIntegralValue": 'Write a.divide(b).round(0, "trunc").',
  divideAndRemainder: 'Write a.divide(b).round(0, "trunc") and a.remainder(b).',
  reciprocal: "Write new Decimal(1).divide(a).",
  "neg negated": "Write a.negate().",
  absoluteValue: "Write a.abs().",

  "cmp comparedTo compareTo": "Write a.compare(b).",
  "eq equal isEqualTo": "Write a.equals(b).",
  "ne neq notEqual": "Write a.notEquals(b).",
  "lt isLessThan": "Write a.lessThan(b).",
  "le lte lessThanOrEqualTo isLessThanOrEqualTo lessThanOrEquals": "Write a.lessThanOrEqual(b).",
  "gt isGreaterThan": "Write a.greaterThan(b).",
  "ge gte greaterThanOrEqualTo isGreaterThanOrEqualTo greaterThanOrEquals":
    "Write a.greaterThanOrEqual(b).",
  isZero: "Write a.equals(new Decimal(0)).",
  "isNeg isNegative": "Write a.lessThan(new Decimal(0)), though the libraries count -0 too.",
  "isPos isPositive": "Write a.greaterThan(new Decimal(0)), though the libraries count 0 too.",
  "sign signum": "Write a.compare(new Decimal(0)).",
  "isInt isInteger": "Write a.isFinite() && a.equals(a.round(0)).",
  "min minimum": "Write a.lessThan(b) ? a : b.",
  "max maximum": "Write a.greaterThan(b) ? a : b.",
  "clamp clampedTo": "Compare with a.lessThan(low) and a.greaterThan(high).",

  "toDP toDecimalPlaces setScale quantize":
    'Write a.round(2), which sends a tie to the even digit, or a.round(2, "halfExpand").',
  "dp decimalPlaces scale":
    'To round, write a.round(2, "halfExpand"). A Decimal does not record how many places it was written with.',
  "toSD toSignificantDigits prec": `Write ${TO_THREE_DIGITS}.`,
  "sd precision": `To round, write ${TO_THREE_DIGITS}. No method counts the digits.`,
  floor: 'Write a.round(0, "floor").',
  ceil: 'Write a.round(0, "ceil").',
  "trunc truncated truncate": 'Write a.round(0, "trunc").',
  integerValue: 'Write a.round(0, "halfExpand").',
  toNearest: 'Write a.divide(step).round(0, "halfExpand").multiply(step).',
  "shiftedBy movePointRight scaleByPowerOfTen": "Write a.scale10(n).",
  movePointLeft: "Write a.scale10(-n).",
  "significand unscaledValue": "The nearest are a.mantissa() and a.exponent().",
  "stripTrailingZeros normalize":
    "The proposal's Decimal keeps no trailing zeros, so leave the call out.",
  "clone copy": "A Decimal never changes, so use it without a copy.",

  "toNumber doubleValue floatValue": "Write Number(a).",
  "intValue intValueExact longValue longValueExact": 'Write Number(a.round(0, "trunc")).',
  "toBigInt toBigInteger toBigIntegerExact": 'Write BigInt(a), or BigInt(a.round(0, "trunc")).',
  "toPlainString toDecimalString": "Write a.toString(), or a.toFixed({ digits: 2 }).",
  "toExponentialString toEngineeringString": "The nearest is a.toExponential().",
  toFormat: 'Write a.toLocaleString("en-US", { maximumFractionDigits: 100 }).',
  "toAmount toObject": "The nearest is new Amount(a.toString()).",
  "toBinary toOctal toHex toHexadecimal":
    "A Decimal prints in base ten. For a whole one, write BigInt(a).toString(16).",
  "with withFractionDigits withFractionalDigits withSignificantDigits":
    "Write new Amount(a.toString(), { fractionDigits: 2 }), or { significantDigits: 3 }.",
  toFraction: "The proposal has no fractions.",
  "isNormal isSubnormal": "Compare a.exponent() with -6143, below which a Decimal is subnormal.",
  "pow toPower exponentiatedBy": NO_POWERS,
  [FUNCTIONS]: NO_FUNCTIONS,
});

const WITHDRAWN =
  'The static form is the withdrawn design\'s, and runs after "use decimal operators".';
const NO_SETTINGS =
  'Decimal has no settings. Give each call its own, as in a.round(2, "halfExpand").';

/** Functions on `Decimal` itself. */
export const DECIMAL_STATICS: Spellings = new Map([
  ...DECIMAL_METHODS,
  ...spellings({
    add: `Write a.add(b). ${WITHDRAWN}`,
    subtract: `Write a.subtract(b). ${WITHDRAWN}`,
    multiply: `Write a.multiply(b). ${WITHDRAWN}`,
    divide: `Write a.divide(b). ${WITHDRAWN}`,
    remainder: `Write a.remainder(b). ${WITHDRAWN}`,
    round: `Write a.round(2). ${WITHDRAWN}`,
    abs: "Write a.abs().",
    negate: "Write a.negate().",
    compare: "Write a.compare(b).",
    equals: "Write a.equals(b).",
    lessThan: "Write a.lessThan(b).",
    greaterThan: "Write a.greaterThan(b).",
    isNaN: "Write a.isNaN().",
    isFinite: "Write a.isFinite().",
    "from of parse fromString fromNumber fromFormat": 'Write new Decimal("1.5").',
    sum: "Write values.reduce((sum, each) => sum.add(each), new Decimal(0)).",
    "isDecimal isBigNumber": "Write a instanceof Decimal.",
    random: "Write new Decimal(Math.random()).",
    "set config clone": NO_SETTINGS,
  }),
]);

/** Properties of `Decimal` that a program reads as `undefined`, with no error. */
export const DECIMAL_CONSTANTS = spellings({
  "ROUND_HALF_UP roundHalfUp": 'Write "halfExpand".',
  "ROUND_HALF_EVEN roundHalfEven": 'Write "halfEven".',
  "ROUND_DOWN roundDown": 'Write "trunc".',
  "ROUND_CEIL ROUND_CEILING": 'Write "ceil".',
  ROUND_FLOOR: 'Write "floor".',
  "ROUND_UP roundUp ROUND_HALF_DOWN ROUND_HALF_CEIL ROUND_HALF_FLOOR":
    'The modes are "ceil", "floor", "trunc", "halfExpand" and "halfEven".',
  "ZERO Zero": "Write new Decimal(0).",
  "ONE One": "Write new Decimal(1).",
  TEN: "Write new Decimal(10).",
});

/** Properties of `Decimal` that a program sets, to no effect. */
export const DECIMAL_SETTINGS = spellings({ "precision rounding DP RM": NO_SETTINGS });

export const AMOUNT_METHODS = spellings({
  toLocalePlural:
    "Amount's README calls it a potential method, and the draft does not have it. Write new Intl.PluralRules(locale).select(amount).",
  "with withFractionDigits withFractionalDigits withSignificantDigits":
    "Make another: new Amount(amount.value, { fractionDigits: 2 }).",
  "toNumber toDecimal": "Read amount.value.",
});

export const RENAMED_CLASS = "Decimal128 is an older name of the class Decimal.";

/** Rounding modes, in small letters and without separators, with the proposal's names for them. */
const MODE_NAMES = spellings({
  "truncate down towardzero": "trunc",
  "ceiling towardpositive": "ceil",
  towardnegative: "floor",
  "halfup halfexpand tiestoaway": "halfExpand",
  "halfeven tiestoeven": "halfEven",
});

const ROUNDING_MODE = spellings({ "rounding round mode rm": "roundingMode" });
const PLACES =
  "fractionDigits fractionalDigits maximumFractionDigits minimumFractionDigits numDecimal decimalPlaces places";
const FRACTION_DIGITS = new Map([
  ...ROUNDING_MODE,
  ...spellings({ [`${PLACES} precision`]: "digits" }),
]);
const SIGNIFICANT_DIGITS = "significantDigits maximumSignificantDigits minimumSignificantDigits";

/** For each method, the options that it ignores, with what to write instead. */
export const IGNORED_OPTIONS: ReadonlyMap<string, Spellings> = new Map([
  ["toFixed", FRACTION_DIGITS],
  ["toExponential", FRACTION_DIGITS],
  ["toPrecision", new Map([...ROUNDING_MODE, ...spellings({ [SIGNIFICANT_DIGITS]: "precision" })])],
  [
    "toString",
    spellings({
      [`digits ${PLACES}`]: "a.toFixed({ digits: 2 })",
      [`precision ${SIGNIFICANT_DIGITS}`]: "a.toPrecision({ precision: 3 })",
      "roundingMode rounding": 'a.toFixed({ digits: 2, roundingMode: "halfExpand" })',
      "format notation": "a.toFixed({ digits: 2 }) or a.toExponential()",
    }),
  ],
]);

/** Today's name for a rounding mode that was written another way. */
export function hintForMode(written: unknown): string | undefined {
  if (typeof written !== "string") return undefined;
  const mode = MODE_NAMES.get(written.toLowerCase().replace(/^round|[-_ ]/g, ""));
  return mode && `That mode is called "${mode}".`;
}
