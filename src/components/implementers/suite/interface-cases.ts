// What each function takes and refuses, by the draft's first steps and ECMA-262's rules for built-ins.
import {
  ARITHMETIC,
  COMPARISON_NAMES,
  conversionCase,
  d,
  methodCase,
  METHODS,
  RANGE_ERROR,
  Throws,
  TYPE_ERROR,
  type Case,
  type Method,
  type Outcome,
  type Subject,
  type Value,
} from "./case.ts";

const TAKES_DECIMAL: readonly Method[] = [...ARITHMETIC, ...COMPARISON_NAMES];

const LITERALS = { "+1": "1", ".5": "0.5", "5.": "5", "007": "7", "1E+3": "1000", "-.0e5": "-0" };
const NOT_LITERALS = ["", " 1", "1 ", ".", "1e", "1_000", "1,5", "0x10", "1n", "-NaN", "infinity"];

/** Each is called on 1.25. */
const CALLS: [Method, Value[], Outcome][] = [
  ...TAKES_DECIMAL.flatMap((method) =>
    [[], [1], ["1"]].map((values): [Method, Value[], Outcome] => [method, values, TYPE_ERROR]),
  ),
  ["divide", [d("3"), { roundingMode: "floor" }], d(`0.41${"6".repeat(31)}7`)],
  ["round", [], TYPE_ERROR],
  ["round", ["1"], TYPE_ERROR],
  ["round", [{ digits: 1 }], TYPE_ERROR],
  ["round", [0.5], RANGE_ERROR],
  ["round", [-1], RANGE_ERROR],
  ["round", [1, undefined], d("1.2")],
  ["round", [1, null], TYPE_ERROR],
  ["round", [1, "halfCeil"], RANGE_ERROR],
  ["scale10", [], TYPE_ERROR],
  ["scale10", [1n], TYPE_ERROR],
  ["scale10", [0.5], RANGE_ERROR],
  ["toString", [10], TYPE_ERROR],
  ["toExponential", [1], TYPE_ERROR],
  ["toFixed", ["1"], TYPE_ERROR],
  ["toFixed", [{}], TYPE_ERROR],
  ["toFixed", [{ digits: "1" }], TYPE_ERROR],
  ["toFixed", [{ digits: -1 }], RANGE_ERROR],
  ["toFixed", [{ digits: 0.5 }], RANGE_ERROR],
  ["toFixed", [{ digits: Infinity }], RANGE_ERROR],
  ["toFixed", [{ digits: 1, roundingMode: 1 }], TYPE_ERROR],
  ["toFixed", [{ digits: 1, roundingMode: "up" }], RANGE_ERROR],
  ["toFixed", [1], "1.2"],
  ["toPrecision", [2], TYPE_ERROR],
  ["toPrecision", [{ precision: "2" }], TYPE_ERROR],
  ["toPrecision", [{ precision: 0 }], RANGE_ERROR],
  ["toPrecision", [{ precision: 1.5 }], RANGE_ERROR],
  ["toPrecision", [{ digits: 4 }], "1.250"],
  ["toJSON", [], TYPE_ERROR],
  ["valueOf", [], TYPE_ERROR],
];

function builtIn(subject: Subject, expression: string, expected: Outcome): Case {
  return { subject, topic: "built-in", expression, expected };
}

function builtInMethod(method: Method): Case[] {
  const path = `Decimal.prototype.${method}`;
  const length = [...TAKES_DECIMAL, "round", "scale10"].includes(method) ? 1 : 0;
  const descriptor = `Object.getOwnPropertyDescriptor(Decimal.prototype, "${method}")`;
  return [
    builtIn(method, `${path}.name`, method),
    // The draft gives valueOf a parameter that it never reads, so its length is left open.
    ...(method === "valueOf" ? [] : [builtIn(method, `${path}.length`, length)]),
    builtIn(method, `${descriptor}.enumerable`, false),
    builtIn(method, `${path}.call({}, new Decimal("1"))`, TYPE_ERROR),
  ];
}

export const INTERFACE_CASES: Case[] = [
  ...Object.entries(LITERALS).map(([text, value]) =>
    conversionCase("arguments", "Decimal", text, d(value)),
  ),
  ...NOT_LITERALS.map((text) =>
    conversionCase("arguments", "Decimal", text, new Throws("SyntaxError")),
  ),
  ...[undefined, null, true, {}, d("1")].map((value) =>
    conversionCase("arguments", "Decimal", value, TYPE_ERROR),
  ),
  ...CALLS.map(([method, values, expected]) =>
    methodCase("arguments", method, "1.25", values, expected),
  ),
  builtIn("Decimal", "Decimal.length", 1),
  builtIn("Decimal", 'Decimal("1")', TYPE_ERROR),
  builtIn("Decimal", 'new (class Price extends Decimal {})("1").constructor.name', "Price"),
  builtIn("toJSON", 'JSON.stringify(new Decimal("1"))', TYPE_ERROR),
  builtIn("valueOf", 'new Decimal("1") + 1', TYPE_ERROR),
  ...METHODS.flatMap(builtInMethod),
];
