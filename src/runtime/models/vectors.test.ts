import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { MODELS } from "./registry.ts";
import { performer } from "./testing/perform.ts";

// scripts/make-vectors.py writes these. VECTORS_DIR points at a larger set, for a long run.
const folder = process.env.VECTORS_DIR ?? join(import.meta.dirname, "testing/vectors");

function readVector(line) {
  const [operation, left, right, where, expected] = line
    .split(" ")
    .map((part) => (part === "_" ? undefined : part));
  const [, kind, count, roundingMode] = /^([fs])(\d+):(\w+)$/.exec(where ?? "") ?? [];
  const precision = kind && {
    [kind === "f" ? "fractionDigits" : "significantDigits"]: Number(count),
    roundingMode,
  };
  return { line, operation, left, right, precision, expected };
}

describe.each(Object.entries(MODELS))("%s agrees with Python", (id, model) => {
  const perform = performer(model);
  const vectors = readFileSync(join(folder, `${id}.txt`), "utf8")
    .trim()
    .split("\n")
    .map(readVector);

  function outcome({ operation, left, right, precision }) {
    try {
      return String(perform(operation, left, right, precision));
    } catch (error) {
      return error.name;
    }
  }

  it.each([...Map.groupBy(vectors, (vector) => vector.operation)])("on %s", (_, group) => {
    const wrong = group.filter((vector) => outcome(vector) !== vector.expected);
    expect(wrong.slice(0, 5).map((vector) => `${vector.line}, but got ${outcome(vector)}`)).toEqual(
      [],
    );
  });
});
