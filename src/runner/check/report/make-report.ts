import { JUDGED_WAYS, type JudgedWay } from "../../../runtime/check/followed.ts";
import type { Program } from "../../program.ts";
import type { Transcript } from "../../transcript.ts";
import type { Counts, JudgedNote, SweptNote, Verdict, WayRecord } from "../notes.ts";
import { whyNotChecked } from "./explain.ts";
import { findingOf, isSerious, isUnchecked, isWrong } from "./findings.ts";
import { withLines } from "./report-text.ts";
import type { Report, Sentence, SweepReport } from "./report.ts";
import { lineOfSweep, sweepReport } from "./sweep-report.ts";
import { counted, figure, plainText, say } from "./words.ts";

/** What the three ways came to. */
export interface Evidence {
  /** That of Numbers, with the limit that stopped another way. */
  readonly transcript: Transcript;
  readonly numbers: WayRecord;
  readonly judged: readonly JudgedNote[];
  /** In the order of the sweeps in `numbers`. */
  readonly swept: readonly (SweptNote | undefined)[];
}

interface Judged {
  readonly subject: string;
  readonly verdict: Verdict;
}

const MAX_FINDINGS = 20;
const MAX_REASONS = 8;
const NO_OUTPUT =
  "The program shows no result and prints nothing. Add a call with real numbers, on a line of its own.";

export function makeReport(program: Program, evidence: Evidence): Report {
  const { numbers, swept, transcript } = evidence;
  const unfinished = program.statements[transcript.completed];
  const outputs = judgedOutputs(program, evidence);
  const sweeps = numbers.sweeps.map((sweep, index) => sweepReport(program, sweep, swept[index]));
  const wrong = outputs.filter(({ verdict }) => isWrong(verdict));
  const serious = wrong.filter(({ verdict }) => JUDGED_WAYS.some((way) => isSerious(verdict, way)));
  // Noise must not crowd out what matters.
  const listed = new Set([...new Set([...serious, ...wrong])].slice(0, MAX_FINDINGS));

  const doubts = [
    ...outputs.filter(({ verdict }) => isUnchecked(verdict)),
    ...numbers.sweeps.flatMap((sweep, index): Judged[] => {
      const line = lineOfSweep(program, sweep, swept[index]);
      if (!swept[index]) return [{ subject: `The sweep on line ${line}`, verdict: UNFINISHED }];
      const first = swept[index].examples.find(isUnchecked);
      if (!first) return [];
      return [
        {
          subject: `The sweep on line ${line}, first at ${first.inputs.join(", ")}`,
          verdict: first,
        },
      ];
    }),
  ];

  const isWrongOutright = (way: JudgedWay, count: keyof Counts): boolean =>
    serious.some(({ verdict }) => isSerious(verdict, way)) ||
    swept.some((sweep) => sweep && (sweep.counts[count] ?? 0) > sweep.noise[way]);
  const outright = {
    numbers: isWrongOutright("numbers", "wrongInNumbers"),
    decimal: isWrongOutright("decimal", "wrongInDecimal"),
  };
  const tally = tallyOf(outputs, sweeps);
  return withLines({
    ...headlineOf(tally, outright, unfinished !== undefined),
    summary:
      tally.tried === 0
        ? unfinished
          ? ""
          : NO_OUTPUT
        : summaryOf(tallyOf(outputs, []), tally, sweeps.length > 0),
    findings: wrong.flatMap((each) =>
      listed.has(each) ? findingOf(program, each.subject, each.verdict) : [],
    ),
    unlisted: wrong.length - listed.size,
    sweeps,
    notChecked: [
      ...reasonsOf(program, doubts),
      ...(unfinished ? [[`From line ${unfinished.position.line} on: the run ended there.`]] : []),
    ],
  });
}

/** The report on a program that the check does not run at all. */
export function refusal(reason: string): Report {
  const nothing = { findings: [], unlisted: 0, sweeps: [], notChecked: [] };
  return withLines({
    verdict: "not-checked",
    headline: "Nothing was checked",
    summary: reason,
    ...nothing,
  });
}

const NOT_REACHED = { text: "", status: "not-checked" } as const;
const UNFINISHED: Verdict = {
  right: "",
  numbers: NOT_REACHED,
  decimal: NOT_REACHED,
  doubt: { reason: "unfinished" },
};

function judgedOutputs({ statements, check }: Program, { numbers, judged }: Evidence): Judged[] {
  const length = Math.max(numbers.statements.length, judged.length);
  const sweepStarts = new Set(check?.sweeps.flatMap(({ call, isBare }) => (isBare ? call[0] : [])));
  return Array.from({ length }, (_, index): Judged[] => {
    const statement = statements[index];
    const own = numbers.statements[index]?.outputs ?? [];
    const verdicts = judged[index]?.verdicts ?? own.map(({ role }) => ({ ...UNFINISHED, role }));
    const logs = verdicts.filter(({ role }) => role === "log").length;
    const when = statement ? `while line ${statement.position.line} ran` : "after the last line";
    return verdicts.flatMap((verdict, ordinal) => {
      const isCounts = verdict.role === "result" && statement && sweepStarts.has(statement.start);
      const which = logs > 1 ? `Console line ${ordinal + 1}` : "Console";
      const subject =
        verdict.role === "log" ? `${which}, ${when}` : `Line ${statement?.position.line}`;
      return isCounts ? [] : { subject, verdict };
    });
  }).flat();
}

interface Tally {
  readonly tried: number;
  /** Those on which at least one way got a verdict. */
  readonly compared: number;
  readonly numbers: number;
  readonly decimal: number;
  readonly notChecked: number;
}

function tallyOf(outputs: readonly Judged[], sweeps: readonly SweepReport[]): Tally {
  const count = (test: (verdict: Verdict) => boolean, key: keyof Counts): number =>
    outputs.filter(({ verdict }) => test(verdict)).length +
    sweeps.reduce((sum, { counts }) => sum + (counts[key] ?? 0), 0);
  return {
    tried: count(() => true, "tried"),
    compared: outputs.filter(({ verdict }) =>
      JUDGED_WAYS.some((way) => verdict[way].status !== "not-checked"),
    ).length,
    numbers: count(({ numbers }) => numbers.status === "wrong", "wrongInNumbers"),
    decimal: count(({ decimal }) => decimal.status === "wrong", "wrongInDecimal"),
    notChecked: count(isUnchecked, "notChecked"),
  };
}

function headlineOf(
  tally: Tally,
  outright: Record<JudgedWay, boolean>,
  isUnfinished: boolean,
): Pick<Report, "verdict" | "headline"> {
  const { tried, numbers, decimal, notChecked } = tally;
  if (numbers + decimal === 0) {
    if (notChecked === tried) return { verdict: "not-checked", headline: "Nothing was checked" };
    const limit = notChecked > 0 || isUnfinished ? " in what could be checked" : "";
    return { verdict: "right", headline: `No difference found${limit}` };
  }
  const [inNumbers, inDecimal] = JUDGED_WAYS.map((way) => {
    if (tally[way] > 0) return outright[way] ? "wrong here" : "off in the last digits";
    return notChecked > 0 ? "right where checked" : "right";
  });
  return {
    verdict: outright.numbers || outright.decimal ? "wrong" : "noise",
    headline:
      inNumbers === inDecimal
        ? `Numbers and Decimal are both ${inNumbers}`
        : `Numbers are ${inNumbers}, and Decimal is ${inDecimal}`,
  };
}

function summaryOf(outputs: Tally, all: Tally, hasSweeps: boolean): string {
  const { tried, compared, numbers, decimal } = outputs;
  const isClean = all.numbers + all.decimal === 0 && all.notChecked < all.tried;
  const caveat = isClean ? " Only these inputs were tried, and others may still go wrong." : "";
  if (compared === 0) return caveat.trim();
  const results = (compared < tried ? `${figure(compared)} of ` : "") + counted(tried, "result");
  const some = (count: number): string => (count === 0 ? "none" : figure(count));
  const outcome =
    numbers + decimal > 0
      ? `Numbers are wrong for ${some(numbers)}, and Decimal for ${some(decimal)}.`
      : "Numbers and Decimal are both right.";
  return hasSweeps
    ? `Compared ${results} outside the sweeps with exact arithmetic. There, ${outcome}${caveat}`
    : `Compared ${results} with exact arithmetic. ${outcome}${caveat}`;
}

/** Each reason once, with the first output that it holds for. */
function reasonsOf(program: Program, doubts: readonly Judged[]): Sentence[] {
  const groups = Map.groupBy(doubts, ({ verdict }) =>
    plainText(whyNotChecked(program, verdict.doubt)),
  );
  const reasons = [...groups.values()].map((group) => {
    const { subject, verdict } = group[0] as Judged;
    const more = group.length > 1 ? ` (and in ${counted(group.length - 1, "other place")})` : "";
    return say`${[subject + more]}: ${whyNotChecked(program, verdict.doubt)}`;
  });
  const others = reasons.length - MAX_REASONS;
  return others > 0
    ? [...reasons.slice(0, MAX_REASONS), [`The list leaves out ${counted(others, "more reason")}.`]]
    : reasons;
}
