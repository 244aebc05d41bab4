import { expect, test } from "vitest";
import { compile } from "../../../runner/compile/compile.ts";
import { LIBRARIES } from "../../../runner/libraries/registry.ts";
import { runSource } from "../../../runner/testing/run-source.ts";
import { benchmarkProgram, CONTENDERS, loopOf, OPERATIONS, setUp } from "./benchmark-programs.ts";

async function resultsOf(name) {
  const dialect = CONTENDERS[name];
  const loops = OPERATIONS.map(
    (operation) => `${loopOf(dialect, operation)}\nconsole.log(results.join());`,
  );
  const { transcript, problems } = await runSource([setUp(dialect), ...loops].join("\n"));
  expect(problems).toEqual([]);
  const logs = transcript.entries.filter(({ kind }) => kind === "log");
  return logs.map(({ values }) => values[0].split(","));
}

test("every library does the same work", async () => {
  const [first, ...others] = await Promise.all(Object.keys(LIBRARIES).map(resultsOf));
  // 100.00 and 658.81. The quotient is Python's, without its trailing zero.
  expect(first.map(([result]) => result)).toEqual([
    "100",
    "758.81",
    "65881",
    "0.151788831377787222416174617871617",
    "100",
    "-1",
    "100",
  ]);
  const [big, bignumber, polyfill] = others;
  expect([big, bignumber]).toEqual([first, first]);
  // The polyfill on npm rounds some ties the wrong way.
  const round = OPERATIONS.indexOf("round");
  expect(polyfill.toSpliced(round, 1)).toEqual(first.toSpliced(round, 1));
});

test.for(Object.keys(CONTENDERS))("nothing of this site's runs in the loops of %s", (name) => {
  const { program } = compile(benchmarkProgram(name));
  for (const operation of OPERATIONS.filter((each) => each !== "parse")) {
    expect(program.code).toContain(`results[i] = ${CONTENDERS[name][operation]};`);
  }
});
