import type { Departures } from "./departure.ts";

/** Where Intl departs from Decimal's `intl.emu`. It follows the draft that keeps trailing zeros. */
export const INTL_DEPARTURES = {
  "intl-slot": {
    draft: "decimal",
    kind: "slip",
    note: "intl-slot",
    title: "The Intl steps refuse every Decimal",
    clauses: {
      decimal: [
        "sec-tointlmathematicalvalue",
        "sup-decimal128.prototype.tolocalestring",
        "sec-resolveplural",
        "sec-resolvepluralrange",
      ],
    },
    step: "ToIntlMathematicalValue, step 1",
    sentence:
      "The draft’s steps would refuse a Decimal here because of a misspelt name, and this site accepts it, as the draft intends.",
    steps:
      "They look for `[[Decimal128Data]]`, which no Decimal has, and `select` is not amended to pass a Decimal on. Every Decimal ends in a TypeError.",
    site: "Intl takes a Decimal, which the draft’s steps refuse.",
    ground: "prose",
    reason: "The amendments exist to let Intl take a Decimal, whose slot is `[[DecimalData]]`.",
    fix: "Write `[[DecimalData]]` and `Decimal` throughout `intl.emu`, and amend `select` and `selectRange`.",
  },
  plurals: {
    draft: "decimal",
    kind: "slip",
    note: "plurals",
    title: "Plurals go through a Number",
    clauses: { decimal: ["sec-resolveplural", "sec-resolvepluralrange"] },
    step: "ResolvePlural, step 2.d",
    sentence:
      "The draft’s steps would lose the last digits before they choose a plural form, and this site counts every digit.",
    steps: "A Decimal becomes a Number first, and loses the last digits, which plurals depend on.",
    site: "Every digit of a Decimal counts towards its plural.",
    ground: "prose",
    reason:
      "The result is described as the category of the argument, and step 6.a is there to take a value that is not a Number.",
    fix: "Delete steps 2.d and 2.e, and pass `d` to FormatNumericToString.",
  },
  "plural-nan": {
    draft: "decimal",
    kind: "slip",
    note: "plurals",
    title: "Plurals go through a Number",
    clauses: { decimal: ["sec-resolveplural"] },
    step: "ResolvePlural, step 1",
    sentence:
      "The draft’s steps have no plural form for NaN, and this site answers “other”, as JavaScript does today.",
    steps: "The Number NaN is no longer caught, and reaches a step that needs a finite value.",
    site: 'The plural of NaN is "other", as it is today.',
    ground: "missing",
    reason: "No step covers NaN.",
    fix: "Keep ECMA-402’s test for a Number that is not finite.",
  },
} as const satisfies Departures;
