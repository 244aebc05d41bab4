// Says where an error first changed something, and why something was not checked.
import type { JudgedWay } from "../../../runtime/check/followed.ts";
import type { Program } from "../../program.ts";
import type { CauseNote, Reason, Verdict } from "../notes.ts";
import type { Explanation, Sentence } from "./report.ts";
import { placeOf, say } from "./words.ts";

export const WAY_NAMES: Record<JudgedWay, string> = { numbers: "Numbers", decimal: "Decimal" };

export function explain(program: Program, way: JudgedWay, cause: CauseNote): Explanation {
  const { span, line, quote } = placeOf(program, cause.site);
  const { origin } = cause;
  const start = origin && placeOf(program, origin.site);
  const isElsewhere = start && origin.site !== cause.site && cause.kind !== "noise";
  const where = start && start.line !== line ? [` on line ${start.line}`] : [];
  const beginning = isElsewhere
    ? say` The error ${[way === "decimal" ? "first showed" : "began"]} in ${start.quote}${where}.`
    : [];
  // Beside an endless value, a Number that is one step off looks well rounded.
  const isEndless = way === "numbers" && cause.kind === "noise" && /^-?[\d.]+…/.test(cause.right);
  const nearest = isEndless
    ? [` The nearest Number is ${Number(cause.right.replace("…", ""))}.`]
    : [];
  const inWay = way === "decimal" ? ["In Decimal, "] : [];
  return {
    span,
    line,
    sentence: [...inWay, ...whatHappened(cause, quote), ...nearest, ...beginning],
  };
}

function whatHappened(
  { kind, operation, operand, gave, right }: CauseNote,
  quote: string,
): Sentence {
  if (kind === "use")
    return say`A lookup or a built-in got ${[gave]} from ${quote}, where the exact value is ${[right]}.`;
  if (operation === "sort" && operand) {
    return say`${quote} gave ${[operand.got]}, where the exact value is ${[operand.exact]}. So the order changed.`;
  }
  if (kind === "noise" || !operand || operation === "%") {
    return say`${quote} gave ${[gave]}, where the exact value is ${[right]}.`;
  }
  const isOperator = !/^\w/.test(operation) || operation === "test";
  const subject = isOperator ? quote : operation;
  const outcome = kind === "branch" ? `So it was ${gave}.` : `So it gave ${gave}, not ${right}.`;
  const got = operand.isStored
    ? `${operand.exact}, which a Number stores as ${operand.got}`
    : `${operand.got}, where the exact value is ${operand.exact}`;
  return say`${subject} got ${[got]}. ${[outcome]}`;
}

const REASONS: Record<Reason, (code: string) => Sentence> = {
  "no-exact-value": (code) =>
    code
      ? say`the check has no exact value for ${code}.`
      : say`NaN and Infinity have no exact value.`,
  "division-by-zero": (code) => say`${code} divides by zero, which has no exact value.`,
  "too-long": (code) =>
    say`the exact value of ${code} has more digits than the check can hold, or compute within its time.`,
  "not-followed": (code) => say`the check cannot follow the numbers through ${code}.`,
  "cut-text": (code) => say`${code} writes as text a value that has more digits than a Number.`,
  chance: (code) => say`only the last digits differ, and they depend on ${code}.`,
  endless: () => say`the exact run was still looping when the check stopped it.`,
  throws: (error) => say`the function throws ${error} in every way.`,
  "returns-nothing": () => say`the function returns nothing. Is a ${"return"} missing?`,
  promise: () =>
    say`it is a promise, and a sweep does not wait for one. Await it on a line of its own, or sweep the part that is not async.`,
  opaque: () =>
    say`part of the value does not show, such as a private field. Give its numbers or its text instead.`,
  unexplained: () => say`the three runs differ, but no arithmetic accounts for it.`,
  unfinished: () =>
    say`the run in Decimal or the exact one stopped before it got that far, at an error or a limit.`,
};

export function whyNotChecked(program: Program, doubt: Verdict["doubt"]): Sentence {
  const { reason = "unexplained", site, error = "" } = doubt ?? {};
  return REASONS[reason](site === undefined ? error : placeOf(program, site).quote);
}
