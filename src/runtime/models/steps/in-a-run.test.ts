import { describe, expect, it } from "vitest";
import { compile } from "../../../runner/compile/compile.ts";
import { MAX_OUTPUT_CHARACTERS } from "../../../runner/limits.ts";
import { bundleRealm } from "../../../runner/node/bundle-realm.ts";
import { runInNode } from "../../../runner/node/run-in-node.ts";
import { entryText } from "../../../runner/transcript.ts";

const run = (source, model = "steps") => runInNode(compile(source).program, { model, seconds: 20 });
const texts = async (source) => (await run(source)).entries.map(entryText);

it("is no part of the script that every run loads", async () => {
  expect(await bundleRealm("browser-realm")).not.toContain("ApplyRoundingModeToPositive");
});

it("converts with Number and BigInt through the draft's steps, and leaves other values be", async () => {
  const source = `
    [Number(new Decimal("1.25")), new Number(new Decimal("-1500")), BigInt(new Decimal("-17"))];
    [Number("1.25"), Number(), BigInt(3), (1).constructor === Number];
    BigInt(new Decimal("0.5"));
    new BigInt(new Decimal(1));`;
  expect(await texts(source)).toEqual([
    "[1.2, Object(-1500), -17n]",
    "[1.25, 0, 3n, true]",
    expect.stringMatching(/^RangeError: DecimalToBigInt, step 5:/),
    expect.stringMatching(/^TypeError: BigInt, step 1:/),
  ]);
});

it("says why Intl refuses a Decimal, and formats the rest as ever", async () => {
  const source = `
    const one = new Decimal(1), format = new Intl.NumberFormat("de"), rules = new Intl.PluralRules();
    one.toLocaleString();
    [one].map(format.format);
    format.formatRange(0, one);
    rules.select(one);
    rules.select(NaN);
    [format.format(1234.5), format.format === format.format, rules.select(1), new Amount(2).value];`;
  expect(await texts(source)).toEqual([
    expect.stringMatching(/^TypeError: .*toLocaleString, step 2: .*Decimal128Data/),
    expect.stringMatching(/^TypeError: ToIntlMathematicalValue, step 2: .*Decimal128Data/),
    expect.stringMatching(/^TypeError: ToIntlMathematicalValue, step 2:/),
    expect.stringMatching(/^TypeError: The draft does not amend select/),
    expect.stringMatching(/^StepError: ResolvePlural, step 5\.a:/),
    '["1.234,5", true, "one", 2]',
  ]);
});

it("refuses what the draft does not have", async () => {
  expect(await texts("1 + 1; 1m + 1m;")).toEqual([
    expect.stringMatching(/^SyntaxError: The draft has no decimal literals or operators/),
  ]);
  expect(await texts('Decimal.Amount.from("1"); 2;')).toEqual([
    expect.stringMatching(/^TypeError: The draft has no Decimal\.Amount/),
    "2",
  ]);
});

describe("a trace", () => {
  it("leads to the step that loses the sign, and blames none where nothing is lost", async () => {
    const { entries, departures } = await run(
      'const debt = new Decimal("-17");\ndebt.toString();\n1 + 1;\nconsole.log(`${debt.abs()}`);',
    );
    const [made, written] = entries[0].trace.calls;
    expect(made).toMatchObject({ name: "Decimal", inputs: ['"-17"'], statement: 0 });
    expect(written).toMatchObject({ inputs: ["Decimal(-17)"], outcome: '"17"', statement: 1 });
    const { steps } = written.steps.at(-1).calls[0];
    expect(steps).toContainEqual({ number: "5", text: 'prefix = "-"' });
    expect(steps.at(-1)).toMatchObject({ number: "17.b", remark: { kind: "slip" } });
    expect(entries[1].trace).toBeUndefined();
    expect(entries[2].trace.calls).toHaveLength(3);
    expect(JSON.stringify(entries[2].trace)).not.toContain("slip");
    expect(departures).toEqual([]);
  });

  const outcomes = async (source) =>
    (await run(source)).entries.map(({ trace }) => trace?.calls.map(({ outcome }) => outcome));

  it("follows the value shown, and not the latest call", async () => {
    const source = `const price = new Decimal("2.5");
      const whole = price.round(0);
      const debt = price.negate();
      whole;
      debt;
      ({ whole, price });
      whole.add(debt);
      new Amount(1, "foot").unit;`;
    const [price, whole, debt] = ["Decimal(2.5)", "Decimal(2)", "Decimal(-2.5)"];
    expect(await outcomes(source)).toEqual([
      [price, whole],
      [price, debt],
      [price, whole],
      [price, whole, debt, "Decimal(-0.5)"],
      ['Amount(1, "foot")', '"foot"'],
    ]);
  });

  it("follows a primitive through the variables that hold it, and not a literal like it", async () => {
    const source = `const debt = new Decimal("-17");
      const text = debt.toString();
      const isFinite = debt.isFinite();
      const isSame = new Decimal(1).equals(new Decimal(1));
      const label = \`\${text} EUR\`;
      label;
      isFinite;
      "17";
      new Decimal(text);
      debt.add(new Decimal("17"));`;
    expect(await outcomes(source)).toEqual([
      ["Decimal(-17)", '"17"'],
      ["Decimal(-17)", "true"],
      undefined,
      ["Decimal(-17)", '"17"', "Decimal(17)"],
      ["Decimal(-17)", "Decimal(17)", "Decimal(0)"],
    ]);
  });

  it("of a console entry has only the calls behind that entry", async () => {
    const source = `{
      const [a, b] = [new Decimal(1), new Decimal(2)];
      const texts = [a.toString(), b.toString()];
      for (const each of [a, b, ...texts]) console.log(each);
    }`;
    expect(await outcomes(source)).toEqual([
      ["Decimal(1)"],
      ["Decimal(2)"],
      ["Decimal(1)", '"1"'],
      ["Decimal(2)", '"2"'],
    ]);
  });

  it("names each clause's draft, and says where locale data takes over", async () => {
    const source = 'new Amount(-1.5, { fractionDigits: 2 }).toLocaleString("de");';
    const callsIn = (call) => [
      call,
      ...call.steps.flatMap((step) => (step.calls ?? []).flatMap(callsIn)),
    ];
    const remarksOf = async (model) =>
      (await run(source, model)).entries[0].trace.calls
        .flatMap(callsIn)
        .flatMap((call) =>
          call.steps
            .filter(({ remark }) => remark && remark.kind !== "reading")
            .map(({ number, remark }) => `${call.draft} ${call.name} ${number} ${remark.kind}`),
        );
    const formatting = [
      "amount Amount.prototype.toLocaleString 11 engine",
      "keepTrailingZeros PartitionNumberPattern 11 engine",
      "amount GetNumberFormatPattern 20 engine",
    ];
    expect(await remarksOf("steps")).toEqual(["amount Amount 10.a.iv slip", ...formatting]);
    expect(await remarksOf("steps-later")).toEqual([
      "amountLater RoundAmountValue 3.a.iv slip",
      ...formatting,
    ]);
  });

  it("of an error ends at the step that threw, and no other model leaves one", async () => {
    const source = 'new Decimal("1").toFixed(2);';
    const call = (await run(source)).entries[0].trace.calls.at(-1);
    expect([call.threw, call.outcome, call.steps.at(-1).number]).toEqual([
      true,
      "TypeError",
      "5.a",
    ]);
    expect((await run(source, "decimal128")).entries[0]).not.toHaveProperty("trace");
  });

  it("of a loop keeps its first and last calls, and counts the rest", async () => {
    const { entries } = await run(
      "let sum = new Decimal(0), one = new Decimal(1); for (let i = 0; i < 5000; i++) sum = sum.add(one); sum;",
    );
    const { calls } = entries[0].trace;
    expect(calls).toHaveLength(21);
    expect([calls[10], calls[20].outcome]).toEqual([{ omitted: 4982 }, "Decimal(5000)"]);
  });

  it.each([
    "for (let i = 0; i < 900; i++) log(new Decimal(i).divide(new Decimal(7)).toExponential());",
    'for (let i = 0; i < 300; i++) log(new Decimal("1." + "3".repeat(500)).toFixed({ digits: 500 }).length);',
    "const f = (n) => new Decimal(1).toFixed({ get digits() { if (n) f(n - 1), f(n - 1); return 0; } }); f(13);",
  ])("stays within the output limit: %s", async (source) => {
    const traces = (await run(source)).entries.map(({ trace }) => trace);
    expect(traces).not.toContain(undefined);
    expect(JSON.stringify(traces).length).toBeLessThan(MAX_OUTPUT_CHARACTERS);
  });
});

it("traces options as they were passed, and reads them no more often than the steps do", async () => {
  const { entries } = await run(`
    const one = new Decimal(1), reads = [], options = { digits: 2, roundingMode: "ceil" };
    [one.toFixed(options), options.digits++];
    one.toFixed({ get digits() { return reads.push("getter"); } });
    const traps = new Proxy({}, { get: (_, trap) => void reads.push(trap) });
    one.toFixed(new Proxy(options, traps));
    one.toFixed(Proxy.revocable(options, traps).proxy);
    reads.join();`);
  expect(entries.slice(0, 4).map(({ trace }) => trace.calls.at(-1).inputs[1])).toEqual([
    '{ digits: 2, roundingMode: "ceil" }',
    "{ digits: a getter }",
    "{…}",
    "{…}",
  ]);
  expect(entryText(entries[4])).toBe('"getter,get,get,get,get"');
});

it("carries out ResolvePlural for whatever primitive converts to NaN", async () => {
  const source = `const rules = new Intl.PluralRules();
    rules.select(); rules.select("x"); rules.select("1"); rules.select(null);`;
  const failure = expect.stringMatching(/^StepError: ResolvePlural, step 5\.a:/);
  expect(await texts(source)).toEqual([failure, failure, '"one"', '"other"']);
});

it("names the constructor that was called without new, as the default model does", async () => {
  for (const model of ["decimal128", "steps"]) {
    const { entries } = await run('Decimal("1"); Amount(1);', model);
    expect(entries.map(entryText)).toEqual([
      expect.stringMatching(/^TypeError: (Class constructor )?Decimal\b.*without '?new/),
      expect.stringMatching(/^TypeError: (Class constructor )?Amount\b.*without '?new/),
    ]);
  }
});
