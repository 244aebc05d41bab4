import Big from "big.js";
import BigNumber from "bignumber.js";
import DecimalJs from "decimal.js";
import { describe, expect, test } from "vitest";
import { compile } from "../compile/compile.ts";
import { runSource } from "../testing/run-source.ts";
import { internalNameRemover } from "./internal-names.ts";
import { DECIMAL_METHODS } from "./spellings.ts";

const PRELUDE = 'const a = new Decimal("7.5"), b = new Decimal(2);';

/** Runs each expression on a line of its own, and gives what each line showed. */
async function shown(prelude, expressions, options) {
  const { lines } = await runSource([prelude, ...expressions].join(";\n"), options);
  return lines.map((line) => line.replace(/^line \d+: /, ""));
}

async function expectShown(prelude, cases, options) {
  const expected = cases.flatMap(([, ...texts]) =>
    texts.map((text) => (text instanceof RegExp ? expect.stringMatching(text) : text)),
  );
  expect(
    await shown(
      prelude,
      cases.map(([code]) => code),
      options,
    ),
  ).toEqual(expected);
}

test.each(["decimal128", "steps"])("a foreign spelling is told today's, under %s", (model) =>
  expectShown(
    PRELUDE,
    [
      [
        "a.times(b)",
        "TypeError: a.times is not a function. A Decimal has no times. Write a.multiply(b).",
      ],
      [
        "new Decimal(1).plus(b)",
        /^TypeError: new Decimal\(1\)\.plus is not a function\..* a\.add\(b\)/,
      ],
      ["a.add(b)?.minus(b)", /a\.subtract\(b\)/],
      ['a["mod"](b)', /a\.remainder\(b\)/],
      ["[a].map((each) => each.eq(b))", /a\.equals\(b\)/],
      ["a.setScale(2)", /a\.round\(2\)/],
      ["Decimal.set({ precision: 5 })", /no settings/],
      ["Decimal.add(a, b)", /a\.add\(b\).*"use decimal operators"/],
      ['new Decimal128("1")', /^ReferenceError: Decimal128 is not defined\..*new Decimal\(/],
      ["BigDecimal.valueOf(1)", /^ReferenceError.*class is Decimal/],
      ["new Decimal(a)", /^TypeError.*a Decimal already/],
      [
        'new Decimal("\\u200b48.10")',
        /^SyntaxError.*"\\u200b48\.10".*U\+200B, which is an invisible/,
      ],
      ['new Decimal("\u22125")', /U\+2212.*Write - instead/],
      ['new Decimal("1\u202f234")', /U\+202F, which is a special space/],
      ['new Decimal("\u0664\u0662")', /U\+0664, which is a digit of another script/],
      ['new Decimal("€5")', /U\+20AC, which is a currency sign/],
      ['new Decimal("1,5")', /^SyntaxError(?!.*U\+)/],
      ['BigInt("1\u2060")', /^SyntaxError.*1\\u2060/],
      ["process.argv[2]", /^ReferenceError.*not Node.*Write the value in the program/],
      ['Buffer.from("1")', /not Node/],
      ['prompt("Price?")', /cannot ask for input/],
      ["balance = a", /^ReferenceError.*strict.*Write let before the first balance\.$/],
      ["[größe] = [1]", /Write let before the first größe/],
      ["(() => { for (item of [1]); })()", /Write let before the first item/],
      ["(() => { for (i = 0; i < 1; i++); })()", /Write let before the first i\./],
      ["misspelt + 1", "ReferenceError: misspelt is not defined"],
      ["new Big(1)", /import Big from "big\.js"/],
      ["a.toFixed({ fractionDigits: 2 })", /^TypeError.*toFixed\(\{ digits: 2 \}\)/],
      ['new Amount(1).toLocalePlural("en")', /PluralRules/],
    ],
    { model },
  ),
);

test("a formatter without its unit is told of the unit protocol", () =>
  expectShown("", [
    ['new Intl.NumberFormat("en", { style: "unit" })', /^TypeError.*"use unit protocol"/],
  ]));

describe.each([
  ["decimal128", ""],
  ["decimal128", '"use decimal operators";'],
  ["steps", ""],
])("mixing values under %s %s", (model, directive) => {
  const toProposal = /^TypeError(?!.*Convert it first).*new Decimal\(value\.toString\(\)\)\.$/;
  const toLibrary = /^TypeError(?!.*perator).*pass value\.toString\(\) to the library's/;
  test.each([
    ["Other", "decimal.js", "plus"],
    ["Other", "bignumber.js", "plus"],
    ["{ Decimal as Other }", "proposal-decimal", "add"],
    ["Other", "big.js", "plus"],
  ])("of %s from %s points to toString, which works", (clause, library, add) => {
    // big.js calls toString itself.
    const refusal = (sum) => (library === "big.js" ? `big.js(${sum})` : toLibrary);
    return expectShown(
      `${directive} import ${clause} from "${library}"; ${PRELUDE} const other = new Other("1")`,
      [
        ["a.add(other)", toProposal],
        ["new Decimal(other)", toProposal],
        ["new Other(a)", refusal(7.5)],
        [`other.${add}(a)`, refusal(8.5)],
        ["a.add(new Decimal(other.toString())).toString()", '"8.5"'],
        [`other.${add}(new Other(a.toString())).toString()`, '"8.5"'],
        ["+a", /^TypeError(?!.*library)/],
        ["a.add({})", /^TypeError(?!.*library)/],
        ["other.nope()", /^TypeError(?!.*library)/],
        ["new Amount(a)", /^TypeError(?!.*library)/],
      ],
      { model },
    );
  });
});

test("a program that mixes nothing hears of no library", async () => {
  await expectShown(PRELUDE, [["a.add({})", /^TypeError(?!.*library)/]]);
  await expectShown('import { Decimal } from "proposal-decimal"', [
    ['new Decimal("1").add(2)', /^TypeError(?!.*library)/],
  ]);
});

test("the polyfill's old name and a mode's other names are told today's", async () => {
  await expectShown(`const { Decimal128 } = require("proposal-decimal"); ${PRELUDE}`, [
    ['new Decimal128("1")', /^TypeError.*older name of the class Decimal\.$/],
    ['a.round(0, "truncate")', /^RangeError.*is called "trunc"\.$/],
    ['a.toFixed({ digits: 0, roundingMode: "ROUND_HALF_UP" })', /is called "halfExpand"\.$/],
    ['new Intl.NumberFormat("en", { roundingMode: "truncate" })', /is called "trunc"\.$/],
    ['a.round(0, "roundTiesToEven")', /is called "halfEven"\.$/],
    ['a.round(0, "roundTowardNegative")', /is called "floor"\.$/],
    ['a.round(0, "sideways")', /^RangeError(?!.*is called)/],
  ]);
  const { error } = compile('import { Decimal128 } from "proposal-decimal"');
  expect(error.message).toMatch(/older name of the class Decimal\.$/);
});

test("a slip that throws nothing keeps its result, and gets one warning", () =>
  expectShown(`${PRELUDE} const options = { significantDigits: 1 };`, [
    [
      "[a, b].map((each) => each.toExponential({ fractionDigits: 3 }))",
      /^console\.warn: Hint for line 2: toExponential ignores the option fractionDigits\. Write digits\.$/,
      /^\["7\.5e\+?0", "2e\+?0"\]$/,
    ],
    ["a.toString({ fractionDigits: 2 })", /toString ignores.*a\.toFixed\(\{ digits: 2/, '"7.5"'],
    ["a.toPrecision(options)", /Write precision\.$/, '"7.5"'],
    ['b.toFixed({ digits: 0, rounding: "ceil" })', /Write roundingMode\.$/, '"2"'],
    ['new Decimal("2.5").round(0, Decimal.ROUND_HALF_UP)', /Write "halfExpand"\.$/, "Decimal(2)"],
    ["Decimal.precision = 5", /Decimal\.precision has no effect/, "5"],
  ]));

test("rounding options that arithmetic ignores get a warning, and those it reads get none", async () => {
  const limited = "new Decimal(1).divide(new Decimal(8), { maximumFractionDigits: 2 })";
  const multiplied = ["a.multiply(b, {})", /multiply takes one argument.*\.round\(/, "Decimal(15)"];
  for (const model of ["decimal128", "steps"]) {
    const divided = [limited, /^console\.warn: .*divide takes one argument/, "Decimal(0.125)"];
    await expectShown(PRELUDE, [divided, multiplied], { model });
  }
  await expectShown(PRELUDE, [[limited, "Decimal(0.12)"], multiplied], { model: "bigdecimal" });
  await expectShown(`"use decimal operators"; ${PRELUDE}`, [
    ["Decimal.add(a, b)", "9.5m"],
    ["new Set().add(a, b).size", "1"],
  ]);
});

test.each([
  [
    'const cost = new Decimal("9.15")\n[cost.round(1), cost.round(0)]',
    "2: a line that starts with [",
  ],
  ['"1" === "1" // same\r\n\r\n(2).toFixed()', "3: a line that starts with ("],
  ["function f() {\n  const a = (1 + 2)\n  `${a}`\n}", "3: a line that starts with `"],
  [
    'import Decimal from "decimal.js";\n[1].reduce<Decimal>((a) => a, 0)',
    "2: this program is valid JavaScript, so <Decimal>(…) is",
  ],
  [
    "class Money {}\nconst f = () => parse<Money | null>(1)",
    "2: this program is valid JavaScript, so <Money | null>(…)",
  ],
  ["[1].map<number>(String)", "1: this program is valid JavaScript, so <number>(…)"],
])("%j is not read as its author meant, and says so", async (source, hint) => {
  const { lines } = await runSource(source);
  expect(lines.filter((line) => line.includes("Hint"))).toEqual([
    expect.stringContaining(`Hint for line ${hint}`),
  ]);
});

test.each([
  "const table = { a: 1 };\ntable\n  ['a']",
  "const a = [1];\n[a[0]];\nString(\n[1]\n)",
  "const MAX = 2, b = 1; 1<MAX>(0); 1<b>(0)",
])("%j means what it says, and gets no hint", (source) => {
  expect(compile(source).program.hintData.warnings).toEqual([]);
});

test("an invisible character is escaped in the message that a program catches", async () => {
  const caught =
    '(() => { try { new Decimal("1\u200b") } catch ({ message }) { return message } })()';
  expect(await shown("", [`${caught}.includes("u200b")`])).toEqual(["true"]);
});

test("a test of trailing zeros that fails for want of the directive says so", async () => {
  const prelude = 'const nf = new Intl.NumberFormat("en")';
  const kept = 'nf.format("1.0") === "1.0"';
  await expectShown(prelude, [
    [kept, /^console\.warn: Hint for line 2: .*"use keep trailing zeros"/, "false"],
    ['nf.format("1.0") === "1"', "true"],
    ['nf.format("10") === "1"', "false"],
  ]);
  await expectShown(`"use keep trailing zeros"; ${prelude}`, [[kept, "true"]]);
});

test("no name comes to exist, and no other receiver gets a hint", () =>
  expectShown(`import Big from "big.js"; ${PRELUDE}`, [
    [
      '["times" in a, typeof a.times, a.times?.(b), null?.b.times(1)]',
      '[false, "undefined", undefined, undefined]',
    ],
    ["Big(2).times(3)", "big.js(6)"],
    ["[].times(2)", "TypeError: [].times is not a function"],
    ["({ times() { return this.n }, n: 1 }).times()", "1"],
    ["({ toPrecision: () => 1 }).toPrecision({ significantDigits: 1 })", "1"],
    ["void (Decimal.ZERO = 0), Decimal.ZERO", "0"],
    ["Decimal.prototype.times = Decimal.prototype.multiply, a.times(b)", "Decimal(15)"],
  ]));

describe("the table of methods", () => {
  test("covers every method of the three libraries, and holds none that a Decimal has", async () => {
    const [own] = await shown("", ["Object.getOwnPropertyNames(Decimal.prototype)"]);
    const has = (name) => JSON.parse(own).includes(name);
    const foreign = [Big, BigNumber, DecimalJs].flatMap(({ prototype }) =>
      Object.keys(prototype).filter((name) => typeof prototype[name] === "function"),
    );
    expect(foreign.filter((name) => !has(name) && !DECIMAL_METHODS.has(name))).toEqual([]);
    expect([...DECIMAL_METHODS.keys()].filter(has)).toEqual([]);
  });

  test("gives code that computes what decimal.js's method does", async () => {
    const names = [...DECIMAL_METHODS.keys()].filter(
      (name) =>
        name in DecimalJs.prototype &&
        /^Write [^,]*(, "\w+"\))?\.$/.test(DECIMAL_METHODS.get(name)),
    );
    expect(names.length).toBeGreaterThan(30);
    const code = names.map(
      (name) => `String(${DECIMAL_METHODS.get(name).slice("Write ".length, -1)})`,
    );
    expect(
      await shown('const a = new Decimal("-7.5"), b = new Decimal(2), step = b', code),
    ).toEqual(names.map((name) => `"${new DecimalJs("-7.5")[name](2)}"`));
  });

  test.each([
    ["toNearest", DecimalJs, "1.025", "0.05"],
    ["toSD", DecimalJs, "12450", 3],
    ["prec", Big, "12450", 3],
    ["sd", BigNumber, "12450", 3],
    ["dp", BigNumber, "2.665", 2],
    ["integerValue", BigNumber, "2.5", undefined],
    ["toFormat", BigNumber, "1234.56789", undefined],
  ])("rounds as the library's %s does, on a tie too", async (name, Library, value, argument) => {
    const [, code] = /[Ww]rite (.*?\))\.(?: |$)/.exec(DECIMAL_METHODS.get(name));
    const prelude = `const a = new Decimal("${value}"), step = new Decimal("0.05")`;
    expect(await shown(prelude, [`String(${code})`])).toEqual([
      `"${new Library(value)[name](argument)}"`,
    ]);
  });
});

test.each([
  ["1.5d", /no suffix d\..*new Decimal\("1\.5"\).*1\.5m/],
  ["f(1_000.25DF)", /new Decimal\("1000\.25"\)/],
  ['BigDecimal price = new BigDecimal("1");', /write const price = new Decimal/],
  ["decimal price = 1.5m;", /write const price = new Decimal/],
  ["let unit = /* a string */;", /comment stands where a value should be/],
])("%s is a syntax error that says what to write", (source, message) => {
  expect(compile(source).error.message).toMatch(message);
});

test("no message shows compiled code", async () => {
  const lines = await shown("let o = {}, f = () => o", [
    "1.5m.nope()",
    "(1m + 2m).times(3m)",
    "(-1m)()",
    "new (1m * 2m)()",
    "[...1m]",
    "(() => { for (const each of 1m + 1m); })()",
    "(() => { const [first] = 1m; })()",
    "(f().a ||= 1m).nope()",
    "(f().b++).nope()",
    "(o.c || o.d)()",
    "(() => { const { e } = o.c && 1m; })()",
    "(typeof o).nope()",
    'import("big.js").nope()',
    "(() => { try { 1m.times(2m) } catch ({ message }) { return message } })()",
    "(() => { try { (o.a + 1m)() } catch (error) { return [error] } })()",
  ]);
  expect(lines.slice(0, 2)).toEqual([
    "TypeError: 1.5m.nope is not a function",
    expect.stringMatching(/^TypeError: \(1m \+ 2m\)\.times is not a function\. .*a\.multiply/),
  ]);
  expect(lines.length).toBe(15);
  expect(lines.filter((line) => /\$|\b_[a-z]+\d|isTruthy/.test(line))).toEqual([]);
});

test.each([
  [
    'can\'t access property "x", $hints.at0(...).y is undefined',
    'can\'t access property "x", price.y is undefined',
  ],
  [
    'can\'t access property "x", _object1 is null',
    'can\'t access property "x", (intermediate value) is null',
  ],
  [
    "$hints.at0(f(a)).times is not a function. (In '$hints.at0(f(a)).times(b)', '…' is undefined)",
    "price.times is not a function",
  ],
])("another engine's %j is put in the reader's terms", (message, expected) => {
  const { names } = compile("").program;
  expect(internalNameRemover(names, [{ text: "price" }], true)(message)).toBe(expected);
});
