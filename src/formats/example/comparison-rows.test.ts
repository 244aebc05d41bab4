import { expect, test } from "vitest";
import { runSource } from "../../runner/testing/run-source.ts";
import { cellText, comparisonRows, isSameCell } from "./comparison-rows.ts";

async function rowsOf(source, models) {
  const runs = await Promise.all(models.map((model) => runSource(source, { model })));
  const comparison = runs.map(({ transcript }, index) => ({ model: models[index], transcript }));
  return comparisonRows(runs[0].program, comparison).map(({ cells }) => cells);
}

test("a call that throws under one model shifts none of the console's later entries", async () => {
  const source = 'console.log("%.1f", 1m / 3m);\nconsole.log("next");';
  const rows = await rowsOf(source, ["decimal128", "bigdecimal"]);
  expect(rows.map((cells) => cells.map(cellText))).toEqual([
    ["", "RangeError"],
    ["0.3", ""],
    ["next", "next"],
  ]);
});

test("a difference far down a long table still shows", async () => {
  const rows = await rowsOf("console.table([...Array(500).fill(1m), 1.0m]);", [
    "decimal128",
    "cohorts",
  ]);
  expect(rows.length).toBeLessThan(200);
  expect(rows.filter((cells) => !isSameCell(...cells))).toEqual([rows.at(-1)]);
});

test("a hint stands under no model's name", async () => {
  const source = "new Decimal(1).divide(new Decimal(8), { maximumFractionDigits: 2 });";
  const rows = await rowsOf(source, ["decimal128", "bigdecimal"]);
  expect(rows.map((cells) => cells.map(cellText))).toEqual([["Decimal(0.125)", "Decimal(0.12)"]]);
});

test("an empty cell says whether its statement succeeded, timed out or never ran", async () => {
  const source = `const third = 1m / 3m;
    String(1.0m) === "1.0" ? (() => { for (;;); })() : 1;
    if (third) console.log("end");`;
  const models = ["decimal128", "cohorts", "bigdecimal"];
  const runs = await Promise.all(models.map((model) => runSource(source, { model, seconds: 1 })));
  const comparison = runs.map(({ transcript }, index) => ({ model: models[index], transcript }));
  expect(comparisonRows(runs[0].program, comparison).map(({ absences }) => absences)).toEqual([
    ["succeeded", "succeeded", undefined],
    [undefined, "timed out", "never ran"],
    [undefined, "never ran", "never ran"],
    ["finished", undefined, "ended on line 1"],
  ]);
});
