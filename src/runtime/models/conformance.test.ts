import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { normalizeNumeral, parseNumeral } from "../numeral.ts";
import { MODELS } from "./registry.ts";
import { readCases, translate } from "./testing/dectest.ts";
import { performer } from "./testing/perform.ts";

const root = process.env.CONFORMANCE_DIR;
const REQUIRED = ["dqAdd", "dqBase", "dqCompare", "dqDivide", "dqMultiply", "dqQuantize"];
const IEEE_MODELS = ["decimal128", "cohorts"].filter((id) => id in MODELS);

function loadCases() {
  const folder = join(root, "dectest");
  const present = readdirSync(folder).filter((name) => /^dq.*\.decTest$/.test(name));
  const names = new Set([...REQUIRED.map((name) => `${name}.decTest`), ...present]);
  return [...names]
    .flatMap((name) => readCases(readFileSync(join(folder, name), "utf8")))
    .map((source) => ({ id: source.id, ...translate(source) }));
}

/** The sign and digits without trailing zeros, so that -0 still differs from 0. */
function valueOf(text) {
  const numeral = parseNumeral(text);
  return numeral ? JSON.stringify(normalizeNumeral(numeral)) : text;
}

function failures(model, cases) {
  const perform = performer(model);
  return cases.flatMap(({ id, operation, left, right, precision, expected, byValue }) => {
    let actual;
    try {
      actual = String(perform(operation, left, right, precision));
    } catch (error) {
      actual = error.name;
    }
    const same =
      model.keepsTrailingZeros && !byValue
        ? actual.toUpperCase() === expected.toUpperCase()
        : valueOf(actual) === valueOf(expected);
    return same ? [] : [`${id}: expected ${expected}, got ${actual}`];
  });
}

describe.skipIf(!root)("IBM's Decimal128 cases (set CONFORMANCE_DIR to run them)", () => {
  it("mostly apply, and the rest each have a reason", () => {
    const cases = loadCases();
    const skipped = cases.filter(({ skip }) => skip);
    const reasons = [...Map.groupBy(skipped, ({ skip }) => skip)].map(
      ([reason, group]) => `  ${group.length}: ${reason}\n`,
    );
    const applied = cases.length - skipped.length;
    process.stdout.write(
      `decTest: ${applied} of ${cases.length} apply. Skipped:\n${reasons.join("")}`,
    );
    expect(applied).toBeGreaterThan(4000);
  });

  it.each(IEEE_MODELS)("all pass under %s", (id) => {
    const applicable = loadCases().filter(({ skip }) => !skip);
    expect(failures(MODELS[id], applicable)).toEqual([]);
  });
});
