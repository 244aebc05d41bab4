import { draftUrl, PROPOSALS } from "../../../data/proposals.ts";
import { DEPARTURES, notePath } from "../../../runtime/departures/register.ts";
import { DecimalValue, sourceOf, Throws, TOPICS, type Case, type Subject } from "./case.ts";
import { clauseOf, isDeparture, type SuiteCase } from "./suite.ts";

/** The full address of a path within the site. */
export type UrlOf = (path: string) => string;

const NOTICE = "// Copyright (C) 2026 The decimal-explainer authors. MIT licence: see LICENSE.\n";

/** The one file that the suite adds to test262's harness. */
export const HELPERS = `/*---
description: Checks a Decimal without the steps that write its digits, which have slips.
defines: [assertDecimal]
---*/

function assertDecimal(actual, expected, message) {
  assert.sameValue(actual instanceof Decimal, true, message + " is a Decimal");
  message += " is " + expected;
  if (expected === "NaN") {
    assert.sameValue(actual.isNaN(), true, message);
  } else if (expected === "0" || expected === "-0") {
    // The two zeros are equal, and only their strings tell them apart.
    assert.sameValue(actual.toString(), expected, message);
  } else {
    assert.sameValue(actual.equals(new Decimal(expected)), true, message);
  }
}
`;

/** One case as a statement of test262. */
export function assertionOf({ expression, expected }: Case): string {
  const message = `'${expression}'`;
  if (expected instanceof Throws) {
    return `assert.throws(${expected.name}, () => ${expression}, ${message});`;
  }
  return expected instanceof DecimalValue
    ? `assertDecimal(${expression}, "${expected.text}", ${message});`
    : `assert.sameValue(${expression}, ${sourceOf(expected)}, ${message});`;
}

function folderOf(subject: Subject): string {
  if (subject === "Decimal") return "Decimal/constructor";
  return /^[A-Z]/.test(subject) ? `Decimal/to-${subject}` : `Decimal/prototype/${subject}`;
}

function pathOf(each: SuiteCase): string {
  const folder = folderOf(each.subject);
  if (!isDeparture(each)) return `test/built-ins/${folder}/${each.topic}.js`;
  const isChoice = each.departures.some((id) => DEPARTURES[id].kind === "choice");
  const kind = isChoice ? "choices" : "slips";
  return `test/staging/decimal-departures/${kind}/${folder}/${each.topic}.js`;
}

function departureLines(cases: readonly SuiteCase[], urlOf: UrlOf): string[] {
  const ids = new Set(cases.flatMap(({ departures }) => departures));
  return [
    "The draft's steps FAIL every assertion here. Each rests on a departure from them:",
    ...[...ids].flatMap((id) => {
      const departure = DEPARTURES[id];
      return [
        "",
        `${departure.step} (a ${departure.kind}): ${departure.steps}`,
        `Expected instead: ${departure.site}`,
        urlOf(notePath(departure)),
      ];
    }),
  ];
}

function testOf(cases: readonly [SuiteCase, ...SuiteCase[]], urlOf: UrlOf): string {
  const [first] = cases;
  const info = [
    `The draft: ${draftUrl(PROPOSALS.decimal, "spec.emu")}`,
    ...(isDeparture(first) ? ["", ...departureLines(cases, urlOf)] : []),
  ];
  const summary = isDeparture(first) ? "departs from the draft's steps" : TOPICS[first.topic];
  const usesHelper = cases.some(({ expected }) => expected instanceof DecimalValue);
  return [
    NOTICE,
    "/*---",
    `esid: ${clauseOf(first.subject)}`,
    `description: ${first.subject} ${summary}`,
    "info: |",
    ...info.map((line) => `  ${line}`.trimEnd()),
    ...(usesHelper ? ["includes: [decimalHelpers.js]"] : []),
    "features: [Decimal]",
    "---*/",
    "",
    ...cases.map(assertionOf),
    "",
  ].join("\n");
}

/** The files to lay over a checkout of test262, by their paths. */
export function test262Files(cases: readonly SuiteCase[], urlOf: UrlOf): Record<string, string> {
  const tests = [...Map.groupBy(cases, pathOf)].map(([path, group]) => [
    path,
    testOf(group as [SuiteCase, ...SuiteCase[]], urlOf),
  ]);
  return { "harness/decimalHelpers.js": `${NOTICE}\n${HELPERS}`, ...Object.fromEntries(tests) };
}
