import * as fc from "fast-check";
import { expect, test } from "vitest";
import { plainProgram } from "../../../transforms/testing/plain-programs.ts";
import { checkSource } from "./testing/check-source.ts";
import { countsFor, formula } from "./testing/oracle.ts";

const FORMULAS = await fc.sample(formula, { seed: Number(process.env.SEED ?? 128), numRuns: 800 });
const INPUTS = Array.from({ length: 41 }, (_, index) => ((index * 145 - 2900) / 1000).toFixed(3));

test.each([
  ["of every kind", FORMULAS, ["wrongInNumbers", "wrongInDecimal", "notChecked"]],
  // Decimal then needs no run of its own.
  [
    "that Decimal need not round",
    FORMULAS.filter(({ source }) => !/\/|\*.*\*/.test(source)),
    ["wrongInNumbers"],
  ],
])(
  "random formulas %s get the counts that an independent oracle gives",
  async (_, formulas, kinds) => {
    const sweeps = formulas.map(({ source }) => `sweep((x) => ${source}, [-2.9, 2.9, 0.145]);`);
    const { report } = await checkSource(sweeps.join("\n"), { seconds: 60 });
    const expected = formulas.map((each) => [each.source, countsFor(each, INPUTS)]);
    expect(report.sweeps.map(({ counts }, index) => [formulas[index].source, counts])).toEqual(
      expected,
    );
    for (const kind of kinds) {
      expect(expected.filter(([, counts]) => counts[kind] > 0).length).toBeGreaterThan(10);
    }
  },
);

test("random programs that never leave halves and whole numbers do the same in all three ways", async () => {
  const programs = (await fc.sample(plainProgram, { seed: 128, numRuns: 60 }))
    .map((source) =>
      source.replace(/ (\/|%|\*\*)(=?) /g, " -$2 ").replaceAll("Math.pow", "Math.min"),
    )
    // The check passes no verdict on NaN.
    .map(
      (source) =>
        `(() => { ${source.replace(/trace;$/, "return trace.join().toLowerCase();")} })();`,
    );
  const { report } = await checkSource(programs.join("\n"), { seconds: 60 });
  expect(report.lines).toEqual([expect.stringMatching(/Compared 60 results.* both right\./)]);
});

test("ordinary JavaScript yields no finding, and all of it is checked", async () => {
  const lines = String.raw`const words = "the quick brown fox".split(" ");
    words.map((word, index) => word[0].toUpperCase() + word.slice(1) + index).join("-");
    words[words.length - 1].padStart(10 / 3 + 4, ".").repeat(7 / 3);
    words.slice(0, words.length / 3);
    words[Math.floor(words.length / 3)];
    new Array(0.1 * 3 * 10 | 0).fill(0).length + new Uint8Array(9 / 3).length;
    [..."hash"].reduce((hash, letter) => ((hash << 5) - hash + letter.charCodeAt(0)) | 0, 0) >>> 0;
    [0xff & 0b1010 ^ ~5, 1 << 31, -7 >> 1, -7 >>> 28, Math.imul(2 ** 31, 3), Math.clz32(5), (255).toString(16)];
    [typeof (1 / 3), typeof undeclared, typeof null, (1 / 3).constructor.name, Object.prototype.toString.call(1 / 3)];
    [1 + "2", "3" * "4", [] + {}, null + 1, true + true, "a" < "b", null == 0, "1" == 1, 2n ** 70n + 1n, 1n < 2];
    new Date(Date.UTC(2026, 0, 31) + 864e5 / 7).toISOString();
    (new Date("2026-03-01") - new Date("2026-01-01")) / (1000 * 60 * 60 * 24);
    [10, 9, 1 / 3, 0.5].sort((a, b) => a - b);
    Object.entries(Object.groupBy([1, 2, 3, 4], (n) => n % 2));
    [...new Map([[1, "a"]]), ...new Set([1, 1, 2])];
    JSON.parse(JSON.stringify({ a: [1, 2.5, null], b: new Date(0), c: undefined }, ["a", "b"], 2));
    [parseInt("12px"), parseInt("ff", 16), Number(""), Number(null), Number.MAX_SAFE_INTEGER, Number.EPSILON, Math.PI];
    /(\d+)-(\d+)/.exec("10-20").slice(1).map(Number);
    [...(function* () { for (let [a, b] = [0, 1]; a < 1e15; [a, b] = [b, a + b]) yield a; })()].length;
    (function factorial(n) { return n ? n * factorial(n - 1) : 1; })(18);
    new (class extends Array { get last() { return this.at(-1); } })(1, 2).last;
    (1234.5).toLocaleString("de", { style: "currency", currency: "EUR" });
    console.log("%s has %d items at %f", "cart", 7 / 2, 2.5);
    console.table([{ share: 1 / 3 }, { share: 2 / 3 }]);`.split("\n");
  const { report, problems } = await checkSource(lines.join("\n"));
  expect(problems).toEqual([]);
  expect(report.lines).toEqual([
    expect.stringMatching(`Compared ${lines.length - 1} results.* both right\\.`),
  ]);
});
