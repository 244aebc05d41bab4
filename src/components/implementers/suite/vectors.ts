import { PROPOSALS } from "../../../data/proposals.ts";
import { DEPARTURES, notePath } from "../../../runtime/departures/register.ts";
import { DecimalValue, sourceOf, Throws, type Value } from "./case.ts";
import { clauseOf, isDeparture, type SuiteCase } from "./suite.ts";
import type { UrlOf } from "./test262.ts";

/** A value under the name of its type. Numbers are strings, since JSON has no NaN and no -0. */
function tagged(value: Value): object {
  if (value instanceof DecimalValue) return { decimal: value.text };
  if (value === undefined || value === null) return { [String(value)]: true };
  if (typeof value === "number") return { number: sourceOf(value) };
  if (typeof value === "bigint") return { bigint: String(value) };
  if (typeof value !== "object") return { [typeof value]: value };
  return {
    object: Object.fromEntries(Object.entries(value).map(([key, each]) => [key, tagged(each)])),
  };
}

function vectorOf({ subject, call, expected, departures }: SuiteCase, urlOf: UrlOf): object {
  const notes = new Set(departures.map((id) => urlOf(notePath(DEPARTURES[id]))));
  return {
    clause: clauseOf(subject),
    operation: subject,
    this: call?.receiver,
    arguments: call?.values.map(tagged),
    ...(expected instanceof Throws ? { throws: expected.name } : { result: tagged(expected) }),
    notes: notes.size > 0 ? [...notes] : undefined,
  };
}

/** The cases that are plain calls, as JSON with one on each line. The page describes the format. */
export function vectorsJson(cases: readonly SuiteCase[], urlOf: UrlOf): string {
  const calls = cases.filter(({ call }) => call);
  const list = (some: SuiteCase[]): string =>
    `[\n${some.map((each) => JSON.stringify(vectorOf(each, urlOf))).join(",\n")}\n]`;
  const { repository, commit } = PROPOSALS.decimal;
  return `{
"version": 1,
"draft": ${JSON.stringify({ repository, commit })},
"vectors": ${list(calls.filter((each) => !isDeparture(each)))},
"departures": ${list(calls.filter(isDeparture))}
}
`;
}
