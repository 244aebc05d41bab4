import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { OUTLINES } from "../../../data/clauses.ts";
import { stepsOf } from "../../../data/drafts/outline.ts";

const PREAMBLES = { receiver: ["1", "2"], operand: ["1", "2", "3"], operands: [..."12345"] };

/** Clauses that amend another standard. Only the steps that the amendment leads to are ours. */
const ONLY = {
  decimal: {
    "sec-number-constructor-number-value": "1 1.a 1.a.i 1.a.ii 1.a.iii 3 4 5 6",
    "sec-bigint-constructor-number-value": "1 2",
    "sup-decimal128.prototype.tolocalestring": "1 2",
    "sec-tointlmathematicalvalue": "1 2",
    "sec-resolveplural": "1 2 3 4 5 5.a",
  },
  amount: {
    "sec-getnumberformatpattern": "4 6 6.a 6.b 6.c 6.d 6.d.i 7 7.a 7.b 7.c 7.d 7.d.i 20",
  },
};

/** Steps that are deleted, are notes, are never reached or are locale data, with their substeps. */
const WITHOUT = {
  amount: {
    "sec-getoption": "3.a",
    "sec-amount-convertunitvalue": "10.a",
    "sec-setnumberformatunitoptions": "4 5 10 11",
  },
  keepTrailingZeros: {
    "sec-setnumberformatdigitoptions": "12 24.f 25.b 26.b 27.b 28.b",
    "sec-partitionnumberpattern": "2 9 10 11.",
    "sec-torawfixed": "7.e 9 10 11",
    "sec-tointlmathematicalvalue": "12.b 12.c 12.e 12.f 12.g.ii",
    "sec-runtime-semantics-stringintlmv 2": "1",
    "sec-runtime-semantics-stringintlmv 5": "1 2 3",
    "sec-runtime-semantics-stringintlmv 6": "1 3",
    "sec-runtime-semantics-stringintlmv 7": "1",
  },
};

/** Clauses that no call of Decimal's or Amount's reaches, or that are locale data throughout. */
const UNREACHED = {
  decimal: ["sec-resolvepluralrange"],
  amount: ["sec-amount.prototype.tolocalestring"],
  keepTrailingZeros: [
    "sec-partitionnotationsubpattern",
    "sec-getnumberformatpattern",
    "sec-partitionnumberrangepattern",
    "sec-resolveplural",
    "sec-resolvepluralrange",
  ],
};

/** The step numbers in each function's source, in order, by draft, clause and algorithm. */
function numbersInSource() {
  const found = new Map();
  const token =
    /\bclause(?:<.*>)?\(\s*"([^"]+)"|= production\((\d)|step\("([^"]+)"\)|(receiver|operands?)\(step,/g;
  for (const file of globSync(join(import.meta.dirname, "../steps*/**/*.ts"))) {
    const source = readFileSync(file, "utf8");
    const [, draft] = /= clauseOf\("(\w+)"\)/.exec(source) ?? [];
    if (!draft || file.endsWith(".test.ts")) continue;
    let clause, numbers;
    for (const [, id, algorithm, number, preamble] of source.matchAll(token)) {
      clause = id ?? clause;
      if (id || algorithm) found.set(`${draft} ${clause} ${algorithm ?? 0}`, (numbers = []));
      else numbers.push(...(PREAMBLES[preamble] ?? [number]));
    }
  }
  return found;
}

function expectedNumbers(draft, id, index) {
  if (UNREACHED[draft]?.includes(id)) return undefined;
  const clause = OUTLINES[draft].clauses[id];
  // A later text costs only the clauses that differ.
  const isAsBefore = clause.fingerprint === OUTLINES.amount.clauses[id]?.fingerprint;
  if (draft === "amountLater" && isAsBefore) return undefined;

  const only = ONLY[draft]?.[id]?.split(" ");
  const without = (WITHOUT[draft]?.[id] ?? WITHOUT[draft]?.[`${id} ${index}`])?.split(" ") ?? [];
  const isLeftOut = (number) =>
    without.some((each) => number === each || number.startsWith(each.replace(/\.?$/, ".")));
  return stepsOf(clause, index)
    .map(({ number }) => number)
    .filter((number) => (only ? only.includes(number) : !isLeftOut(number)));
}

const found = numbersInSource();

/** Its steps are as before, and only its note has changed. */
const SAME_STEPS = "amountLater sec-amount.prototype.value 0";

describe.each(["decimal", "amount", "keepTrailingZeros", "amountLater"])("of %s", (draft) => {
  const algorithms = Object.entries(OUTLINES[draft].clauses).flatMap(([id, clause]) =>
    (clause.algorithms ?? []).map((_, index) => [id, index]),
  );

  it.each(algorithms)("%s, algorithm %i, has the draft's step numbers, in order", (id, index) => {
    const key = `${draft} ${id} ${index}`;
    const source = key === SAME_STEPS ? `amount ${id} ${index}` : key;
    expect(found.get(source)).toEqual(expectedNumbers(draft, id, index));
  });

  it("has no function for a clause that the draft lacks", () => {
    const known = algorithms.map(([id, index]) => `${draft} ${id} ${index}`);
    const ours = [...found.keys()].filter((key) => key.startsWith(`${draft} `));
    expect(ours.filter((key) => !known.includes(key))).toEqual([]);
  });
});
