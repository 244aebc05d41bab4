/** A Decimal, by a string that its constructor reads. */
export class DecimalValue {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type ErrorName = "TypeError" | "RangeError" | "SyntaxError";

export class Throws {
  readonly name: ErrorName;

  constructor(name: ErrorName) {
    this.name = name;
  }
}

type Primitive = string | number | bigint | boolean | null | undefined;

export type Value = Primitive | DecimalValue | Readonly<Record<string, Primitive>>;

export type Outcome = Primitive | DecimalValue | Throws;

/** A call that can be written as data. A method has a receiver, and a function has none. */
export interface Call {
  readonly receiver?: string;
  readonly values: readonly Value[];
}

/** One expression, and what it must come to. */
export interface Case {
  /** A method's name, or `Decimal`, `Number` or `BigInt`. */
  readonly subject: Subject;
  /** The name of its file, among the subject's. */
  readonly topic: Topic;
  readonly expression: string;
  readonly expected: Outcome;
  readonly call?: Call;
}

/** What each file of a subject checks, and where its answers come from. */
export const TOPICS = {
  values: "agrees with Python's decimal module on values chosen at random, near the edges",
  "special-values": "treats NaN, the infinities and the zeros as the draft says",
  boundaries: "gives the results worked out from the draft for ties, limits and other edges",
  arguments: "accepts and refuses the arguments that the draft says",
  "built-in": "is a built-in function that checks how it is called",
} as const;

export type Topic = keyof typeof TOPICS;

export const ARITHMETIC = ["add", "subtract", "multiply", "divide", "remainder"] as const;

/** Each method that compares, by what it makes of the order -1, 0, 1 or NaN. */
export const COMPARISONS = {
  compare: (order: number) => order,
  equals: (order: number) => order === 0,
  // The draft's prose and steps both give false for NaN.
  notEquals: (order: number) => order === -1 || order === 1,
  lessThan: (order: number) => order < 0,
  lessThanOrEqual: (order: number) => order <= 0,
  greaterThan: (order: number) => order > 0,
  greaterThanOrEqual: (order: number) => order >= 0,
};

export const COMPARISON_NAMES = Object.keys(COMPARISONS) as (keyof typeof COMPARISONS)[];

export const METHODS = [
  ...(["isNaN", "isFinite", "exponent", "mantissa", "abs", "negate"] as const),
  ...ARITHMETIC,
  ...COMPARISON_NAMES,
  ...(["round", "scale10", "toString", "toExponential", "toFixed", "toPrecision"] as const),
  ...(["toJSON", "valueOf"] as const),
];

export type Method = (typeof METHODS)[number];

export const SUBJECTS = ["Decimal", ...METHODS, "Number", "BigInt"] as const;

export type Subject = (typeof SUBJECTS)[number];

export const d = (text: string): DecimalValue => new DecimalValue(text);
export const TYPE_ERROR = new Throws("TypeError");
export const RANGE_ERROR = new Throws("RangeError");

export function sourceOf(value: Value): string {
  if (value instanceof DecimalValue) return `new Decimal(${JSON.stringify(value.text)})`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  const properties = Object.entries(value).map(([key, each]) => `${key}: ${sourceOf(each)}`);
  return properties.length > 0 ? `{ ${properties.join(", ")} }` : "{}";
}

/** `receiver.method(...values)`, as a case. */
export function methodCase(
  topic: Topic,
  method: Method,
  receiver: string,
  values: readonly Value[],
  expected: Outcome,
): Case {
  const expression = `${sourceOf(d(receiver))}.${method}(${values.map(sourceOf).join(", ")})`;
  return { subject: method, topic, expression, expected, call: { receiver, values } };
}

/** `new Decimal(value)`, `Number(value)` or `BigInt(value)`, as a case. */
export function conversionCase(
  topic: Topic,
  subject: Exclude<Subject, Method>,
  value: Value,
  expected: Outcome,
): Case {
  const expression = `${subject === "Decimal" ? "new " : ""}${subject}(${sourceOf(value)})`;
  return { subject, topic, expression, expected, call: { values: [value] } };
}
