import type { Program } from "../../program.ts";
import type { Counts, SweepNote, SweptNote } from "../notes.ts";
import { findingOf, isWrong } from "./findings.ts";
import { lineAfter, type Insertion } from "./insertion.ts";
import type { SweepReport } from "./report.ts";
import { counted, figure, placeOf } from "./words.ts";

/** The counts of a sweep. One that the exact way did not finish is not checked at all. */
export function countsOf(sweep: SweepNote, swept: SweptNote | undefined): Counts {
  const tried = sweep.turns.length;
  return swept?.counts ?? { tried, wrongInNumbers: 0, wrongInDecimal: 0, notChecked: tried };
}

export function lineOfSweep(program: Program, sweep: SweepNote, swept?: SweptNote): number {
  if (swept) return placeOf(program, swept.site).line;
  return (program.statements[sweep.statement] ?? program.statements.at(-1))?.position.line ?? 1;
}

export function sweepReport(
  program: Program,
  sweep: SweepNote,
  swept: SweptNote | undefined,
): SweepReport {
  const counts = countsOf(sweep, swept);
  return {
    line: lineOfSweep(program, sweep, swept),
    ranges: sweep.ranges,
    counts,
    summary: summaryOf(counts, swept?.noise),
    spread: swept?.spread ?? { numbers: [0], decimal: [0], notChecked: [counts.tried] },
    findings: (swept?.examples ?? []).filter(isWrong).map((example) => {
      const { inputs } = example;
      const subject = `${inputs.length > 1 ? "Inputs" : "Input"} ${inputs.join(", ")}`;
      return {
        ...findingOf(program, subject, example),
        inputs: inputs.join(", "),
        singleCase: singleCase(program, swept as SweptNote, inputs),
      };
    }),
  };
}

function summaryOf(
  { tried, wrongInNumbers, wrongInDecimal, notChecked = 0 }: Counts,
  noise = { numbers: 0, decimal: 0 },
): string {
  const inputs = counted(tried, "input");
  if (notChecked === tried) return `None of the ${inputs} could be checked.`;
  const rest = notChecked > 0 ? ` The check could not judge ${figure(notChecked)}.` : "";
  if (wrongInNumbers + wrongInDecimal === 0) {
    const all = notChecked > 0 ? `${figure(tried - notChecked)} of` : tried > 1 ? "all" : "its";
    return `Numbers and Decimal are both right for ${all} ${inputs}.${rest}`;
  }
  const some = (count: number): string => (count === 0 ? "none" : figure(count));
  const share = (part: number, whole: number, name: string): string[] =>
    part === 0 ? [] : [`${part === whole ? "all" : figure(part)} of those in ${name}`];
  const shares = [
    ...share(noise.numbers, wrongInNumbers, "Numbers"),
    ...share(noise.decimal, wrongInDecimal, "Decimal"),
  ];
  const aboutNoise =
    shares.length > 0 ? ` Only the last digits are off for ${shares.join(", and ")}.` : "";
  return (
    `Of ${inputs}, Numbers are wrong for ${some(wrongInNumbers)}, ` +
    `and Decimal for ${some(wrongInDecimal)}.${aboutNoise}${rest}`
  );
}

/** The call of a sweep's function on one input: on a line of its own, or else where the sweep is. */
function singleCase(
  program: Program,
  swept: SweptNote,
  inputs: readonly string[],
): Insertion | undefined {
  const { source, statements, check } = program;
  const [start] = placeOf(program, swept.site).span;
  const sweep = check?.sweeps.find(({ call }) => call[0] === start);
  if (!sweep) return undefined;
  const subject = source.slice(...sweep.subject);
  const call = `${/^[\w$.]+$/.test(subject) ? subject : `(${subject})`}(${inputs.join(", ")})`;
  if (sweep.isBare)
    return lineAfter(source, statements[swept.statement]?.end ?? source.length, `${call};`);
  return [
    { at: start, text: `(console.log(${call}), ` },
    { at: sweep.call[1], text: ")" },
  ];
}
