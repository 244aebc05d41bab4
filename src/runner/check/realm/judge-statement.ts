import type { JudgedWay } from "../../../runtime/check/followed.ts";
import {
  ENDS,
  NEVER_ENDS,
  NOTHING,
  type JudgedNote,
  type Output,
  type StatementNote,
  type Verdict,
} from "../notes.ts";
import { rule, verdictOf, type ExactOutput } from "./judge.ts";
import type { Evidence } from "./notebook.ts";

export interface ExactStatement {
  readonly outputs: readonly (ExactOutput & Output)[];
  /** `stopped` is by the check, in a loop, and `full` at the limit on output. */
  readonly ending: "ended" | "stopped" | "full";
  /** All that happened in it, for an output that only another way has. */
  readonly evidence: Evidence;
}

type Others = Record<JudgedWay, StatementNote | undefined>;

/** Pairs each output of a statement with those of the other two ways, and judges them. */
export function judgeStatement(exact: ExactStatement, others: Others): JudgedNote["verdicts"] {
  const { outputs, ending, evidence } = exact;
  const areStopped = Object.values(others).map(
    (note) => note !== undefined && note.turns === undefined,
  );
  const areAllFull = ending === "full" && areStopped.every(Boolean);
  if (!areAllFull && (ending !== "ended" || areStopped.includes(true)))
    return [judgeEnding(exact, others)];

  return (["log", "result"] as const).flatMap((role) => {
    const own = outputs.filter((output) => output.role === role);
    const textsIn = (way: JudgedWay): string[] | undefined => {
      const texts = others[way]?.outputs.flatMap((each) => (each.role === role ? each.text : []));
      return areAllFull ? texts?.slice(0, own.length) : texts && aligned(texts, own, way);
    };
    const [numbers, decimal] = [textsIn("numbers"), textsIn("decimal")];
    const length = Math.max(own.length, numbers?.length ?? 0, decimal?.length ?? 0);

    return Array.from({ length }, (_, index) => {
      const output = own[index] ?? { text: NOTHING, shown: [], evidence };
      const given = {
        numbers: numbers && (numbers[index] ?? NOTHING),
        decimal: decimal && (decimal[index] ?? NOTHING),
      };
      // A line that is missing was lost to a branch, which may have come after it.
      const ruleOn = (way: JudgedWay): ReturnType<typeof rule> =>
        rule(
          way,
          given[way] === NOTHING ? { ...output, evidence: wider(output, evidence) } : output,
          given[way],
        );
      const rulings = { numbers: ruleOn("numbers"), decimal: ruleOn("decimal") };
      const verdict = verdictOf(output, given, rulings);
      return { role, ...(role === "result" ? withUndefined(verdict) : verdict) };
    }).filter(({ right, numbers, decimal }) => !isSameError(right, numbers.text, decimal.text));
  });
}

/** Where some way does not end, that is the one finding, whatever it printed on the way. */
function judgeEnding(
  { ending, evidence }: ExactStatement,
  others: Others,
): JudgedNote["verdicts"][number] {
  const output = { text: ending === "ended" ? ENDS : NEVER_ENDS, shown: [], evidence };
  const textOf = (note: StatementNote | undefined): string | undefined =>
    note && (note.turns === undefined ? NEVER_ENDS : ENDS);
  const given = { numbers: textOf(others.numbers), decimal: textOf(others.decimal) };
  const rulings = {
    numbers: rule("numbers", output, given.numbers),
    decimal: rule("decimal", output, given.decimal),
  };
  return { role: "result", ...verdictOf(output, given, rulings) };
}

/** A statement that shows no result gave `undefined`. */
function withUndefined({ right, numbers, decimal, doubt }: Verdict): Verdict {
  const named = (text: string): string => (text === NOTHING ? "undefined" : text);
  return {
    right: named(right),
    numbers: { ...numbers, text: named(numbers.text) },
    decimal: { ...decimal, text: named(decimal.text) },
    doubt,
  };
}

function wider({ evidence }: ExactOutput, whole: Evidence): Evidence {
  return { ...evidence, causes: [...evidence.causes, ...whole.causes] };
}

/** An error that every way throws says nothing about numbers. */
function isSameError(right: string, ...texts: string[]): boolean {
  return right.startsWith("throws ") && texts.every((text) => text === right);
}

/**
 * Where a way printed more lines or fewer, the lines that end both alike stay paired. Its extra
 * lines move to the end, and those that it lacks are marked.
 */
function aligned(texts: string[], own: readonly ExactOutput[], way: JudgedWay): string[] {
  const surplus = texts.length - own.length;
  if (surplus === 0) return texts;
  let tail = 0;
  for (const most = Math.min(texts.length, own.length); tail < most; tail++) {
    const output = own.at(-1 - tail) as ExactOutput;
    if (rule(way, output, texts.at(-1 - tail)).status !== "right") break;
  }
  const [head, end] = [texts.slice(0, texts.length - tail), texts.slice(texts.length - tail)];
  if (surplus < 0) return [...head, ...Array.from({ length: -surplus }, () => NOTHING), ...end];
  return [...head.slice(0, -surplus), ...end, ...head.slice(-surplus)];
}
