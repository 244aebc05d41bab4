import { runInNewContext } from "node:vm";
import { bundleLibrary } from "../../runner/node/bundle-realm.ts";
import { createDecimalType } from "../../runtime/decimal/create-decimal.ts";
import { DEFAULT_MODEL, MODELS } from "../../runtime/models/registry.ts";
import { DecimalValue, sourceOf, SUBJECTS, Throws, type Subject } from "./suite/case.ts";
import { failingCases } from "./suite/run-cases.ts";
import { isDeparture, SUITE, type SuiteCase } from "./suite/suite.ts";

/** A link carries this many cases, to keep the page within its budget. */
const CASES_IN_A_LINK = 4;

export interface Tally {
  readonly passed: number;
  readonly total: number;
}

export interface Score {
  /** On the cases that the draft's steps pass. */
  readonly draft: Tally;
  readonly departures: Tally;
}

export interface SubjectScore extends Score {
  readonly subject: Subject;
  /** A few of the failing cases, of as many kinds as there are. */
  readonly samples: readonly SuiteCase[];
}

// The very script that a program gets when it imports the polyfill.
const polyfill = await bundleLibrary("proposal-decimal/src/Decimal.mjs");

const failing = new Set(
  failingCases(SUITE, (script) => runInNewContext(`const { Decimal } = ${polyfill}\n${script}`)),
);

function scoreOf(cases: readonly SuiteCase[]): Score {
  const tally = (some: SuiteCase[]): Tally => ({
    passed: some.filter((each) => !failing.has(each)).length,
    total: some.length,
  });
  return {
    draft: tally(cases.filter((each) => !isDeparture(each))),
    departures: tally(cases.filter(isDeparture)),
  };
}

/** Takes the shortest case of each kind in turn, those of the draft before the departures. */
function samplesOf(cases: readonly SuiteCase[]): SuiteCase[] {
  const byLength = cases.toSorted((a, b) => a.expression.length - b.expression.length);
  const kinds = Map.groupBy(byLength, (each) => `${each.topic} ${isDeparture(each)}`);
  return [...kinds.values()]
    .flatMap((kind) => kind.map((each, turn) => ({ each, turn })))
    .sort((a, b) => a.turn - b.turn || Number(isDeparture(a.each)) - Number(isDeparture(b.each)))
    .slice(0, CASES_IN_A_LINK)
    .map(({ each }) => each);
}

export const TOTAL_SCORE = scoreOf(SUITE);

export const SUBJECT_SCORES: SubjectScore[] = SUBJECTS.map((subject) => {
  const cases = SUITE.filter((each) => each.subject === subject);
  const samples = samplesOf(cases.filter((each) => failing.has(each)));
  return { subject, ...scoreOf(cases), samples };
});

const SiteDecimal = createDecimalType(MODELS[DEFAULT_MODEL]).Decimal;

function claimOf({ expected }: SuiteCase): string {
  if (expected instanceof Throws) return `throws ${expected.name}`;
  if (!(expected instanceof DecimalValue)) return `=> ${sourceOf(expected)}`;
  // A claim is compared as text, so it spells the value as the site would.
  return `=> Decimal(${new SiteDecimal(expected.text)})`;
}

/** A program that runs each case on the polyfill, and then on this site with the suite's answer. */
export function failureProgram(cases: readonly SuiteCase[]): string {
  const pairs = cases.map((each) => {
    const remark = isDeparture(each) ? "// The suite departs from the draft's steps here.\n" : "";
    const onPolyfill = each.expression.replaceAll("Decimal", "Polyfill");
    return `${remark}${onPolyfill};\n${each.expression}; // ${claimOf(each)}`;
  });
  const opening = `import { Decimal as Polyfill } from "proposal-decimal";
// Each pair has the polyfill's result, and then the one that the suite expects.`;
  return [opening, ...pairs].join("\n\n");
}
