import { compile } from "../../runner/compile/compile.ts";
import { runInNode } from "../../runner/node/run-in-node.ts";
import { entryText } from "../../runner/transcript.ts";
import type { ModelId } from "../../runtime/models/registry.ts";

/** Every kind of first argument, with the edges of each. */
const VALUES = [
  ...['"Infinity"', '"+Infinity"', '"-Infinity"', '"NaN"', '""', '" "', '" 5 "', '"1,5"', '"1_0"'],
  ...['"-0.00"', '"-0"', '"0.00"', '"0e-3"', '"12.50"', '"-12.5"', '"+.5"', '"5."', '"0x1F"'],
  ...['"1.26e400"', '"1.26e-400"', '"123456789012345678901234.5"'],
  ...["0", "-0", "0.1", "-12.5", "123456", "1e21", "5e-324", "Number.MAX_VALUE", "NaN", "Infinity"],
  ...["1000n", "-5n", "10n ** 309n", "null", 'new Decimal("1.5")'],
];

/** Every member, from the plainest call on. `@` stands for the value. */
const USES = [
  "new Amount(@).value",
  "new Amount(@, { significantDigits: 2 }).value",
  'new Amount(@, { fractionDigits: 2, roundingMode: "ceil" }).value',
  'new Amount(@, { unit: "a b", fractionDigits: 1.5 }).unit',
  'new Amount(@, "meter").toString()',
  'new Amount(@, "USD").toLocaleString("en")',
  'new Amount(@, "foot").convertTo("inch").value',
  'new Amount(@, "celsius").convertTo({ unit: "kelvin", fractionDigits: 1 }).value',
  'new Amount(@, "liter").convertTo("milliliter").value',
  'new Amount(@, "foot").convertTo({ locale: "de" }).value',
  "new (class extends Amount {})(@).constructor.name",
];

const CALLS = VALUES.map((value) => USES.map((use) => use.replace("@", value)));

/** A call that gives different results under two models. An error goes by its name. */
export interface ChangedResult {
  readonly call: string;
  readonly before: string;
  readonly after: string;
}

export interface ChangedResults {
  readonly tried: number;
  readonly differing: number;
  /** For each value that shows a difference, the plainest call that does. */
  readonly examples: readonly ChangedResult[];
}

/** Makes the same calls under both models, and keeps those that differ. */
export async function changedResults(earlier: ModelId, later: ModelId): Promise<ChangedResults> {
  const [before, after] = [await resultsUnder(earlier), await resultsUnder(later)];
  const changes = CALLS.map((calls) =>
    calls
      .map((call) => ({ call, before: before(call), after: after(call) }))
      .filter((each) => each.before !== each.after),
  );
  return {
    tried: CALLS.flat().length,
    differing: changes.flat().length,
    examples: changes.flatMap((ofValue) => ofValue.slice(0, 1)),
  };
}

async function resultsUnder(model: ModelId): Promise<(call: string) => string> {
  const calls = CALLS.flat();
  const { program, error } = compile(calls.map((call) => `${call};`).join("\n"));
  if (error) throw new Error(error.message);
  const { entries } = await runInNode(program, { model, seconds: 30 });
  const results = new Map<string | undefined, string>();
  for (const entry of entries) {
    if (entry.kind === "limit") throw new Error(`Under ${model}: ${entry.message}`);
    if (entry.kind === "log") continue;
    const text = entry.kind === "error" ? entry.name : entryText(entry);
    results.set(calls[entry.statement ?? -1], text);
  }
  return (call) => results.get(call) ?? "undefined";
}
