import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_MODEL, DESIGN_IDS } from "../models/registry.ts";
import { realm } from "../testing/realm.ts";
import { DECIMAL_DEPARTURES } from "./decimal.ts";
import { DEPARTURES } from "./register.ts";
import { callOf, construction, conversion, SETTINGS } from "./testing/expressions.ts";

const site = await realm(DEFAULT_MODEL);
const steps = await realm("steps");

const MEMBERS = `Object.getOwnPropertyNames(Decimal.prototype).sort()`;
// Intl's departures have tests of their own.
const METHODS = JSON.parse(site(`${MEMBERS}.join()`).text)
  .split(",")
  .filter((name) => name !== "constructor" && name !== "toLocaleString");

/** The methods that write or round have many more ways to go than the others. */
const SUBJECTS = [
  ["the constructor", construction, 2],
  ["a conversion", conversion, 5],
  ...METHODS.map((name) => [name, callOf(name), /^(to[SFEP]|round)/.test(name) ? 5 : 1]),
];

describe("the default model beside the draft's steps", () => {
  test("has the same members, with the same names, lengths and attributes", () => {
    const shape = `${MEMBERS}.map((key) => {
      const { value, ...attributes } = Object.getOwnPropertyDescriptor(Decimal.prototype, key);
      return [key, value.name, value.length, attributes];
    })`;
    expect(METHODS).toContain("toFixed");
    expect(site(shape).text).toBe(steps(shape).text);
  });

  test.for(SUBJECTS)(
    "reports from %s if and only if they differ",
    { timeout: 0 },
    async ([name, sources, weight]) => {
      const agreement = fc.property(sources, (source) => {
        const [ours, theirs] = [site(source), steps(source)];
        const outcome = `${ours.text} here, ${theirs.text} by the steps, reporting [${ours.met}]`;
        expect(ours.met.length > 0, outcome).toBe(ours.text !== theirs.text);
        expect(theirs.met).toEqual([]);
        if (!METHODS.includes(name)) return;
        // The reference finds a method's departures by its clause.
        for (const id of ours.met) {
          expect(DEPARTURES[id].clauses.decimal.join()).toMatch(RegExp(`[.-]${name}\\b`, "i"));
        }
      });
      await fc.assert(agreement, { ...SETTINGS, numRuns: SETTINGS.numRuns * weight });
    },
  );

  test("has no entry in the register that no input shows", async () => {
    const sources = [];
    for (const [, each] of SUBJECTS)
      sources.push(...(await fc.sample(each, { seed: 11, numRuns: 200 })));
    const shown = new Set(sources.flatMap((source) => site(source).met));
    expect([...shown].sort()).toEqual(Object.keys(DECIMAL_DEPARTURES).sort());
  });
});

test.for([
  ['"17").toString()', []],
  ['"-17").toString()', ["integer-sign"]],
  ['"100.05").toString()', ["fraction-zeros"]],
  ['"1.25").toString()', ["cut-fraction"]],
  ['"1e34").toString()', ["inverted-exponent"]],
  ['"1.5").toExponential({ digits: 1 })', ["exponent-plus"]],
  ['"0").toExponential({ digits: 1 })', ["exponential-digits"]],
  ['"2.4").toFixed()', []],
  ['"2.6").toFixed()', ["fixed-point"]],
  ['"-2.6").toFixed({ digits: 0, roundingMode: "floor" })', ["fixed-direction"]],
  ['"2").toFixed(0)', ["bare-count"]],
  ['"2").toPrecision({ precision: 1 })', ["unused-precision"]],
  ['"2").toPrecision()', ["omitted-precision"]],
  ['"2").toPrecision({ digits: 2 })', ["precision-as-digits"]],
  ['"-0.4").round(0)', ["round-zero"]],
  ['"4").round(-1)', ["round-negative"]],
])("new Decimal(%s reports just %j", ([rest, ids]) => {
  expect(site(`new Decimal(${rest}`).met).toEqual(ids);
});

test("operators report only where they call a method of the draft", async () => {
  const run = await realm(DEFAULT_MODEL, { operators: true });
  expect(run('helpers.add("", Decimal(-17))').met).toEqual(["integer-sign"]);
  expect(run("Number({ valueOf: () => Decimal(1.25) })").met).toEqual(["number-digits"]);
  expect(run("Decimal(2.6).toFixed()").met).toEqual(["fixed-point"]);
  expect(run("Decimal(2.6).toFixed(2)")).toEqual({ text: '"2.60"', met: [] });
  expect(run("new Set([helpers.add(Decimal(-17), Decimal(0.25))])").met).toEqual([]);
});

test("Decimal.Amount writes its own digits, and so reports nothing", () => {
  const amount = 'new Decimal.Amount(new Decimal("-0.4"), 0)';
  expect(site(`${amount}.toString()`)).toEqual({ text: '"-0"', met: [] });
});

test.for(DESIGN_IDS.filter((id) => id !== DEFAULT_MODEL))(
  "%s reports nothing, since none of its results is the draft's",
  async (model) => {
    const source = 'const d = new Decimal("-1.25"); [Number(d), `${d}`, d.toFixed(2)]';
    expect((await realm(model))(source)).toEqual({ text: '[-1.25, "-1.25", "-1.25"]', met: [] });
  },
);
