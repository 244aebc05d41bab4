import type { Departures } from "./departure.ts";

const TO_LOCALE_STRING = "sup-amount.prototype.tolocalestring";

/** Where the runtime departs from the draft that keeps trailing zeros. */
export const TRAILING_ZEROS_DEPARTURES = {
  "integer-digits": {
    draft: "keepTrailingZeros",
    kind: "slip",
    note: "integer-digits",
    title: "An option is read with a comma in its name",
    clauses: { keepTrailingZeros: ["sec-setnumberformatdigitoptions"], amount: [TO_LOCALE_STRING] },
    step: "SetNumberFormatDigitOptions, step 1",
    sentence:
      "The draft’s steps would pass over minimumIntegerDigits because of a stray comma in its name, and this site obeys it, as JavaScript does today.",
    steps: "The name that is read ends with a comma, so `minimumIntegerDigits` is never read.",
    site: "`minimumIntegerDigits` pads the integer part, as it does today.",
    ground: "prose",
    reason: "The step is not marked as a change, and it fills the slot for that very option.",
    fix: "Delete the comma.",
  },
  "negative-exponent": {
    draft: "keepTrailingZeros",
    kind: "slip",
    note: "negative-exponent",
    title: "A negative value can get the wrong exponent",
    clauses: { keepTrailingZeros: ["sec-computeexponent"], amount: [TO_LOCALE_STRING] },
    step: "ComputeExponent, step 2.a",
    sentence:
      "The draft’s steps would pick the exponent of this negative value as if it were positive, and this site picks the one that suits the digits shown.",
    steps:
      "The exponent is chosen by rounding the absolute value, which `ceil`, `floor` and their halves round the other way.",
    site: "The exponent is chosen by rounding the value with its sign.",
    ground: "prose",
    reason: "The operation is described as finding the exponent that the rounded value needs.",
    fix: "Delete step 2, and take the absolute value in steps 3 and 8.",
  },
} as const satisfies Departures;
