import { expect, test } from "vitest";
import { compile } from "../compile/compile.ts";
import { runInNode } from "../node/run-in-node.ts";
import { runSource } from "../testing/run-source.ts";
import { inserted } from "./report/insertion.ts";
import { checkSource, row } from "./testing/check-source.ts";

test("counts agree with Python's fractions", async () => {
  const { problems } = await checkSource(`
sweep((p) => (p + Math.round(p * 0.0725 * 100) / 100).toFixed(2), [0.01, 100, 0.01]); // => { tried: 10000, wrongInNumbers: 12, wrongInDecimal: 0 }
sweep((p) => Math.floor(p * 100), [0.01, 100, 0.01]); // => { tried: 10000, wrongInNumbers: 573, wrongInDecimal: 0 }
sweep((a, b) => a + b, [0.1, 5, 0.1], [0.1, 5, 0.1]); // => { tried: 2500, wrongInNumbers: 448, wrongInDecimal: 0 }
sweep((n) => n / 3 * 3 === n, [1, 1000, 1]); // => { tried: 1000, wrongInNumbers: 0, wrongInDecimal: 520 }`);
  expect(problems).toEqual([]);
});

test("ranges are exact, include their ends, and may run downward", async () => {
  const { lines } = await checkSource(`const seen = [];
    sweep((x) => seen.push(x), [0.1, 0.3, 0.1]), sweep((x) => seen.push(x), [1, -0.1, -0.5]), seen;`);
  expect(lines).toEqual(["line 2: [0.1, 0.2, 0.3, 1, 0.5, 0]"]);
});

test("what has no exact value or no result is counted apart", async () => {
  const { problems } = await checkSource(`
sweep((x) => 1 / x, [-1, 1, 0.5]); // => { tried: 5, wrongInNumbers: 0, wrongInDecimal: 0, notChecked: 1 }
sweep((n) => Math.sqrt(n).toFixed(2), [1, 100, 1]); // => { tried: 100, wrongInNumbers: 0, wrongInDecimal: 0, notChecked: 90 }
sweep((n) => { n + 1; }, [1, 3, 1]); // => { tried: 3, wrongInNumbers: 0, wrongInDecimal: 0, notChecked: 3 }
sweep((n) => n.nope(), [1, 3, 1]); // => { tried: 3, wrongInNumbers: 0, wrongInDecimal: 0, notChecked: 3 }
sweep(async (n) => n + 0.1, [1, 3, 1]); // => { tried: 3, wrongInNumbers: 0, wrongInDecimal: 0, notChecked: 3 }`);
  expect(problems).toEqual([]);
});

test("an input on which Numbers alone throw or loop is wrong", async () => {
  // Adding tenths gives 0.1, 0.2, 0.4, 0.5, 0.6 and 0.7 as written, and misses 0.3, 0.8, 0.9 and 1.
  const { problems } = await checkSource(`
sweep((end) => { let n = 0; for (let x = 0; x !== end; x += 0.1) n++; return n; }, [0.1, 1, 0.1]); // => { tried: 10, wrongInNumbers: 4, wrongInDecimal: 0 }
sweep((x) => { if (x + 0.2 !== 0.3) throw new Error(); return 1; }, [0.1, 0.1, 1]); // => { tried: 1, wrongInNumbers: 1, wrongInDecimal: 0 }`);
  expect(problems).toEqual([]);
});

test("a program can use the counts", async () => {
  const { lines } =
    await checkSource(`const { wrongInNumbers } = sweep((p) => Math.floor(p * 100), [0.01, 100, 0.01]);
    console.log(wrongInNumbers);`);
  expect(lines).toEqual(["console.log: 573"]);
});

test("a wrong call says what is wrong", async () => {
  const { lines } = await checkSource(`sweep(1, [0, 1, 1]);
    sweep((a, b) => a, [0, 1, 1]);
    sweep((a) => a, [0, 1]);
    sweep((a) => a, [0, 1, 0]);
    sweep((a) => a, [1, 0, 1]);
    sweep((a, b) => a, [1, 1001, 1], [1, 1000, 1]);`);
  const reasons = [
    /function first/,
    /range for each parameter/,
    /three finite numbers/,
    /cannot be 0/,
    /never lead from 1 to 0/,
    /1,001,000 inputs, and the limit is 1,000,000/,
  ];
  expect(lines).toEqual(reasons.map((reason) => expect.stringMatching(reason)));
});

test("noise is told apart, and does not hide the first input that is wrong outright", async () => {
  const { report } = await checkSource(
    "sweep((p) => (p < 0.57 ? p + 0.1 : Math.floor(p * 100)), [0.01, 0.57, 0.01]);",
  );
  const { findings } = report.sweeps[0];
  expect(findings.map(({ isNoise }) => isNoise)).toEqual([true, true, true, false]);
  expect(findings[3].inputs).toBe("0.57");
  expect(report.headline).toBe("Numbers are wrong here, and Decimal is right");
});

test("the picture counts each failure where it lies", async () => {
  const { report } = await checkSource("sweep((p) => Math.floor(p * 100), [0.01, 1, 0.01]);");
  const parts = report.sweeps[0].spread.numbers;
  expect(parts.flatMap((count, index) => (count > 0 ? index + 1 : []))).toEqual([29, 57, 58]);
});

test.each([
  "sweep((p) => Math.floor(p * 100), [0.01, 1, 0.01]) // cents",
  "for (const unit of [100]) sweep((p) => Math.floor(p * unit), [0.01, 1, 0.01]);",
])("a failing input opens as a single case: %s", async (source) => {
  const { program, report } = await checkSource(source);
  const opened = inserted(program.source, report.sweeps[0].findings[0].singleCase);
  const { transcript, problems } = await runSource(opened);
  expect(problems).toEqual([]);
  expect(transcript.report.findings.map(row)).toEqual([["wrong: 28", "29", "29"]]);
});

test.each([
  [
    "function total(price, rate) {}\ntotal(30, 0.0725);",
    [
      "sweep((price) => total(price, 0.0725), [0.01, 100, 0.01]);",
      "sweep((rate) => total(30, rate), [0.0001, 1, 0.0001]);",
    ],
  ],
  [
    "console.log('Due', bill([{ cost: 249.99, qty: 3 }]));",
    [
      "sweep((cost) => bill([{ cost: cost, qty: 3 }]), [200.01, 300, 0.01]);",
      "sweep((qty) => bill([{ cost: 249.99, qty: qty }]), [1, 100, 1]);",
    ],
  ],
  [
    "const tax = (cents) => cents;\nconst due = tax(1999);",
    ["sweep((cents) => tax(cents), [1, 10000, 1]);"],
  ],
  ["(1.005).toFixed(2);", ["sweep((x) => (x).toFixed(2), [0.001, 10, 0.001]);"]],
  ["const x = 2;\nf(x, '19.99');", ["sweep((x2) => f(x, String(x2)), [0.01, 100, 0.01]);"]],
  ["f(1);\nsweep((x) => f(x), [1, 2, 1]);", []],
  ["await f(1);", []],
  ["const due = (price, taxRate, qty, mode = 1) => price;", ["due(19.99, 0.0725, 3);"]],
])("a sweep is written from a call, and a call from a function: %s", (source, sweeps) => {
  const { program } = compile(`"use number check";\n${source}`);
  expect(program.check.offers.map(({ code }) => code)).toEqual(sweeps);
});

test("a long sweep tells of its progress, and one that is too long says so", async () => {
  const { program } = compile(`"use number check";
    sweep((n) => { const end = performance.now() + 0.1; while (performance.now() < end); return n; }, [1, 1e6, 1]);`);
  const told = [];
  const { entries, report } = await runInNode(program, {
    model: "decimal128",
    seconds: 1,
    onProgress: (text) => told.push(text),
  });
  expect(told[0]).toMatch(/^Sweeping in Numbers: [\d,]+ of 1,000,000$/);
  expect(entries.map(({ limit }) => limit)).toEqual(["time"]);
  expect(report.verdict).toBe("not-checked");
});
