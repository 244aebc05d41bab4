import { describe, expect, test } from "vitest";
import { codeFrame } from "./code-frame.ts";
import { compile } from "./compile/compile.ts";
import { runInNode } from "./node/run-in-node.ts";
import { transcriptLines } from "./transcript-text.ts";

async function run(source, seconds = 20) {
  const { program } = compile(source);
  const transcript = await runInNode(program, { model: "decimal128", seconds });
  return { lines: transcriptLines(program, transcript), entries: transcript.entries };
}

describe("a program", () => {
  test("shows each expression's value but undefined, and goes on after one throws", async () => {
    const { lines } = await run('"a";\nvoid 0;\nBigInt(1.5);\nawait 2;\nconsole.log("b", "c");');
    expect(lines).toEqual([
      'line 1: "a"',
      expect.stringMatching(/^line 3: RangeError/),
      "line 4: 2",
      "console.log: b c",
    ]);
  });

  test("ends at an error in any other statement", async () => {
    expect((await run("if (true) throw new Error('x');\n2;")).lines).toEqual(["line 1: Error: x"]);
  });

  test("is strict, hoists its functions, and may use the names of ours", async () => {
    const source =
      "leak = 1;\nf();\nfunction f() { return 1m }\nconst $decimal = 2, $recorder = 3, thrown = 4;\n$decimal + $recorder + thrown;";
    expect((await run(source)).lines).toEqual([
      expect.stringMatching(/^line 1: ReferenceError/),
      "line 2: 1m",
      "line 5: 9",
    ]);
  });

  test("starts from fresh globals, without Node's", async () => {
    await run("globalThis.left = 1; Array.prototype.at = null;");
    const { lines } = await run("[typeof left, [7].at(0), typeof process, typeof require];");
    expect(lines).toEqual(['line 1: ["undefined", 7, "undefined", "undefined"]']);
  });

  test("waits for its timers, and reports what they throw", async () => {
    const source = `
      setTimeout(() => { console.log("late"); throw new Error("timer"); }, 20);
      clearTimeout(setTimeout(() => console.log("never"), 10));
      void Promise.reject(new Error("rejected"));`;
    expect((await run(source)).lines.slice(1)).toEqual([
      "error: Error: rejected",
      "console.log: late",
      "error: Error: timer",
    ]);
  });

  test("logs as a console does, and `log` as Igalia's playground did", async () => {
    const { lines } = await run('console.warn("%s of %d", "a", 2.5, 1m); log("d:", 1.50m);');
    expect(lines).toEqual(["console.warn: a of 2 1m", "console.log: d: 1.5"]);
  });

  test("a format specifier loses no digit of a decimal or a BigInt", async () => {
    const { lines } = await run(
      'console.log("%d %f %i", 1e40m, 0.1234567890123456789m, 10n ** 22n + 1n);',
    );
    expect(lines).toEqual(["console.log: 1e+40 0.1234567890123456789 10000000000000000000001"]);
  });

  test("gets CLDR's data when it converts, and its earlier output is not doubled", async () => {
    const { lines } = await run('console.log(1);\nnew Amount(2, "foot").convertTo("inch").value;');
    expect(lines).toEqual(["console.log: 1", "line 2: 24"]);
  });
});

describe("an error points at the reader's own source", () => {
  test.each([
    ["1;\n\n  missing;", 3, 3],
    ["const f = (o) => {\n  return 1.5m * o.a.b;\n};\nf({});", 2, 21],
    ["const a = 1m;\nconst b = a + 1;", 2, 13],
    ['const price = new Decimal("1");\nprice.add(2);', 2, 7],
  ])("in %j", async (source, line, column) => {
    expect((await run(source)).entries.at(-1).position).toEqual({ line, column });
  });

  test("when it does not parse", () => {
    expect(compile("1m;\nlet x = ;").error).toMatchObject({ position: { line: 2, column: 9 } });
  });

  test("with a frame, which follows the caret along a long line", () => {
    expect(codeFrame("a;\nb.c;", { line: 2, column: 3 })).toBe("1 | a;\n2 | b.c;\n  |   ^");
    const [code, caret] = codeFrame(`${"a".repeat(500)}X`, { line: 1, column: 501 }).split("\n");
    expect(code.indexOf("X")).toBe(caret.indexOf("^"));
  });
});

describe("limits", () => {
  test.each([
    ["while (true) {}", 0.3, "time limit of 0.3 s"],
    ["const spin = () => { Promise.resolve().then(spin); }; spin();", 0.3, "time limit"],
    ["await new Promise(() => {});", 0.3, "time limit"],
    ["const f = () => f(); f();", 20, "stack limit"],
    ["for (;;) console.log(1);", 20, "output limit of 1,000 entries"],
    ['for (;;) console.log("x".repeat(300_000));', 20, "output limit of 1 MB"],
  ])("%s ends by naming its limit", async (source, seconds, message) => {
    const { lines } = await run(source, seconds);
    expect(lines.at(-1)).toContain(message);
    expect(lines.length).toBeLessThanOrEqual(1001);
  });

  test("a source over 1 MB is refused, counted in bytes", () => {
    expect(compile(`//${"€".repeat(400_000)}`).error.message).toContain("1 MB");
  });

  test("nesting too deep to compile is an error, not a crash", () => {
    expect(compile(`${"[".repeat(50_000)}${"]".repeat(50_000)}`).error.message).toContain(
      "too deeply",
    );
  });
});

test.each([
  ["0.1 + 0.2", []],
  ["new Decimal(1)", ["decimal"]],
  ["Decimal.Amount.from(x)", ["decimal", "decimalAmount"]],
  ["const { Amount } = Decimal; Amount(1)", ["decimal", "decimalAmount"]],
  ["typeof Amount", ["amount"]],
  ['"use keep trailing zeros"; "1m"', ["keepTrailingZeros"]],
  ['"use unit protocol";', ["unitProtocol"]],
  ["1m", ["operators"]],
  ["document.body", ["dom"]],
  ["const document = {}; document.total; a.window", []],
])("%s uses %j", (source, expected) => {
  const { features } = compile(source).program;
  expect(Object.keys(features).filter((name) => features[name])).toEqual(expected);
});

test.each([
  ['1;\n"use decimal operators";', 2],
  ['function f() {\n\n"use keep trailing zeros"; }', 3],
  ['1m;\n"use decimal operators";', undefined],
  ['log("use keep trailing zeros");', undefined],
])("the directive in %j is refused on line %s", (source, line) => {
  const { error } = compile(source);
  expect(error?.position.line).toBe(line);
  expect(error?.message.includes("Move it to the top")).toBe(line && true);
});

test.each([
  ["decimal128", "[-0m, 0m]"],
  ["cohorts", "[-0m, 0m]"],
  ["bigdecimal", "[0m, 0m]"],
  ["number", "[-0m, 0m]"],
])("under %s, the zeros show as %s", async (model, shown) => {
  const { program } = compile("[-0m, 0m];");
  const transcript = await runInNode(program, { model, seconds: 20 });
  expect(transcriptLines(program, transcript)).toEqual([`line 1: ${shown}`]);
});
