import { escapeInvisible } from "../../../runtime/display/invisible.ts";
import type { Finding, Report, SweepReport } from "./report.ts";
import { counted, plainText } from "./words.ts";

export const STATUS_WORDS = {
  right: "right",
  wrong: "wrong",
  "not-checked": "not checked",
} as const;

export function rangesText({ ranges }: SweepReport): string {
  return ranges.map(([from, to, step]) => `${from} to ${to} by ${step}`).join(", and ");
}

export function unlistedText(count: number): string {
  return `${counted(count, "more wrong result")} ${count === 1 ? "is" : "are"} not listed.`;
}

/** Adds the report as text, which the command prints, a snapshot keeps and a citation quotes. */
export function withLines(report: Omit<Report, "lines">): Report {
  const { headline, summary, findings, unlisted, sweeps, notChecked } = report;
  const lines = [
    `Number check: ${headline}. ${summary}`.trim(),
    ...findings.flatMap((finding) => findingLines(finding)),
    ...(unlisted > 0 ? [unlistedText(unlisted)] : []),
    ...sweeps.flatMap((sweep) => [
      `The sweep on line ${sweep.line}, of ${rangesText(sweep)}. ${sweep.summary}`,
      ...sweep.findings
        .flatMap((finding, index) => findingLines(finding, sweep.findings[index - 1]))
        .map((line) => `  ${line}`),
    ]),
    ...notChecked.map((reason) => `Not checked. ${plainText(reason)}`),
  ];
  return { ...report, lines: lines.map(escapeInvisible) };
}

/** Whether a finding's advice would only repeat that of the one before. */
export function repeatsAdvice({ advice }: Finding, previous: Finding | undefined): boolean {
  return (
    previous !== undefined && plainText(previous.advice.sentence) === plainText(advice.sentence)
  );
}

function findingLines(finding: Finding, previous?: Finding): string[] {
  const { subject, title, numbers, right, decimal, explanations, advice } = finding;
  const oneLine = (text: string): string => text.replaceAll("\n", "\\n");
  const details = [
    `Numbers: ${oneLine(numbers.text)} (${STATUS_WORDS[numbers.status]})`,
    `Exact:   ${oneLine(right)}`,
    `Decimal: ${oneLine(decimal.text)} (${STATUS_WORDS[decimal.status]})`,
    ...explanations.map(({ line, sentence }) => `Line ${line}: ${plainText(sentence)}`),
    ...(repeatsAdvice(finding, previous)
      ? []
      : [`${plainText(advice.sentence)} See ${advice.link.path}`]),
  ];
  return [`${subject}: ${title}.`, ...details.map((line) => `  ${line}`)];
}
