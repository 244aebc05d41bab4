import { expect, test } from "vitest";
import { modelNamedIn } from "../../runner/claims/footer.ts";
import { compile } from "../../runner/compile/compile.ts";
import { runSource } from "../../runner/testing/run-source.ts";
import { failedTranscript } from "../../runner/transcript.ts";
import { exampleCitation } from "../citation/citation.ts";
import { runBlocks } from "../citation/example-markdown.ts";
import { writeMarkdown } from "../citation/markdown.ts";
import { copiedCode } from "./copied-code.ts";

const urlOf = (path) => `https://example.org${path}`;

async function runOf(source, model = "decimal128", seconds) {
  const { error } = compile(source);
  const { program, transcript } = error
    ? { transcript: failedTranscript(error) }
    : await runSource(source, { model, seconds });
  return { source, model, compare: false, program, results: { transcript } };
}

const copy = async (...call) => copiedCode(await runOf(...call), urlOf);

async function citation(...call) {
  const reference = { page: { title: "A" }, title: "B", url: "https://example.org/", drafts: [] };
  return exampleCitation(reference, await runOf(...call), { runUrl: "/run", urlOf });
}

test("a copy names its model, and its claims hold under the model that it names", async () => {
  const copied = await copy('new Decimal("1.20");', "cohorts");
  expect(copied).toBe('new Decimal("1.20"); // => Decimal(1.20)\n// Results under model: cohorts');
  expect((await runSource(copied, { model: modelNamedIn(copied) })).problems).toEqual([]);
});

test("a copy of a copy has one footer, that of the later run", async () => {
  const first = await copy("1.20m;", "cohorts");
  const second = await copy(`${first}\n2;`, "number");
  expect(second.match(/Results under model: .*|Note: Operators/g)).toEqual([
    "Results under model: number",
    "Note: Operators",
  ]);
  expect(second).toMatch(/^1\.20m; \/\/ => 1\.2m\n2; \/\/ => 2\n/);
});

test.each([copy, citation])("only a run that met a departure links to its note", async (write) => {
  expect(await write('new Decimal("-17").toString();')).toContain(
    urlOf("/spec-notes/decimal/#to-string"),
  );
  expect(await write('new Decimal("17").toString();')).not.toContain("spec-notes");
  expect(await write('new Decimal("-17").toString();', "steps")).not.toContain("spec-notes");
});

test.each([copy, citation])("claims that never ran are not given as results", async (write) => {
  const broken = await write('1 + 1; // => 3\n"// => kept";\nf(); // throws TypeError\n(');
  expect(broken).toContain(
    '1 + 1; // unchecked claim: 3\n"// => kept";\nf(); // unchecked claim: throws TypeError\n',
  );
  expect(broken).toContain("does not compile, so nothing ran");
  expect(await write("function f() {\n  1; // => 2\n}")).toContain("1; // unchecked claim: 2");
});

test.each([copy, citation])("lines that were skipped are named", async (write) => {
  const text = await write('const a = Decimal("1"); // throws TypeError\n1; // => 1\n2;');
  expect(text).toContain("The run ended on line 1, so lines 2 to 3 did not run.");
  expect(text).toContain("\n1; // unchecked claim: 1\n2;");
  expect(await write("for (;;); // throws Error", "decimal128", 0.3)).toContain(
    "for (;;); // unchecked claim: throws Error",
  );
  expect(await write("1;\nfor (;;);\n2;", "decimal128", 0.3)).toContain("so line 3 did not run");
  expect(await write("null.a;\nconst b = null.b;")).not.toContain("did not run");
});

test.each([copy, citation])("a literal's effect on === is stated", async (write) => {
  const same = 'new Decimal("1") === new Decimal("1");';
  expect(await write(`${same}\n1m;`)).toMatch(/=> true.*===`? (then )?compares/s);
  expect(await write(same)).not.toContain("compares");
});

test("a copy carries the console as comments, which claim nothing and do not pile up", async () => {
  const source = 'console.log("=> 1\\nthrows TypeError\\u2028boom()"); console.table(["\\u00a0"]);';
  const copied = await copy(source);
  expect(copied.split("\n").slice(2)).toEqual([
    "// Console:",
    "// > => 1",
    "// > throws TypeError\\u2028boom()",
    "// > ┌─────────┬──────────┐",
    "// > │ (index) │ Values   │",
    "// > ├─────────┼──────────┤",
    '// > │ 0       │ "\\u00a0" │',
    "// > └─────────┴──────────┘",
  ]);
  expect((await runSource(copied)).problems).toEqual([]);
  expect(await copy(copied)).toBe(copied);
});

test("a copy of a flood can be pasted back", async () => {
  const copied = await copy('for (;;) console.log("\\u00a0".repeat(5000));');
  expect(compile(copied).error).toBeUndefined();
  expect(copied).toMatch(/too long to copy$/);
});

test("another draft's results never pass for those of the steps", async () => {
  async function besideSteps(source) {
    const [steps, site] = [await runOf(source, "steps"), await runOf(source)];
    const comparison = [steps, site].map(({ model, results }) => ({ model, ...results }));
    const run = { ...site, results: { ...site.results, comparison } };
    return writeMarkdown(runBlocks(run));
  }
  const [intl, decimal] = [`"use keep trailing zeros"; 1;`, "new Decimal(1);"];
  expect(await besideSteps(intl)).toMatch(
    /steps, for Decimal.* only.*this site’s in both columns/s,
  );
  expect(await besideSteps(`"use unit protocol"; 1;`)).toMatch(/steps, for Decimal.* only/);
  expect(await besideSteps(decimal)).toContain("| Draft’s steps | This site |");
  expect(await besideSteps(decimal)).not.toContain("Only the steps");
  expect(await copy(intl, "steps")).toContain("// Note: Only the steps of Decimal");
  expect((await copy(intl)) + (await copy(decimal, "steps"))).not.toContain("Only the steps");
});
