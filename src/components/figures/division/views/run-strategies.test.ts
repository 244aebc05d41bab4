import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { readPage } from "../../../../build/read-page.ts";
import { compile } from "../../../../runner/compile/compile.ts";
import { runInNode } from "../../../../runner/node/run-in-node.ts";
import { runStrategies, type StrategyRunner } from "./run-strategies.ts";
import { STRATEGIES } from "./strategies.ts";
import { drawTable } from "./table.ts";

vi.setConfig({ testTimeout: 30_000 });

const file = "src/content/docs/debates/division.mdx";
const page = readFileSync(file, "utf8");
const { fences } = readPage(file, page);

function runnerWith(edits: Record<string, string> = {}): StrategyRunner {
  return {
    async code(id) {
      const fence = fences.find((each) => each.id === id);
      if (!fence) throw new Error(`The page has no example "${id}".`);
      const { program } = compile(edits[id] ?? fence.source);
      return { program, model: fence.model, isEdited: id in edits };
    },
    run: vi.fn(runInNode),
  };
}

async function answersTo(a: string, b: string, runner = runnerWith()) {
  const answers = await runStrategies(STRATEGIES, { a: `"${a}"`, b: `"${b}"`, places: 2 }, runner);
  return Object.fromEntries(
    [...answers].map(([{ section }, answer]) => [
      section,
      "values" in answer ? answer.values.join(" ") : answer.problem,
    ]),
  );
}

test("every row links to a heading of the page", () => {
  for (const { section } of STRATEGIES) expect(page).toContain(`{#${section}}`);
});

test("every strategy divides a negative value, in two runs between them", async () => {
  const runner = runnerWith();
  expect(await answersTo("-20.000", "3", runner)).toEqual({
    decimal128: `-6.${"6".repeat(32)}7`,
    explicit: "-6.67",
    "fixed-default": `-6.${"6".repeat(19)}7`,
    "sum-of-scales": "-6.667",
    "ten-places": "-6.6666666667",
    "significant-figures": "-6.67",
    exact: "-6.6666666667",
    divmod: "-6.66 -0.02",
    partition: "-6.66 -6.67 -6.67",
    rationals: "-20 3",
    directive: "-6.66",
    block: "-6.67",
    type: "-6.67",
    global: "-7",
  });
  expect(runner.run).toHaveBeenCalledTimes(2);
});

test("a quotient just past a tie is rounded once", async () => {
  expect(await answersTo("1", `-7.${"9".repeat(40)}`)).toMatchObject({
    explicit: "-0.13",
    block: "-0.13",
    type: "-0.13",
    rationals: `-1${"0".repeat(40)} 7${"9".repeat(40)}`,
  });
});

test("an edit changes its own row, and a broken one spoils no other", async () => {
  const runner = runnerWith({
    "divide-default": "const divideByDefault = (a, b) => a / b + 1m;",
    "divide-ten": "function (",
    "divide-exact": "",
  });
  expect(await answersTo("1", "4", runner)).toMatchObject({
    "fixed-default": "1.25",
    "ten-places": "Its example has a syntax error.",
    exact: expect.stringContaining("ReferenceError"),
    explicit: "0.25",
  });
});

test("dividing by zero gives an infinity in the draft, and a reason in every other row", async () => {
  const table = String(await drawTable({ dividend: "1", divisor: "0", places: "2" }, runnerWith()));
  expect(table).toContain(">Infinity<");
  expect(table.match(/class="problem"/g)).toHaveLength(STRATEGIES.length - 1);
});

test("an operand too long to draw is refused before anything runs", async () => {
  const drawing = drawTable({ dividend: "1", divisor: "1e-9999", places: "2" }, runnerWith());
  await expect(drawing).rejects.toThrow("The divisor can have 60 digits");
});
