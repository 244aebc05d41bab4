import type { Departures } from "./departure.ts";

const DECIMAL_STRING = "sec-decimal-decimaltodecimalstring";
const EXPONENTIAL_STRING = "sec-decimaltoexponentialstring";
const TO_STRING = "sec-decimal.prototype.tostring";
const TO_FIXED = "sec-decimal.prototype.tofixed";
const TO_EXPONENTIAL = "sec-decimal.prototype.toexponential";
const TO_PRECISION = "sec-decimal.prototype.toprecision";
const ROUND = "sec-decimal-method-round";

const SIGN_AND_DIGITS = { note: "to-string", title: "toString drops a sign and digits" };
const EXPONENT = { note: "exponent-sign", title: "The exponent is inverted" };
const PRECISION = { note: "to-precision", title: "toPrecision never uses its precision" };
const SPELLINGS = { note: "digit-options", title: "Digit counts are spelled three ways" };

/** Where the default model departs from the Decimal draft's `spec.emu`. */
export const DECIMAL_DEPARTURES = {
  "integer-sign": {
    ...SIGN_AND_DIGITS,
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [DECIMAL_STRING, TO_STRING, TO_PRECISION] },
    step: "DecimalToDecimalString, step 17.b",
    sentence:
      "The draft’s steps would write a negative whole number without its minus sign, and this site keeps the sign.",
    steps: "A negative integer is written without its sign.",
    site: "A negative integer keeps its sign.",
    ground: "prose",
    reason: "`toString` is described as similar to Number’s, and as following IEEE 754 §5.12.",
    fix: "Return `prefix` followed by `integerPart`.",
  },
  "fraction-zeros": {
    ...SIGN_AND_DIGITS,
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [DECIMAL_STRING, TO_STRING, TO_EXPONENTIAL, TO_PRECISION] },
    step: "DecimalToDecimalString, step 14",
    sentence:
      "The draft’s steps would drop the zeros that follow the point, as in 1.05, and this site keeps them.",
    steps: "A fraction is written without leading zeros, so the zeros after the point are lost.",
    site: "The zeros after the point stay.",
    ground: "prose",
    reason: "The operation is described as writing its argument, and this writes another value.",
    fix: "Define `fractionalPart` as all the digits of `y` after the point.",
  },
  "cut-fraction": {
    ...SIGN_AND_DIGITS,
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [DECIMAL_STRING, TO_STRING, TO_EXPONENTIAL, TO_PRECISION] },
    step: "DecimalToDecimalString, step 19",
    sentence:
      "The draft’s steps would cut off some of the digits after the point, and this site writes them all.",
    steps: "A fraction is cut to as many places as there are digits before the point.",
    site: "Every digit of a fraction is written.",
    ground: "prose",
    reason: "The operation is described as writing a value however many digits that takes.",
    fix: "Take all of `fractionalPart`.",
  },
  "inverted-exponent": {
    ...EXPONENT,
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [EXPONENTIAL_STRING, TO_STRING, TO_EXPONENTIAL] },
    step: "DecimalToExponentialString, step 8",
    sentence:
      "The draft’s steps would give the exponent the wrong sign, and this site writes it as a Number would.",
    steps: "The exponent has the wrong sign, so the mantissa moves away from 1, not towards it.",
    site: "An exponent follows a mantissa with one digit before the point.",
    ground: "readme",
    reason: "It calls `toString` and `toExponential` similar to Number’s.",
    fix: "Choose `e` so that `argument` divided by ten to the `e` is at least 1 and below 10. The prose of `toExponential` shows `123e-4`, which needs mending too.",
  },
  "exponent-plus": {
    ...EXPONENT,
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [EXPONENTIAL_STRING, TO_STRING, TO_EXPONENTIAL] },
    step: "DecimalToExponentialString, step 11",
    sentence:
      "The draft’s steps would leave the plus sign out of the exponent, and this site writes it as a Number would.",
    steps: "No `+` is written in an exponent, although step 7 writes one for zero.",
    site: "An exponent that is not negative has a `+`.",
    ground: "readme",
    reason: "It calls `toExponential` similar to Number’s, and the docs show the `+`.",
    fix: 'Put `"+"` before `exponentStr` if `e` is 0 or more.',
  },
  "number-digits": {
    draft: "decimal",
    kind: "slip",
    clauses: {
      decimal: ["sec-number-constructor-number-value", EXPONENTIAL_STRING, DECIMAL_STRING],
    },
    step: "Number, step 1.a.ii",
    note: "to-number",
    title: "Number(d) reads a string that has lost digits",
    sentence:
      "The draft’s steps would lose digits on the way to a Number, and this site gives the nearest Number.",
    steps: "The Number is read from a string whose fraction has lost digits.",
    site: "`Number(d)` is the Number nearest to the whole value.",
    ground: "ieee",
    reason: "A conversion between formats is correctly rounded (§5.4.2).",
    fix: "None is needed here once DecimalToDecimalString keeps every digit.",
  },
  "fixed-point": {
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [TO_FIXED] },
    step: "toFixed, steps 20 to 28",
    note: "to-fixed",
    title: "toFixed misplaces the point",
    sentence:
      "The draft’s steps would put the point in the wrong place, and this site writes the number of places that you ask for.",
    steps: "The scaled integer is written before the point, and what rounding left over after it.",
    site: "`toFixed` writes exactly `digits` places.",
    ground: "prose",
    reason: "The method is described as giving the specified number of digits after the point.",
    fix: "Drop steps 23, 24 and 26 to 28. Pad `integerDigits` with leading zeros to `numDigits` + 1 digits and, unless `numDigits` is 0, put the point before the last `numDigits` of them. Return that after `signPrefix`.",
  },
  "fixed-direction": {
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [TO_FIXED] },
    step: "toFixed, step 22",
    note: "to-fixed",
    title: "toFixed misplaces the point",
    sentence:
      "The draft’s steps would round a negative value the opposite way, and this site rounds in the direction that you name.",
    steps: "For a negative value, `ceil` rounds down and `floor` rounds up.",
    site: "`ceil` rounds toward +∞ and `floor` toward -∞.",
    ground: "prose",
    reason: "The draft’s table of rounding modes defines them so.",
    fix: "Swap the two modes for a negative value, as step 13 of `round` does.",
  },
  "exponential-digits": {
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [TO_EXPONENTIAL] },
    step: "toExponential, step 3",
    note: "to-exponential",
    title: "toExponential reads no options",
    sentence:
      "The draft’s steps would ignore the options here, and this site rounds to the digits that you ask for.",
    steps: "The options must be an object, and nothing is read from them.",
    site: "`toExponential` rounds to `digits` places, by `roundingMode`.",
    ground: "readme",
    reason: "It calls the method similar to Number’s, and the docs name the count `digits`.",
    fix: "Read `digits` and `roundingMode` as `toFixed` does, and round the mantissa if a count is given.",
  },
  "unused-precision": {
    ...PRECISION,
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [TO_PRECISION] },
    step: "toPrecision, steps 5.e and 5.g",
    sentence:
      "The draft’s steps would throw an error here, and this site writes the number of digits that you ask for.",
    steps: "`precision` stays 0 whatever was passed, so step 7 throws a RangeError.",
    site: "`toPrecision` writes `precision` significant digits, laid out as Number’s method does.",
    ground: "prose",
    reason: "The method is described as giving the specified number of significant digits.",
    fix: "Use `optPrecision` in both steps.",
  },
  "omitted-precision": {
    ...PRECISION,
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [TO_PRECISION] },
    step: "toPrecision, steps 5.d and 7",
    sentence:
      "Without a count of digits the draft’s steps would throw an error or never use an exponent, and this site writes the value in the usual way.",
    steps: "No options give a RangeError, and options without a count never give an exponent.",
    site: "Without a count, `toPrecision` is `toString`.",
    ground: "prose",
    reason: "The method is described as equivalent to `toString` when the count is omitted.",
    fix: "Return what `toString` does if `options` or its `precision` is undefined.",
  },
  "bare-count": {
    ...SPELLINGS,
    draft: "decimal",
    kind: "choice",
    clauses: { decimal: [TO_FIXED] },
    step: "toFixed, step 5.a",
    sentence:
      "The draft’s steps would refuse a plain number of digits, and this site accepts one because the proposal’s own sample code does.",
    steps: "`toFixed(2)` is a TypeError.",
    site: "`toFixed(2)` means `toFixed({ digits: 2 })`, and takes no second argument.",
    ground: "readme",
    reason: "It calls `toFixed(2)` in its sample code.",
    fix: "Accept a Number as the count, or correct the README.",
  },
  "precision-as-digits": {
    ...SPELLINGS,
    draft: "decimal",
    kind: "choice",
    clauses: { decimal: [TO_PRECISION] },
    step: "toPrecision, step 5.b",
    sentence:
      "The draft’s steps would ignore the option named “digits”, and this site obeys it because the proposal’s own docs use it.",
    steps: "Only `precision` is read, so `digits` is ignored.",
    site: "`digits` also names the count of `toPrecision`.",
    ground: "docs",
    reason: "They call `toPrecision({ digits: 2 })`.",
    fix: "Read `digits`, as `toFixed` does, or correct the docs.",
  },
  "round-zero": {
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: [ROUND, "sec-decimal-roundtodecimaldomain"] },
    step: "round, step 17",
    note: "round-zero",
    title: "round loses the sign of zero",
    sentence:
      "The draft’s steps would turn a small negative value into plain zero, and this site shows negative zero, as a Number would.",
    steps: "A negative value that rounds to zero becomes +0.",
    site: "A negative value that rounds to zero becomes -0.",
    ground: "ieee",
    reason: "A rounded value has the sign of its operand (§6.3).",
    fix: "After step 14, return -0 if `roundedScaledV` is 0 and `sign` is -1.",
  },
  "round-negative": {
    draft: "decimal",
    kind: "choice",
    clauses: { decimal: [ROUND] },
    step: "round, step 4",
    note: "round-negative",
    title: "round accepts a negative count",
    sentence:
      "The draft’s steps would round to tens or hundreds here, and this site throws an error because the draft’s own description forbids a negative count.",
    steps: "A negative count rounds to tens, hundreds and so on.",
    site: "A negative count is a RangeError.",
    ground: "prose",
    reason: "The method is described as requiring a count that is not negative.",
    fix: "Throw a RangeError for a count below 0, or drop the requirement from the prose.",
  },
  "infinite-mantissa": {
    draft: "decimal",
    kind: "slip",
    clauses: { decimal: ["sec-decimal.prototype.mantissa"] },
    step: "mantissa, step 5",
    note: "mantissa",
    title: "The mantissa of an infinity",
    sentence:
      "The draft’s steps would drop the minus sign of negative infinity here, and this site keeps it.",
    steps: "The mantissa of -∞ is +∞.",
    site: "The mantissa of -∞ is -∞.",
    ground: "prose",
    reason: "A value is described as its mantissa times a power of ten, so the two share a sign.",
    fix: "Return `d` itself in steps 4 and 5.",
  },
} as const satisfies Departures;
