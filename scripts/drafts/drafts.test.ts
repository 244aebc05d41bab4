import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { OUTLINES } from "../../src/data/clauses.ts";
import { placeOfStep, stepsOf } from "../../src/data/drafts/outline.ts";
import { PROPOSALS, REVISIONS } from "../../src/data/proposals.ts";
import { scratchFolder } from "../testing/scratch.ts";
import { callersOf, changesBetween } from "./changes.ts";
import { headOf, recognise } from "./checkout.ts";
import { dependentsIn } from "./dependents.ts";
import { readDraft } from "./read-draft.ts";
import { record } from "./record.ts";

const ROOT = join(import.meta.dirname, "../..");
const SPEC = `<pre class="metadata">
title: Tea
</pre>
<emu-clause id="sec-tea">
  <h1>Tea</h1>
  <p>A drink.</p>
  <emu-clause id="sec-boil">
    <h1>BoilWater ( _kettle_ )</h1>
    <emu-alg>
      1. If _kettle_ < 1, then
        1. Fill it.
        1. If it leaks, then
          1. Mend it.
          1. Fill it.
      1. Wait.
    </emu-alg>
  </emu-clause>
</emu-clause>
<emu-import href="./more.emu"></emu-import>
`;
const MORE = `<emu-clause id="sec-pour"><h1>Pot.prototype.pour ( )</h1>
<emu-alg>
1. Perform BoilWater(_kettle_).
</emu-alg></emu-clause>`;

const read = (spec = SPEC) => readDraft(scratchFolder({ "spec.emu": spec, "more.emu": MORE }));
const changesAfter = (edit) =>
  changesBetween(read().clauses, read(edit(SPEC)).clauses).map(({ kind, id, detail }) =>
    [kind, id, detail].join(" ").trim(),
  );

describe("an outline", () => {
  it("numbers steps as ecmarkup does, follows imports, and keeps no text", () => {
    const { clauses } = read();
    const boil = clauses["sec-boil"];
    expect(
      stepsOf(boil)
        .map(({ number }) => number)
        .join(" "),
    ).toBe("1 1.a 1.b 1.b.i 1.b.ii 2");
    expect([boil.place, placeOfStep(boil, "1.b.ii")]).toEqual(["spec.emu#L7", "spec.emu#L14"]);
    expect(clauses["sec-pour"]).toMatchObject({ place: "more.emu#L1", name: "Pot.prototype.pour" });
    expect(callersOf("sec-boil", clauses)).toEqual(["sec-pour"]);
    expect(JSON.stringify(clauses)).not.toMatch(/kettle|drink/);
  });

  it.each([
    [
      '<p>The <dfn id="strength">strength</dfn> is 3.</p>',
      'Use <emu-xref href="#strength">it</emu-xref>.',
    ],
    ["<p>Three minutes.</p>", 'See <emu-xref href="#sec-used"></emu-xref>.'],
    ['<emu-grammar type="definition">\nLeaf :::\n `a`</emu-grammar>', "Parse it as |Leaf|."],
    ["<h1>Runtime Semantics: BrewMV</h1>", "Let _v_ be the BrewMV of _x_."],
  ])("sees that %j is used by the step %j", (body, step) => {
    const { clauses } = read(`${SPEC}<emu-clause id="sec-used">${body}</emu-clause>
      <emu-clause id="sec-user"><emu-alg>\n1. ${step}\n</emu-alg></emu-clause>`);
    expect(callersOf("sec-used", clauses)).toEqual(["sec-user"]);
  });

  it.each(Object.entries(OUTLINES))("of %s is of the commit that the site names", (id, outline) =>
    expect(outline.commit).toBe(REVISIONS[id].commit),
  );
});

describe("a change", () => {
  it("is not made by moved lines, spacing, line ends or comments", () => {
    const reflowed = (spec) =>
      `\n<!-- <emu-clause id="x"> -->\n${spec}`
        .replace("A drink", "\nA  drink")
        .replaceAll("\n", "\r\n");
    expect(changesAfter(reflowed)).toEqual([]);
  });

  it.each([
    ["Mend it", "Replace it", ["changed sec-boil Steps reworded: 1.b.i"]],
    [
      "1. Wait",
      "1. Hum.\n      1. Wait",
      ["changed sec-boil Steps new, by the checkout's numbers: 2"],
    ],
    ["        1. Fill it.\n", "", ["changed sec-boil Steps gone, by our numbers: 1.a"]],
    ["1. Wait", "  1. Wait", ["changed sec-boil The same steps, nested otherwise"]],
    ["A drink", "A hot drink", ["changed sec-tea Only text outside its steps"]],
    ['"sec-boil"', '"sec-heat"', ["added sec-heat", "removed sec-boil"]],
  ])("from %j to %j is laid to its own clause alone", (from, to, expected) =>
    expect(changesAfter((spec) => spec.replace(from, to))).toEqual(expected),
  );
});

it("finds the functions, departures and sections that rest on a clause", () => {
  const toFixed = dependentsIn(ROOT, "decimal")(
    "sec-decimal.prototype.tofixed",
    "Decimal.prototype.toFixed",
  );
  const functions = toFixed.functions.join("\n");
  expect(functions).toMatch(/^toFixed \(src\/runtime\/models\/steps\/decimal\/formats\.ts:\d+\)$/m);
  expect(functions).toMatch(/^Decimal\.prototype\.toFixed \(src\/runtime\/decimal\//m);
  expect(functions).not.toMatch(/^(add|Amount\.\S+) /m);
  expect(toFixed.departures).not.toEqual([]);
  expect(toFixed.sections).toContain("/spec-notes/decimal/#to-fixed");
  expect(toFixed.sections).toContainEqual(expect.stringMatching(/^\/reference\/decimal\/#/));
  expect(toFixed.examples).toContainEqual(expect.stringMatching(/^\/cookbook\/#/));
});

it.each(["amount", "unitProtocol", "keepTrailingZeros"])(
  "finds a function for every clause of %s that has steps",
  (draft) => {
    const find = dependentsIn(ROOT, draft);
    const withSteps = Object.entries(OUTLINES[draft].clauses).filter(([, each]) => each.algorithms);
    const unclaimed = withSteps.filter(([id, { name }]) => find(id, name).functions.length === 0);
    expect(withSteps.length).toBeGreaterThan(10);
    expect(unclaimed.map(([id]) => id)).toEqual([]);
  },
);

it("recognises a draft by its title, its repository or its clauses, and no other", () => {
  const plain = scratchFolder({});
  const manifest = '{ "url": "git+https://github.com/tc39/proposal-amount.git" }';
  expect(recognise(plain, { title: "Decimal", clauses: {} })).toBe("decimal");
  expect(recognise(scratchFolder({ "package.json": manifest }), read())).toBe("amount");
  expect(recognise(plain, { ...OUTLINES.unitProtocol, title: "Units" })).toBe("unitProtocol");
  expect(() => recognise(plain, read())).toThrow("“Tea”, is none that this site follows");
});

it("records a checkout's commit, and knows when its files are not that commit's", async () => {
  const folder = scratchFolder({ "spec.emu": SPEC, "more.emu": MORE });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  const git = (...command) => execFileSync("git", ["-C", folder, ...identity, ...command]);
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Brew");
  const { title, clauses, files } = readDraft(folder);
  const { commit, date, isEdited } = headOf(folder, { files });
  git("rm", "--quiet", "more.emu");
  expect([isEdited, headOf(folder, { files }).isEdited]).toEqual([false, true]);

  const proposals = "src/data/proposals.ts";
  const root = scratchFolder({
    [proposals]: readFileSync(join(ROOT, proposals), "utf8"),
    "src/data/drafts/amount.json": "",
  });
  const [outline] = await record(root, "amount", { commit, title, clauses }, date);
  expect(JSON.parse(readFileSync(join(root, outline), "utf8"))).toEqual({ commit, title, clauses });
  expect((await import(join(root, proposals))).PROPOSALS).toEqual({
    ...PROPOSALS,
    amount: { ...PROPOSALS.amount, commit, committed: date },
  });
});

it.each([
  [{}, "holds no draft"],
  [{ "spec.emu": "<p>Soon.</p>" }, "has no clauses"],
  [{ "spec.emu": SPEC }, "more.emu, which is missing"],
])("refuses the folder %j", (files, message) =>
  expect(() => readDraft(scratchFolder(files))).toThrow(message),
);

it("the command reports on a folder, and ends with status 2 for a wrong call", () => {
  const folder = scratchFolder({ "spec.emu": SPEC.replace("Tea", "Decimal"), "more.emu": MORE });
  const drafts = (...call) =>
    spawnSync(process.execPath, [join(import.meta.dirname, "drafts.ts"), ...call], {
      encoding: "utf8",
    });
  const report = drafts(folder);
  expect(report.stdout).toMatch(
    /^Decimal: this site follows .*\nClauses: 0 changed, 3 added, \d+ removed/,
  );
  expect(report.stdout).toMatch(/removed: sec-decimal-decimaltodecimalstring[^]*?integer-sign: /);
  const refusal = drafts("--record", folder);
  expect([report.status, refusal.status]).toEqual([0, 2]);
  expect(refusal.stderr).toMatch(/^This is no git checkout/);
}, 30_000);
