import type { Departures } from "./departure.ts";

const INPUT = "sec-getnumberformatinput";

/** Where the runtime departs from the Intl Unit Protocol. */
export const UNIT_PROTOCOL_DEPARTURES = {
  "protocol-currency": {
    draft: "unitProtocol",
    kind: "slip",
    note: "protocol-currency",
    title: "A formatter forgets its currency",
    clauses: { unitProtocol: [INPUT, "sec-setnumberformatunitoptions"] },
    step: "GetNumberFormatInput, step 6.a",
    sentence: "The draft’s steps would forget the formatter’s own currency, and this site uses it.",
    steps:
      "A currency formatter’s `[[Unit]]` is read, and is never set. So a plain number is a TypeError, and any currency in the value wins.",
    site: "A formatter’s own currency applies to a plain number, and another one in the value is a RangeError.",
    ground: "readme",
    reason: "It shows a currency formatter taking a plain number, and refuses conflicting units.",
    fix: "Read `[[Currency]]`.",
  },
  "protocol-digits": {
    draft: "unitProtocol",
    kind: "choice",
    note: "protocol-digits",
    title: "The digits are chosen before the currency",
    clauses: { unitProtocol: ["sec-setnumberformatunitoptions", INPUT] },
    step: "SetNumberFormatUnitOptions",
    sentence:
      "The draft does not say how many decimal places to show when the currency comes with the value, so this site uses that currency’s usual number.",
    steps:
      "The constructor still picks the default digits, by a currency that may now be undefined. At best that gives the fallback of two, for yen too.",
    site: "A currency that comes with the value brings its own default digits.",
    ground: "missing",
    reason: "No step says what digits apply once the currency is known.",
    fix: "Resolve the default fraction digits when formatting, if the constructor had no currency.",
  },
  "protocol-zeros": {
    draft: "unitProtocol",
    kind: "choice",
    note: "protocol-zeros",
    title: "Only an Amount keeps its zeros",
    clauses: { unitProtocol: [INPUT, "sec-partitionnumberpattern"] },
    step: "GetNumberFormatInput",
    sentence:
      "The draft’s steps would drop an Amount’s trailing zeros here, and this site keeps them, as Amount’s own draft does.",
    steps: "An Amount is read like any object, and its string loses its trailing zeros.",
    site: 'An Amount keeps its trailing zeros. Other objects do so after "use keep trailing zeros".',
    ground: "prose",
    reason: "Amount’s draft is stacked on keep trailing zeros, and the protocol’s is not.",
    fix: "Stack the protocol on it too.",
  },
  "protocol-unit-type": {
    draft: "unitProtocol",
    kind: "choice",
    note: "protocol-unit-type",
    title: "Only one branch checks that the unit is a string",
    clauses: { unitProtocol: [INPUT] },
    step: "GetNumberFormatInput, steps 5.e.i and 6.d.i",
    sentence:
      "The draft does not say what happens when a unit is not a string, so this site throws an error.",
    steps:
      "A unit of any type reaches SameValueNonNumber and IsWellFormedCurrencyCode, which are not defined for it.",
    site: "A unit that is not a string is a TypeError, or a RangeError if the formatter has its own.",
    ground: "missing",
    reason: "The check in step 5.d.i has no counterpart in the other branches.",
    fix: "Check the type before step 6.d.i too, and compare with SameValue in steps 5.e.i and 6.e.i.",
  },
} as const satisfies Departures;
