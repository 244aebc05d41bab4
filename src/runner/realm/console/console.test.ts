import { describe, expect, test } from "vitest";
import { CONSOLE_METHODS } from "../../../data/reference/console.ts";
import { MODEL_IDS } from "../../../runtime/models/registry.ts";
import { runSource } from "../../testing/run-source.ts";
import { entryText, steadyText } from "../../transcript.ts";

async function printed(source, model?) {
  const { transcript } = await runSource(source, { model });
  return transcript.entries.flatMap((entry) => entryText(entry).split("\n"));
}

/** Runs `console.log` on each list of arguments, in one program. */
async function expectLogs(cases, { before = "", model = undefined } = {}) {
  const source = before + cases.map(([values]) => `console.log(${values});`).join("\n");
  const lines = await printed(source, model);
  expect(cases.map(([values], index) => [values, lines[index]])).toEqual(cases);
}

async function tablesOf(source, model?) {
  const { transcript } = await runSource(source, { model });
  return transcript.entries.map((entry) => entry.table ?? entryText(entry));
}
const cellsOf = async (data) => {
  const [{ head, rows }] = await tablesOf(`console.table(${data});`);
  return [head, ...rows].map((cells) => cells.join("|"));
};

describe("format specifiers", () => {
  test("follow the standard", () =>
    expectLogs([
      ['"%s|%s|%s", "a", null, Symbol("b")', "a|null|Symbol(b)"],
      ['"%s %s", { toString: () => "own" }, new RangeError("x")', "own RangeError: x"],
      ['"%d %i %d %d %d", 1.9, -1.9, "12px", Symbol(), 2 ** 40', "1 -1 12 NaN 1099511627776"],
      ['"%f %f %f", 1.5, "2.5px", Symbol()', "1.5 2.5 NaN"],
      ['"%o %O", "a", { b: [1n] }', '"a" { b: [1n] }'],
      ['"%cred%c", "color: red", "", "left"', "red left"],
      ['"%s and %s", 1', "1 and %s"],
      ['"100%%"', "100%%"],
      ['1, "%s", 2', "1 %s 2"],
    ]));

  // As Firefox 153 printed them.
  test("take Firefox's width and precision", () =>
    expectLogs([
      ['"%.2f %.2f %.2f %.0f", 2.665, 1.005, 0.125, 2.5', "2.67 1.00 0.13 3"],
      ['"%.2f %.2f %.2f %.2f", -0.001, -0, NaN, "1.239"', "-0.00 -0.00 NaN 1.24"],
      ['"%.2f", 1e25', "10000000000000000905969664.00"],
      ['"[%8.2f][%08.2f][%5d][%.4d]", 1.5, 1.5, 42, 42', "[    1.50][    1.50][   42][0042]"],
      ['"[%5s][%.2s]", "a", "abcd"', "[a][abcd]"],
      ['"%.f %x %-5d %%", 1.5', "%.f %x %-5d % 1.5"],
      ['"%s %s", "%s", 2', "%s 2"],
    ]));

  test.for(MODEL_IDS.filter((id) => id !== "number"))("keep every digit under %s", (model) =>
    expectLogs(
      [
        ['"%s %f", big, big', "-12345678901234567890123.455 -12345678901234567890123.455"],
        ['"%d %.2f", big, big', "-12345678901234567890123 -12345678901234567890123.46"],
        ['"%.2f %.2f", new Decimal("1.005"), new Decimal("0.125")', "1.01 0.13"],
        ['"%s %d %.1f", debt, debt, debt', "-17 -17 -17.0"],
        ['"%d %d", new Decimal("1e40"), new Decimal("5e-9")', "1e+40 0"],
        ['"%f %.2f", new Amount("1.50"), new Amount("1.005", "meter")', "1.50 1.01"],
      ],
      {
        model,
        before:
          'const big = new Decimal("-12345678901234567890123.455"), debt = new Decimal("-17");',
      },
    ),
  );

  test("round a double as the double that it is", () =>
    expectLogs([['"%f %.2f", 1.005m, 1.005m', "1.005 1.00"]], { model: "number" }));

  test("keep the digits of the libraries' values", () =>
    expectLogs(
      ["Big", "BigNumber", "Library", "Polyfill"].map((name) => [
        `"%s %f %d %.2f", ...Array(4).fill(new ${name}("9007199254740993.005"))`,
        "9007199254740993.005 9007199254740993.005 9007199254740993 9007199254740993.01",
      ]),
      {
        before: `import Big from "big.js"; import BigNumber from "bignumber.js";
          import Library from "decimal.js"; import { Decimal as Polyfill } from "proposal-decimal";`,
      },
    ));
});

test.for(["decimal128", "steps"])("the console calls no draft's method under %s", async (model) => {
  const { transcript } = await runSource(
    `const debt = new Decimal("-17"), length = new Amount("1.50", "meter");
    0;
    for (const value of [debt, [debt], { debt }, length]) {
      console.log("%s %d %i %f %.2f %o %O", ...Array(7).fill(value));
      for (const name of ${JSON.stringify(CONSOLE_METHODS.map(({ label }) => label))}) {
        if (name !== "clear") console[name](value);
      }
      console.table([value], [debt]);
    }`,
    { model },
  );
  expect(transcript.departures).toEqual([]);
  expect(transcript.entries.length).toBeGreaterThan(50);
  const traced = transcript.entries.flatMap(({ trace }) => trace?.calls ?? []);
  expect(traced.filter(({ name }) => name?.includes("."))).toEqual([]);
  expect(transcript.entries.filter(({ kind }) => kind === "error")).toEqual([]);
});

describe("console.table", () => {
  test("lines up in a terminal, within its group", async () => {
    const source = 'console.group("g"); console.table([{ "円": 1.5m, "a\\nb": "x" }, 7]);';
    expect(await printed(source)).toEqual([
      "g",
      "  ┌─────────┬──────┬──────────┬────────┐",
      "  │ (index) │ 円   │ a\\u000ab │ Values │",
      "  ├─────────┼──────┼──────────┼────────┤",
      '  │ 0       │ 1.5m │ "x"      │        │',
      "  │ 1       │      │          │ 7      │",
      "  └─────────┴──────┴──────────┴────────┘",
    ]);
  });

  test.for([
    ['[{ a: 1, b: 2, c: 3 }], ["c", "x", "a", "c"]', ["(index)|c|x|a", "0|3||1"]],
    ["{ x: [1, 2], y: [undefined] }", ["(index)|0|1", "x|1|2", "y|undefined|"]],
    ['[new Decimal("1.5"), null]', ["(index)|Values", "0|Decimal(1.5)", "1|null"]],
    ['new Map([["k", { a: 1 }]])', ["(index)|Key|Values", '0|"k"|{ a: 1 }']],
    ['new Map([["k", { a: 1 }]]), ["a"]', ["(index)|Key|Values", '0|"k"|{ a: 1 }']],
    ["new Set([5, new (class { a = 1 })()])", ["(index)|a|Values", "0||5", "1|1|"]],
    ["Object.assign(new Array(4e9), { 7: 1 })", ["(index)|Values", "7|1"]],
    ["[{ get a() { throw 1; } }]", ["(index)|a", "0|[Getter]"]],
    ["((a) => [(a.a = a)])({})", ["(index)|a", "0|{ a: [Circular] }"]],
    [
      '[JSON.parse(\'{"__proto__":1,"Values":2}\'), 3]',
      ["(index)|__proto__|Values|Values", "0|1|2|", "1|||3"],
    ],
  ])("tabulates %s", async ([data, cells]) => {
    expect(await cellsOf(data)).toEqual(cells);
  });

  test("logs what is not tabular, and refuses a filter that is no list", async () => {
    const shown = await tablesOf(`import Big from "big.js";
      const { proxy, revoke } = Proxy.revocable({}, {}); revoke();
      for (const data of ["%s", 1m, new Big(2), [], proxy]) console.table(data);
      console.table([{ a: 1 }], "a");`);
    expect(shown.slice(0, 5)).toEqual(["%s", "1m", "big.js(2)", "[]", "[Uninspectable]"]);
    expect(shown[5]).toMatch(/^TypeError: .*as an array/);
  });

  test("says what it leaves out of a huge table", async () => {
    const lines = await printed(
      "console.table(new Uint8Array(1e8)); console.table([new Uint8Array(1e8)]);",
    );
    expect(lines.filter((line) => line.startsWith("…"))).toEqual([
      "… 99999000 more rows, past the limit for tables",
      "… more columns, past the limit for tables",
    ]);
  });

  test("shows a bounded number of cells over a whole run", async () => {
    const tables = await tablesOf(
      "for (let i = 0; i < 30; i++) console.table(Array(1000).fill(1))",
    );
    expect(tables.flatMap(({ rows }) => rows.flat())).toHaveLength(20_000);
  });
});

test("groups indent every line, to a bounded depth", async () => {
  const source = `console.groupEnd(); console.group("%s", "a"); console.groupCollapsed();
    console.log("b\\nc"); console.groupEnd(); log("d"); console.groupEnd(); console.log("e");`;
  expect(await printed(source)).toEqual(["a", "  console.group", "    b", "    c", "  d", "e"]);
  const deep = await printed(`for (let i = 0; i < 400; i++) console.group("in");
    for (let i = 0; i < 399; i++) console.groupEnd();
    console.log("out");`);
  expect(deep.slice(-2)).toEqual([`${" ".repeat(16)}in`, "  out"]);
});

test("clear ends the groups, and leaves results, errors and hints", async () => {
  const { lines } = await runSource(`console.group("a"); console.error("b"); 1; BigInt(0.5);
    Decimal.ROUND_HALF_UP; console.clear(); console.log("c");`);
  expect(lines.map((line) => line.slice(0, 18))).toEqual([
    "line 1: 1",
    "line 1: RangeError",
    "console.warn: Hint",
    "console.log: c",
  ]);
});

test.for([
  ["for (;;) { console.log(1); console.clear(); }", "entries"],
  ['for (;;) { console.log("x".repeat(5000)); console.clear(); }', "size"],
  ["for (;;) console.group();", "entries"],
  ['console.table(Array(1000).fill({ a: "x".repeat(1e6) }));', "size"],
  ['console.log("%99999999999d", 1);', "size"],
])("%s stops at the limit on %s", async ([source, limit]) => {
  const { entries } = (await runSource(source)).transcript;
  expect(entries.at(-1).limit).toBe(limit);
});

test("counts and assertions follow the standard", async () => {
  const { lines } = await runSource(`console.count(); console.count(undefined);
    console.count(1); console.count("1"); console.countReset(); console.count();
    console.countReset("%s"); console.assert(1, "no"); console.assert();
    console.assert(0m, "is %s", 2m); console.assert(false, { a: 1 }, "%s"); console.dir("%s", 1);`);
  expect(lines.map((line) => line.replace("console.", ""))).toEqual([
    ...["default: 1", "default: 2", "1: 1", "1: 2", "default: 1"].map((text) => `log: ${text}`),
    'warn: Counter "%s" does not exist.',
    "error: Assertion failed",
    "error: Assertion failed: is 2",
    "error: Assertion failed { a: 1 } %s",
    'log: "%s"',
  ]);
});

test("a timer runs from its first start to its end", async () => {
  const { transcript } = await runSource(`console.time("t");
    await new Promise((resolve) => setTimeout(resolve, 50));
    console.time("t"); console.timeLog("t", "%s", 1m); console.timeEnd("t"); console.timeLog("t");`);
  expect(transcript.entries.map(steadyText)).toEqual([
    'Timer "t" already exists.',
    "t: … ms %s 1m",
    "t: … ms",
    'Timer "t" does not exist.',
  ]);
  expect(Number(/^t: (.+) ms$/.exec(entryText(transcript.entries[2]))[1])).toBeGreaterThan(45);
});

test("a trace names the lines of the source", async () => {
  const source = `interface A {\n}\nfunction tax(a: A) {\n  console.trace("at %s", 1m + 1m);\n}
    const cart = { total() { tax({}); } };\ncart.total();`;
  expect(await printed(source)).toEqual([
    "Trace: at 2",
    "  at tax (line 4)",
    "  at total (line 6)",
    "  at line 7",
  ]);
});
