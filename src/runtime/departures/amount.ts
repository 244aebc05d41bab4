import type { Departures } from "./departure.ts";

const CONSTRUCTOR = "sec-the-amount-constructor-value";
const CONVERT_TO = "sec-amount.prototype.convertto";
const TO_LOCALE_STRING = "sup-amount.prototype.tolocalestring";
const PATTERN = "sec-getnumberformatpattern";

const CONVERSIONS = { note: "amount-conversions", title: "Conversions without steps" };
const IN_INTL = { note: "amount-in-intl", title: "No step hands an Amount to Intl" };

/** Where the runtime departs from the Amount draft. */
export const AMOUNT_DEPARTURES = {
  "amount-sign": {
    draft: "amount",
    kind: "slip",
    note: "amount-sign",
    title: "Rounding drops the sign",
    clauses: {
      amount: [CONSTRUCTOR, CONVERT_TO],
      keepTrailingZeros: ["sec-formatnumerictostring"],
    },
    step: "Amount, step 10.a.iv",
    sentence:
      "The draft’s steps would drop the minus sign when they round, and this site keeps it.",
    steps:
      "The rounded value is read back from a string that has no sign, so it is never negative.",
    site: "Rounding keeps a minus sign.",
    ground: "readme",
    reason: "It says that the value is rounded to the digits asked for, and nothing more.",
    fix: "Render `[[RoundedNumber]]`, which has the sign, here and in `convertTo`.",
  },
  "amount-digits": {
    draft: "amount",
    kind: "slip",
    note: "amount-digits",
    title: "Rounding can add significant digits",
    clauses: { amount: [CONSTRUCTOR, CONVERT_TO], keepTrailingZeros: ["sec-torawprecision"] },
    step: "Amount, step 10.a.vii",
    sentence:
      "The draft’s steps would add zeros beyond the digits that you ask for, and this site keeps just those digits.",
    steps: "The zeros that pad a rounded integer count as significant digits.",
    site: "A rounded value has just the significant digits that were asked for.",
    ground: "readme",
    reason: "`significantDigits` is defined there as the number that the value should have.",
    fix: "Pass `significantDigits`, where it is given, to RenderInExponentialNotation.",
  },
  "amount-zero": {
    draft: "amount",
    kind: "slip",
    note: "amount-zero",
    title: "Negative zero loses its digits",
    clauses: { amount: [CONSTRUCTOR] },
    step: "Amount, step 9.f",
    sentence:
      "The draft’s steps would drop the trailing zeros of a negative zero, and this site keeps them.",
    steps: "A string for negative zero keeps one digit, however many it had.",
    site: "Negative zero keeps its digits, as positive zero does.",
    ground: "prose",
    reason: "The constructor’s note says that a string keeps the precision that it implies.",
    fix: "Let negative zero take the branch that counts digits.",
  },
  "amount-range": {
    draft: "amount",
    kind: "slip",
    note: "amount-range",
    title: "Huge strings cannot be rounded",
    clauses: {
      amount: [CONSTRUCTOR, CONVERT_TO, "sec-amount.prototype.tostring", TO_LOCALE_STRING],
      keepTrailingZeros: ["sec-tointlmathematicalvalue"],
    },
    step: "Amount, step 10.a.ii",
    sentence:
      "The draft’s steps would treat a value this large or small as infinity or zero, and this site keeps its digits.",
    steps:
      "Digits beyond a Number’s range become 0 or ∞. No step can round ∞ or put it in exponential notation.",
    site: "Digits beyond a Number’s range are rounded and written exactly.",
    ground: "readme",
    reason: "It says that a string value need not lie within a Number’s bounds.",
    fix: "Read digits with StringIntlMV, and not with ToIntlMathematicalValue.",
  },
  "amount-subclass": {
    draft: "amount",
    kind: "slip",
    note: "amount-subclass",
    title: "Subclasses get the wrong prototype",
    clauses: { amount: [CONSTRUCTOR, "sec-the-amount-constructor"] },
    step: "Amount, step 11",
    sentence:
      "The draft’s steps would make a plain Amount here, and this site makes an instance of your subclass.",
    steps: "Every instance inherits straight from `Amount.prototype`.",
    site: "An instance of a subclass inherits from that subclass.",
    ground: "prose",
    reason: "The constructor is described as one that a class may extend.",
    fix: "Use OrdinaryCreateFromConstructor with NewTarget.",
  },
  "amount-currency": {
    draft: "amount",
    kind: "slip",
    note: "amount-currency",
    title: "A day is a currency",
    clauses: { amount: [TO_LOCALE_STRING] },
    step: "toLocaleString, step 10.a.i",
    sentence:
      "The draft’s steps would take any three-letter unit, such as “day”, for a currency, and this site does so only for capitals.",
    steps: "Any three letters make a currency, `day` and `bit` included.",
    site: "Only three capitals make a currency.",
    ground: "readme",
    reason: "It gives the currency style to three capitals, and the unit style to all else.",
    fix: "Also require the unit to equal its ASCII-uppercase.",
  },
  "amount-places": {
    draft: "amount",
    kind: "choice",
    note: "amount-places",
    title: "Formatting stops at three places",
    clauses: { amount: [TO_LOCALE_STRING] },
    step: "toLocaleString, step 11",
    sentence:
      "The draft’s steps would round away the last decimal places, and this site shows them all because the proposal’s first example does.",
    steps: "The formatter’s default maximum of fraction digits applies, which is usually three.",
    site: "A string value raises the default maximum of fraction digits to its own count, except in compact notation or with a `roundingIncrement`.",
    ground: "readme",
    reason: "Its first example formats an Amount with four fraction digits, and shows all four.",
    fix: "Raise the default `maximumFractionDigits` to the value’s count, or correct the example.",
  },
  "amount-units": {
    ...CONVERSIONS,
    draft: "amount",
    kind: "choice",
    clauses: {
      amount: ["sec-amount-getunitconversionfactor", "sec-amount-unit-conversion-data", CONVERT_TO],
    },
    step: "GetUnitConversionFactor, step 3",
    sentence:
      "The draft’s steps would refuse this conversion, and this site works it out because the proposal’s introduction converts units of this kind.",
    steps: "Only a unit that CLDR’s table lists can be converted. `milliliter` is a TypeError.",
    site: "Units with a power, `per` or a prefix that CLDR allows, their products and aliases convert too. Fuel use also converts to its reciprocal.",
    ground: "readme",
    reason:
      "It converts to `milliliter`, and to the units that locales prefer, `mile-per-hour` among them.",
    fix: "Split the identifier as UTS 35 does, combine the factors of its parts, and allow reciprocals.",
  },
  "amount-usage": {
    ...CONVERSIONS,
    draft: "amount",
    kind: "choice",
    clauses: { amount: [CONVERT_TO] },
    step: "convertTo, step 7",
    sentence:
      "The draft has no steps yet for choosing a unit by locale or usage, so this site follows what the proposal’s introduction describes.",
    steps: "`locale` and `usage` are never read, so a call without `unit` is a TypeError.",
    site: "`locale` and `usage` choose the unit by CLDR’s preferences, and are a TypeError beside `unit`.",
    ground: "readme",
    reason: "It specifies both options, and forbids them beside `unit`.",
    fix: "Read both in ECMA-402, and choose the unit by the preferences of UTS 35.",
  },
  "amount-in-intl": {
    ...IN_INTL,
    draft: "amount",
    kind: "choice",
    clauses: { amount: [PATTERN] },
    step: "GetNumberFormatPattern, step 6.b",
    sentence:
      "The draft’s steps would read an Amount as NaN here, and this site uses its value, which is the site’s own addition.",
    steps: "`format` and `select` turn an Amount into its bracketed text, and that into NaN.",
    site: 'An Amount is accepted by `select`, and by `format` without "use unit protocol". This is the site’s own addition.',
    ground: "missing",
    reason: "This step reads the unit of the value being formatted, and no step gives it one.",
    fix: "Drop the amendment and build on the Intl Unit Protocol, which has those steps for `format`.",
  },
  "amount-open-unit": {
    ...IN_INTL,
    draft: "amount",
    kind: "choice",
    clauses: { amount: ["sec-setnumberformatunitoptions", PATTERN] },
    step: "SetNumberFormatUnitOptions",
    sentence:
      "The draft’s steps would make a formatter that has no unit and fails on every value, and this site throws the error at once, as JavaScript does today.",
    steps: "A formatter may leave out its unit or currency, and then throws on every value.",
    site: 'Without "use unit protocol", its constructor throws the TypeError, as it does today.',
    ground: "missing",
    reason: "No step supplies the unit that the formatter left out.",
    fix: "Leave this change to the Intl Unit Protocol, which makes it too.",
  },
} as const satisfies Departures;
