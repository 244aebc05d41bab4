import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_MODEL } from "../models/registry.ts";
import { realm } from "../testing/realm.ts";
import { AMOUNT_DEPARTURES } from "./amount.ts";
import * as any from "./testing/amount-expressions.ts";
import { SETTINGS } from "./testing/expressions.ts";
import { TRAILING_ZEROS_DEPARTURES } from "./trailing-zeros.ts";

const site = await realm(DEFAULT_MODEL);
const steps = await realm("steps");

const SUBJECTS = [
  ["the constructor", any.construction, 6],
  ["value, unit and toString", any.reading, 3],
  ["convertTo", any.conversion, 6],
  ["toLocaleString", any.formatting, 8],
  ["a carry into the exponent", any.carrying, 1],
  ["Intl", any.inIntl, 1],
];

describe("the default Amount beside the draft's steps", () => {
  test("has the same members, with the same names, lengths and attributes", () => {
    const shape = `Object.getOwnPropertyNames(Amount.prototype).sort().map((key) => {
      const { value, get, ...attributes } = Object.getOwnPropertyDescriptor(Amount.prototype, key);
      return [key, (value ?? get).name, (value ?? get).length, attributes];
    })`;
    expect(site(shape).text).toContain('"get unit"');
    expect(site(shape).text).toBe(steps(shape).text);
  });

  test.for(SUBJECTS)(
    "reports from %s if and only if they differ",
    { timeout: 0 },
    async ([, sources, weight]) => {
      const agreement = fc.property(sources, (source) => {
        const [ours, theirs] = [site(source), steps(source)];
        const outcome = `${ours.text} here, ${theirs.text} by the steps, reporting [${ours.met}]`;
        expect(theirs.met).toEqual([]);
        if (ours.text !== theirs.text) return void expect(ours.met, outcome).not.toEqual([]);
        // The Amount that a method is called on may have met a departure that the method then hides.
        const [made = "0"] = /new Amount\(.*?, (?:"[^"]*"|undefined)\)/.exec(source) ?? [];
        if (site(made).met.length === 0) expect(ours.met, outcome).toEqual([]);
      });
      await fc.assert(agreement, { ...SETTINGS, numRuns: SETTINGS.numRuns * weight });
    },
  );

  test("has no entry in the register that no input shows", async () => {
    const shown = new Set();
    for (const [, each] of SUBJECTS) {
      for (const source of await fc.sample(each, { seed: 11, numRuns: 300 })) {
        for (const id of site(source).met) shown.add(id);
      }
    }
    const entries = Object.keys({ ...AMOUNT_DEPARTURES, ...TRAILING_ZEROS_DEPARTURES });
    expect([...shown].sort()).toEqual(entries.sort());
  });
});

describe.each([
  ["the default model", site],
  ["the steps", steps],
])("under %s", (_, run) => {
  test("convertTo runs no getter for locale or usage beside a unit", () => {
    const source = `{
      const reads = [];
      const options = new Proxy({ unit: "inch", get usage() { throw 1; } }, {
        get: (target, name) => (reads.push(name), target[name]),
      });
      [new Amount(1, "foot").convertTo(options).value, reads.join(" ")];
    }`;
    const text = '[12, "fractionDigits roundingMode significantDigits unit"]';
    expect(run(source)).toEqual({ text, met: [] });
  });

  test.for(["Decimal", "Amount"])("%s falls back on its own prototype", (name) => {
    const source = `Object.getPrototypeOf(
      Reflect.construct(${name}, ["1"], Object.assign(function () {}, { prototype: 1 })),
    ) === ${name}.prototype`;
    expect(run(source)).toEqual({ text: "true", met: [] });
  });

  test.for([
    ["null", "TypeError"],
    ['"x"', "prototype SyntaxError"],
    ['"1"', "prototype"],
  ])("Decimal(%s) reads the prototype between its two checks", ([argument, events]) => {
    const source = `{
      const events = [];
      const Target = new Proxy(function () {}, { get: (_, name) => (events.push(name), {}) });
      try { Reflect.construct(Decimal, [${argument}], Target); } catch (e) { events.push(e.name); }
      events.join(" ");
    }`;
    expect(run(source).text).toBe(`"${events}"`);
  });

  test.for([
    "new Intl.NumberFormat().formatRange",
    "new Intl.NumberFormat().formatRangeToParts",
    "new Intl.PluralRules().selectRange",
  ])("%s converts its start before its end", (method) => {
    const start = "{ valueOf() { throw new SyntaxError(); } }";
    expect(run(`${method}(${start}, new Decimal(1))`)).toEqual({ text: "SyntaxError", met: [] });
  });
});

test("a getter that only the site runs is reported, whatever it gives", () => {
  const source = 'new Amount(1, "foot").convertTo({ get locale() {} })';
  expect(site(source)).toEqual({ text: "TypeError", met: ["amount-usage"] });
});

test("a range's end is reported where the steps never get past a Decimal at its start", () => {
  const source = `new Intl.NumberFormat().formatRange(new Decimal(1), { valueOf() { throw new SyntaxError(); } })`;
  expect([site(source), steps(source).text]).toEqual([
    { text: "SyntaxError", met: ["intl-slot"] },
    "TypeError",
  ]);
});
