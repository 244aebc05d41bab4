import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { GUIDE } from "./report/advice.ts";
import { plainText } from "./report/words.ts";
import { checkSource, row } from "./testing/check-source.ts";

const INVOICE = `function invoice(price) {
  const tax = Math.round(price * 0.0725 * 100) / 100;
  return (price + tax).toFixed(2);
}`;

const sentenceOf = (finding) => plainText(finding.explanations[0].sentence);

describe("a report", () => {
  test("shows the lost cent, where it was lost and the call that keeps it", async () => {
    const { program, lines, report } = await checkSource(`${INVOICE}\ninvoice(30);\ninvoice(20);`);
    expect(lines).toEqual(['line 5: "32.17"', 'line 6: "21.45"']);
    const [finding, ...others] = report.findings;
    expect(others).toEqual([]);
    expect(row(finding)).toEqual(['wrong: "32.17"', '"32.18"', '"32.18"']);
    expect(finding.title).toBe("Off by a cent");
    expect(program.source.slice(...finding.explanations[0].span)).toBe(
      "Math.round(price * 0.0725 * 100)",
    );
    expect(sentenceOf(finding)).toContain(
      "`Math.round` got 217.49999999999997, where the exact value is 217.5.",
    );
    expect(plainText(finding.advice.sentence)).toContain('round(2, "halfExpand")');
  });

  test("blames each result on its own cause", async () => {
    const { report } = await checkSource(`const a = (1.005).toFixed(2);
      const b = Math.floor(0.57 * 100);
      const c = 0.1 + 0.2 === 0.3 ? "paid" : "owing";
      c; b; a; 0.1 * 3;`);
    expect(report.findings.map(({ title, explanations }) => [title, explanations[0].line])).toEqual(
      [
        ["A wrong branch", 3],
        ["Rounded the wrong way", 2],
        ["Off by a cent", 1],
        ["Noise in the last digits", 4],
      ],
    );
  });

  test("calls noise what only a very long format or a huge value shows", async () => {
    const { report } = await checkSource(`(1 / 3).toFixed(20); (0.1 + 0.2) * 1e22;
      (1 / 3).toLocaleString("en", { maximumFractionDigits: 20 });`);
    expect(report.findings.map(({ isNoise }) => isNoise)).toEqual([true, true, true]);
  });

  test("says when Decimal is the one that is wrong, and when both are right", async () => {
    const wrong = await checkSource("1 / 3 * 3;");
    expect(wrong.report.findings.map(row)).toEqual([["1", "1", `wrong: 0.${"9".repeat(34)}`]]);
    expect(wrong.report.headline).toBe("Numbers are right, and Decimal is off in the last digits");
    const right = await checkSource("1 / 3; `${2 / 3} each`; [0.5 + 0.25, -0];");
    expect(right.report.lines).toEqual([
      expect.stringMatching(
        /No difference found\. Compared 3 results.*both right\. Only these inputs/,
      ),
    ]);
  });

  test("keeps console lines paired when one way prints more", async () => {
    const { report } = await checkSource(`{
      for (let x = 0; x < 1; x += 0.1) console.log("turn");
      console.log("end");
    }`);
    expect(report.findings.map(row)).toEqual([["wrong: turn", "nothing", "nothing"]]);
  });

  test("shows of a long list only what is wrong, and a lost cent before noise", async () => {
    const { report } = await checkSource("[0.1 * 3, ...Array(40).fill(1), (1.005).toFixed(2), 2];");
    expect(report.findings.map(row)).toEqual([
      ['wrong: …, "1.00", …', '…, "1.01", …', '…, "1.01", …'],
    ]);
    expect(report.findings[0].title).toBe("Off by a cent");
  });

  test("advises calls that give the right answer", async () => {
    const cases = [
      ["Math.round(1.005 * 100) / 100", "1.005", "1.01"],
      ["Math.round(-1.245 * 100) / 100", "-1.245", "-1.24"],
      ["Math.floor(0.57 * 100)", "57", "57"],
      ["Math.ceil(1.1 * 100) / 100", "1.1", "1.1"],
      ["(1.005).toFixed(2)", "1.005", "1.01"],
      ["(1.45).toPrecision(2)", "1.45", "1.5"],
    ];
    const { report } = await checkSource(cases.map(([code]) => `${code};`).join("\n"));
    const advised = cases.map(([, value, right], index) => {
      const { code } = report.findings[index].advice.sentence.find((part) => part.code);
      return `String(new Decimal("${value}").${code}.toString()); // => "${right}"`;
    });
    expect((await checkSource(advised.join("\n"))).problems).toEqual([]);
  });

  test("links only to sections that exist", () => {
    for (const { path } of Object.values(GUIDE)) {
      const [, page, id] = /^\/(.+)\/(?:#(.+))?$/.exec(path);
      expect(readFileSync(`src/content/docs/${page}.mdx`, "utf8")).toContain(
        id ? `{#${id}}` : "title:",
      );
    }
  });
});

test.each([
  ['Number("90071992547409.93").toFixed(2);', /Off by a cent[^]*new Decimal\(text\)/],
  ["Math.round(1.005 * 100) / 100;", /not negative[^]*negative amounts too, write `add/],
  ["(2166136261 * 16777619) >>> 0;", /A wrong value[^]*Math\.imul/],
  ["~~(4.35 * 100);", /gave 434, not 435/],
  [
    '[[0.1 + 0.2, "a"], [0.3, "b"]].sort((a, b) => a[0] - b[0])[0][1];',
    /order changed[^]*a\.compare/,
  ],
  ["new Map([[0.3, 1]]).get(0.1 + 0.2);", /Numbers: undefined[^]*d\.toString/],
  ["5 / 3 / 7;", /The nearest Number is 0\.23809523809523808/],
  ["Object.keys(100 / 3);", /No difference found\./],
  ["sweep((p) => totl(p), [1, 2, 1]);", /throws `ReferenceError: totl is not defined`/],
  ["sweep((p) => { p; }, [1, 2, 1]);", /returns nothing/],
  ["sweep((p) => crypto.randomUUID() + p.toFixed(2), [0, 1, 0.005]);", /Numbers are wrong for 48,/],
  [
    'setTimeout(() => console.log(0.1 * 3)); console.log("%d", 100 / 3);',
    /after the last line: Noise/,
  ],
  [
    "let b = 1.0001 ** 20000; for (let i = 0; i < 2000; i++) b = -b; b; 0.1 * 3;",
    /Noise[^]*within its time/,
  ],
])("the report on %s says what a reader needs", async (source, words) => {
  expect((await checkSource(source, { seconds: 8 })).report.lines.join("\n")).toMatch(words);
});

describe("what money code is made of", () => {
  // Each is wrong in Numbers and right in Decimal. The right values were worked out by hand.
  const WRONG = {
    "[0.1, 0.2].reduce((sum, x) => sum + x, 0)": "0.3",
    "{ let x = 1.1; x *= 3; x -= 0.3; console.log(x * 10 - 30); }": "0",
    "{ let x = 0.1; x++; console.log(x - 1); }": "0.1",
    "new (class { #a = 0.1; get b() { return this.#a + 0.2; } })().b": "0.3",
    "({ valueOf: () => 0.1 + 0.2 }) * 10": "3",
    "Math.max(0.3, 0.1 + 0.2, -Infinity)": "0.3",
    "Math.abs(0.1 - 0.3)": "0.2",
    "Math.min(...[0.1 + 0.7, 0.8])": "0.8",
    "1.1 ** 2": "1.21",
    "Math.pow(1.1, 2)": "1.21",
    "Math.sqrt(0.01) * 3": "0.3",
    "[4.35 * 100].map(Math.trunc)": "[435]",
    "~~(4.35 * 100)": "435",
    "parseInt(4.35 * 100)": "435",
    'parseFloat("0.1 kg") + Number(" 0.2 ")': "0.3",
    '"0.1" * 3 + +"0"': "0.3",
    "Number((8.345).toFixed(2)) + Number((1.005).toFixed(2))": "9.36",
    "(1.45).toExponential(1)": '"1.5e+0"',
    'JSON.parse("[9007199254740993]")[0] - 9007199254740992': "1",
    "9007199254740993 % 10": "3",
    "Number(9007199254740993n) % 10": "3",
    "JSON.stringify({ toJSON: () => [0.1 * 3] })": '"[0.3]"',
    "JSON.stringify([0.1 * 3], (_, v) => (typeof v === 'number' ? v * 10 : v))": '"[3]"',
    "structuredClone({ a: [0.1 * 3] }).a": "[0.3]",
    '(0.145 * 100).toLocaleString("en", { maximumFractionDigits: 0 })': '"15"',
    'new Intl.NumberFormat("en", { maximumFractionDigits: 0 }).formatToParts(0.145 * 100)[0].value':
      '"15"',
    'new Intl.NumberFormat("en").format(0.3 - 0.1 - 0.2)': '"0"',
    '(0.145 * 100 + 1 / 3e30).toLocaleString("de", { maximumFractionDigits: 0 })': '"15"',
    'String(JSON.parse("[9007199254740993]")[0])': '"9007199254740993"',
    "[0.3].includes(0.1 + 0.2)": "true",
    "[0.1 + 0.2].indexOf(0.3)": "0",
    "new Set([0.3, 0.1 + 0.2]).size": "1",
    'new Map([[0.3, "x"]]).has(0.1 * 3)': "true",
    '["a", "b", "c", "d"][0.1 * 3 * 10] ?? "none"': '"d"',
    '(() => { switch (0.1 + 0.2) { case 0.3: return "yes"; default: return "no"; } })()': '"yes"',
    '0.1 + 0.2 - 0.3 || "zero"': '"zero"',
    "Number.isInteger(1.1 * 100)": "true",
    "0.1 + 0.2 == '0.3'": "true",
    "5.3 % 0.1 < 0.05": "true",
    "await Promise.resolve(0.1).then((x) => x + 0.2)": "0.3",
    "Number(Math.round(0.145 * 100 + 'e0') + 'e-2')": "0.15",
  };

  test("is followed, and each error is found", async () => {
    const entries = Object.entries(WRONG);
    // A report lists 20 findings.
    for (const part of [entries.slice(0, 20), entries.slice(20, 40), entries.slice(40)]) {
      const source = part.map(([code]) => (code.endsWith("}") ? code : `${code};`)).join("\n");
      const { report, notChecked } = await checkSource(source);
      expect(notChecked).toEqual([]);
      const found = report.findings.map(({ subject, numbers, right, decimal }) => [
        part[subject.match(/\d+/)[0] - 1][0],
        `${numbers.status} ${right} ${decimal.status}`,
      ]);
      expect(found).toEqual(part.map(([code, right]) => [code, `wrong ${right} right`]));
    }
  });

  test("may be TypeScript", async () => {
    const { report } = await checkSource(`enum Rate { Tax = 0.0725 }
      interface Line { price: number }
      const tax = ({ price }: Line): number => Math.round(price * Rate.Tax * 100);
      tax({ price: 30 });`);
    expect(report.findings.map(row)).toEqual([["wrong: 217", "218", "218"]]);
  });

  test("may hand its Numbers to Decimal or to a library", async () => {
    const { report, notChecked } = await checkSource(`import Js from "decimal.js";
      import Big from "big.js";
      new Js(0.1 + 0.2).times(10).toString();
      new Big(1).plus(0.1 * 3).toString();
      new Decimal(0.1 + 0.2).toString();
      new Js(2).sqrt().toFixed(5);
      Number(new Decimal("1.5")) + 1;`);
    expect(report.findings.map(({ right }) => right)).toEqual(['"3"', '"1.3"', '"0.3"']);
    expect(notChecked).toEqual([]);
  });

  test("starts each way from fresh globals", async () => {
    const { report, lines } = await checkSource(`globalThis.runs = (globalThis.runs ?? 0) + 1;
      Object.defineProperty(Number.prototype, "cents", { get() { return Math.floor(this * 100); } }) && 0;
      (0.57).cents;`);
    expect(lines[0]).toBe("line 1: 1");
    expect(report.findings.map(row)).toEqual([["wrong: 56", "57", "57"]]);
    expect(report.notChecked).toEqual([]);
  });
});

describe("what cannot be checked", () => {
  test.each([
    ["Math.sqrt(2);", "no exact value for `Math.sqrt(2)`"],
    ["(100 * 1.05 ** 0.5).toFixed(2);", "no exact value for `1.05 ** 0.5`"],
    ["Math.log(10) > 2 ? 1 : 0;", "no exact value for `Math.log(10)`"],
    ["1 / 0;", "divides by zero"],
    ['Number("x");', "NaN and Infinity have no exact value"],
    ['eval("0.1 + 0.2");', "cannot follow"],
    ["new Float32Array([0.1])[0];", "cannot follow"],
    ["new Float64Array([1 / 3])[0] * 3;", "cannot follow"],
    ["String(1 / 3).length;", "more digits than a Number"],
    ["3 ** 1e7 > 1;", "more digits than the check can hold"],
    ["Promise.resolve(0.1 + 0.2);", "it is a promise"],
    ["new (class Money { #cents = 1; })();", "private field"],
    ["document.title;", "document or window"],
    ["1m + 2m;", "decimal operators"],
  ])("%s is named, and not counted as right", async (source, reason) => {
    const { report } = await checkSource(source);
    expect(report.verdict).toBe("not-checked");
    expect(report.lines.join("\n")).toContain(reason);
  });

  test("casts doubt only on what depends on it", async () => {
    const { report, notChecked } = await checkSource(`const root = Math.sqrt(2).toFixed(2);
      const price = 0.1;
      price + 0.2;
      root + price;`);
    expect(report.findings.map(({ subject }) => subject)).toEqual(["Line 3"]);
    expect(notChecked).toEqual([expect.stringMatching(/^Line 4: .*`Math.sqrt\(2\)`/)]);
  });

  test("the clock and random numbers give no finding", async () => {
    const { report } = await checkSource(`const start = performance.now();
      Date.now(); new Date().toISOString(); Date(); Math.random(); crypto.randomUUID();
      await new Promise((resolve) => setTimeout(resolve, 5));
      (performance.now() - start) / 7; Date.now() / 1000 / 60;
      Array.from({ length: 20 }, () => Math.random() * 100 + 0.1);
      Math.floor(Math.random() * 6) + 1;
      console.time(); console.timeEnd();
      sweep((n) => Math.floor(Math.random() * n), [1, 500, 1]); // => { tried: 500, wrongInNumbers: 0, wrongInDecimal: 0 }`);
    expect(report.verdict).toBe("right");
    expect(report.sweeps[0].counts.notChecked).toBeUndefined();
  });
});

describe("a loop", () => {
  test("that ends only exactly is a finding, and the run goes on", async () => {
    const { report, lines } =
      await checkSource(`const count = () => { let n = 0; for (let x = 0; x !== 1; x += 0.1) n++; return n; };
      count();
      0.1 + 0.2;`);
    expect(lines[0]).toMatch(/stopped this loop/);
    expect(report.findings.map(({ title }) => title)).toEqual([
      "A loop that does not end",
      "Noise in the last digits",
    ]);
    expect(sentenceOf(report.findings[0])).toContain("`x !== 1` got 0.9999999999999999");
  });

  test("whose turns are slow is a finding once Numbers reach the time limit", async () => {
    const source = "for (let x = 0; x !== 1; x += 0.1) await new Promise((go) => setTimeout(go));";
    const { report, notChecked } = await checkSource(source, { seconds: 3 });
    expect(report.findings.map(row)).toEqual([["wrong: still looping", "ends", "ends"]]);
    expect(notChecked).toEqual(["From line 1 on: the run ended there."]);
  });

  test("that floods the console only in Numbers is one finding", async () => {
    const { report } = await checkSource("for (let x = 0; x !== 1; x += 0.1) console.log(x);");
    expect(report.findings.map(row)).toEqual([["wrong: still looping", "ends", "ends"]]);
  });

  test("that ends only in Numbers, or never in Decimal, is a finding", async () => {
    const halving = await checkSource("for (let x = 1; 1 + x > 1; ) x /= 2;");
    expect(halving.report.findings.map(row)).toEqual([
      ["wrong: ends", "still looping", "wrong: ends"],
    ]);
    const thirds = await checkSource("for (let x = 0; x !== 1; ) x += 1 / 3;");
    expect(thirds.report.findings.map(row)).toEqual([["ends", "ends", "wrong: still looping"]]);
  });

  test("that is long in every way is left to finish", async () => {
    const { report, lines } = await checkSource(`let n = 0; while (n < 3e6) n++; n;
      sweep((k) => { let i = 0; while (i < 20000 * k) i++; return i; }, [1, 2, 1]);`);
    expect(lines).toEqual([
      "line 1: 3000000",
      "line 2: { tried: 2, wrongInNumbers: 0, wrongInDecimal: 0 }",
    ]);
    expect(report.verdict).toBe("right");
  });
});
