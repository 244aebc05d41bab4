import { expect, test } from "vitest";
import { runSource } from "../../runner/testing/run-source.ts";
import { entryText, outcomesByStatement } from "../../runner/transcript.ts";
import { failureProgram, SUBJECT_SCORES } from "./polyfill-score.ts";

const scoreOf = (name) => SUBJECT_SCORES.find(({ subject }) => subject === name);

test("the score has the faults that the polyfill's own pull requests describe", () => {
  const expressions = (name) => scoreOf(name).samples.map(({ expression }) => expression);
  expect(expressions("lessThan")).toContain('new Decimal("-1").lessThan(new Decimal("-2"))');
  expect(expressions("subtract")).toContain('new Decimal("0").subtract(new Decimal("0"))');
  // Its issue 119 says that equals is not affected.
  const { draft, samples } = scoreOf("equals");
  expect([draft.passed, samples]).toEqual([draft.total, []]);
});

test.for(SUBJECT_SCORES.filter(({ samples }) => samples.length > 0))(
  "the program for $subject meets its claims, and shows that the polyfill differs",
  async ({ samples }) => {
    const { transcript, problems } = await runSource(failureProgram(samples));
    const shown = [...outcomesByStatement(transcript)].reduce(
      (texts, [index, entry]) =>
        texts.with(index - 1, entry.kind === "error" ? entry.name : entryText(entry)),
      Array(samples.length * 2).fill("undefined"),
    );
    for (const [index, { expression }] of samples.entries()) {
      const [polyfill, site] = shown.slice(index * 2);
      expect(polyfill.replace("proposal-decimal", "Decimal"), expression).not.toBe(site);
    }
    // The polyfill's lines have no claims, so one that throws is the only problem allowed.
    const lines = failureProgram(samples).split("\n");
    expect(problems.filter(({ line }) => !lines[line - 1].includes("Polyfill"))).toEqual([]);
  },
);
