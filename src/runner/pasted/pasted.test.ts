import { expect, test } from "vitest";
import { runSource } from "../testing/run-source.ts";
import { unwrapPasted } from "./unwrap-pasted.ts";

const F = "```";

async function shown(...text) {
  const { code, linesBefore } = unwrapPasted(text.join("\n"));
  const { lines, problems } = await runSource(code);
  expect(problems).toEqual([]);
  return lines.map((line) => line.replace(/\d+/, (number) => Number(number) + linesBefore));
}

test.each(["\n", "\r\n", "\r"])("a text that is one fence leaves its code, with %j", (end) => {
  expect(unwrapPasted(["", `${F}ts live id="a"`, "1;", F, ""].join(end))).toEqual({
    code: "1;",
    linesBefore: 2,
    tag: "ts",
  });
});

test.each([
  ["prose around it", ["Here's the sum:", `${F}js`, "1 + 1", F, "=> isn't it 3?"], ["line 3: 2"]],
  ["one line", [`${F}(1 + 1)${F}`], ["line 1: 2"]],
  ["one word", [`${F}Infinity${F}`], ["line 1: Infinity"]],
  ["one line and a language", [`${F}js 1 + 1${F}`], ["line 1: 2"]],
  ["code on the lines of its marks", [`${F}const a = 2`, `a * a${F}`], ["line 2: 4"]],
  ["no end", [`${F}js`, "1 + 1"], ["line 2: 2"]],
  ["tildes", ["Try", "~~~", "1 + 1", "~~~"], ["line 3: 2"]],
  [
    "a list's indentation",
    ["1. Run", `   ${F}js`, "   `a", "   b`", `   ${F}`],
    ['line 4: "a\\nb"'],
  ],
  ["a quotation's marks", ["> Look:", `> ${F}js`, "> 1 + 1", `> ${F}`, "Why?"], ["line 3: 2"]],
  ["prompts in it", [`${F}console`, "> 1 + 1", "2", F], ["line 2: 2"]],
  [
    "others that hold output and another language",
    [`${F}sh`, "npm i", F, `${F}js`, "const a = 2;", F, "then", `${F}js`, "a", F, F, "2 it is", F],
    ["line 9: 2"],
  ],
])("a fence with %s runs, on the lines where it was written", async (_, text, expected) => {
  expect(await shown(...text)).toEqual(expected);
});

test.each([
  [
    "Node's",
    ["$ node", "Welcome to Node.js v24.", "> const a = 2", "undefined", "> a * a", "4", ">"],
    ["line 5: 4"],
  ],
  [
    "one with dots",
    ["> function f() {", "... return 1", "... }", "undefined", "> f()"],
    ["line 5: 1"],
  ],
  ["one copied from a page, with no-break spaces", [">\u00a01 + 1", "2"], ["line 1: 2"]],
  ["one with bars", ["> [1,", "| 2]", "[", "  1, 2", "]"], ["line 2: [1, 2]"]],
  [
    "a browser's",
    [">> const o = {", "  a: 1,", "}", "← undefined", ">> o.a", "← 1"],
    ["line 5: 1"],
  ],
  [
    "one without semicolons",
    ["> const a = 1 // one", "> [a]", "> -a"],
    ["line 2: [1]", "line 3: -1"],
  ],
])("what was typed in a REPL runs: %s", async (_, text, expected) => {
  expect(await shown(...text)).toEqual(expected);
});

test.each([
  "f(`\n`)",
  "const isMore = 2\n> 1",
  "~~~a\n;1",
  `/*\n${F}js\nf(1)\n${F}\n*/\nfunction f() {}`,
  `// ${F}js\r\n1`,
  "",
])("the program %j is left as it is", (code) => {
  expect(unwrapPasted(code)).toEqual({ code, linesBefore: 0 });
});
