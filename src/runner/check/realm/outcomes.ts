// Results and console lines as text, which is how the three ways are compared.
import { outside } from "../../../runtime/check/built-ins/teach.ts";
import { toDecimal128, toShownText, toText } from "../../../runtime/check/digits.ts";
import { Followed, run, type JudgedWay } from "../../../runtime/check/followed.ts";
import { textOf, type Inspected } from "../../../runtime/display/inspected.ts";
import { steadyText, type LogEntry, type Outcome } from "../../transcript.ts";
import type { Output } from "../notes.ts";
import { mix } from "./chance.ts";

const { stringify } = JSON;
const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;

/** In the exact way a followed number shows as a marker, since each way should show it differently. */
const MARKER = /\uE000(\d+)\uE001/g;
const marked: Followed[] = [];

/** The longest outcome of a sweep that is kept whole. */
const MAX_OUTCOME_LENGTH = 300;

export function describeFollowed(value: object): string | undefined {
  if (!(value instanceof Followed)) return undefined;
  if (run.way === "exact") return `\uE000${marked.push(value) - 1}\uE001`;
  return value.exact ? toText(value.exact) : `${value.number}`;
}

/** The followed numbers that have been shown since this was last called. */
export function takeShown(): readonly Followed[] {
  return marked.length === 0 ? NONE : marked.splice(0);
}
const NONE: readonly Followed[] = [];

/** `text`, with `write(value)` for each of the values that it shows. */
export function fill(
  text: string,
  shown: readonly Followed[],
  write: (value: Followed) => string,
): string {
  if (shown.length === 0) return text;
  return text.replace(MARKER, (marker, index: string) => {
    const value = shown[+index];
    return value ? write(value) : marker;
  });
}

/** What a way should show for a value: the nearest that its type can hold. */
export const RIGHT_IN: Record<JudgedWay, (value: Followed) => string> = {
  numbers: ({ nearest, exact }) =>
    exact && (nearest === Infinity || nearest === -Infinity) ? toText(exact) : `${nearest}`,
  decimal: ({ nearest, exact }) => (exact ? toText(toDecimal128(exact) ?? exact) : `${nearest}`),
};

/** What a way would show, had it taken the exact way's branches. */
export const EXPECTED_IN: Record<JudgedWay, (value: Followed) => string> = {
  numbers: ({ number }) => `${number}`,
  decimal: ({ decimal }) => (decimal ? toText(decimal) : "Infinity"),
};

export function exactText({ exact, number }: Followed): string {
  return exact ? toShownText(exact) : `${number}`;
}

const STRING_OR_NEGATIVE_ZERO = /("(?:[^"\\]|\\.)*")|(?<![\w.])-(0)(?![\w.])/g;

/** 0 and -0 are one value. */
function withoutZeroSigns(value: Inspected): string {
  const text = textOf(value);
  if (typeof value === "string" || !text.includes("-0")) return text === "-0" ? "0" : text;
  return text.replace(STRING_OR_NEGATIVE_ZERO, "$1$2");
}

/** Engines word errors differently, so only the name counts. */
export function outputOf(entry: Outcome | LogEntry): Output {
  if (entry.kind === "result") return { role: "result", text: withoutZeroSigns(entry.value) };
  if (entry.kind === "error") {
    return { role: entry.statement === undefined ? "log" : "result", text: `throws ${entry.name}` };
  }
  const { table, values } = entry;
  const text = table
    ? [table.head, ...table.rows].map((cells) => cells.map(withoutZeroSigns).join(" | ")).join("; ")
    : steadyText({ ...entry, depth: 0, values: values.map(withoutZeroSigns) });
  return { role: "log", text };
}

/** What a sweep's function returned, on one line. */
export function returnedText(value: unknown, inspect: (value: unknown) => Inspected): string {
  if (typeof value === "string") return NEEDS_ESCAPE.test(value) ? stringify(value) : `"${value}"`;
  if (typeof value === "number" || typeof value === "boolean") return `${value}`;
  if (value instanceof Followed) return describeFollowed(value) as string;
  return outside(() => withoutZeroSigns(inspect(value))).replaceAll("\n", " ");
}

export function thrownText(thrown: unknown): string {
  return `throws ${thrown instanceof Error ? `${thrown.name}`.replaceAll("\n", " ") : "Uncaught"}`;
}

/** A long outcome keeps its start and a hash of the whole, so that memory grows only with the inputs. */
export function shortened(text: string): string {
  if (text.length <= MAX_OUTCOME_LENGTH) return text;
  let [first, second] = [1, 2];
  for (let index = 0; index < text.length; index++) {
    first = mix(first + text.charCodeAt(index));
    second = mix(second ^ first);
  }
  const hash = [first, second].map((bits) => (bits >>> 0).toString(36)).join("");
  // Joined, since a slice would keep the whole text alive.
  return [text.slice(0, MAX_OUTCOME_LENGTH - 20), `… (${hash})`].join("");
}
