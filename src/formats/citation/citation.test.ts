import * as fc from "fast-check";
import { markdownToMdast } from "satteri";
import { expect, test } from "vitest";
import { exampleOf } from "../../build/testing/built-site.ts";
import { PROPOSALS } from "../../data/proposals.ts";
import { exampleCitation, figureCitation, passageCitation, sectionCitation } from "./citation.ts";
import { code, paragraph } from "./markdown.ts";

const page = { title: "Division", revision: { commit: "0123456789", isDirty: false } };
const reference = { page, title: "Thirds", url: "https://example.org/#s", drafts: ["decimal"] };
const links = { runUrl: "https://example.org/run", isEdited: false };

const SYNTAX = ["`", "``", "```", "~~~", "|", "\\", "\\|", "\n", "\n\n", "\r", " ", "    ", "\t"];
const MARKUP = [
  "<b>",
  "</table>",
  "<!--",
  "&amp;",
  "[a](b)",
  "![",
  "*",
  "_",
  "# ",
  "> ",
  "- ",
  "a",
  "1.",
];
const hostile = fc.string({
  unit: fc.constantFrom(...SYNTAX, ...MARKUP),
  minLength: 1,
  maxLength: 12,
});
const SETTINGS = { seed: 1, numRuns: 1000 };

const parse = (markdown) =>
  markdownToMdast(markdown, { features: { gfm: true, smartPunctuation: false } });
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const typesOf = (nodes) => nodes.map(({ type }) => type);
const textOf = (node) =>
  nodesOf(node)
    .map(({ value = "" }) => value)
    .join("");
const withUnixLines = (text) => text.replace(/\r\n?/g, "\n");

function runOf(source, value, features) {
  return { source, ...exampleOf("e", source, value, features) };
}

test("a section's citation has its title, its link and both revisions", () => {
  const { commit } = PROPOSALS.decimal;
  expect(sectionCitation(reference)).toBe(
    "[Division › Thirds](https://example.org/#s). “Decimal, explained” (unofficial) at `0123456789`; " +
      `Decimal draft at [\`${commit.slice(0, 7)}\`](https://github.com/tc39/proposal-decimal/tree/${commit}).\n`,
  );
});

test("a citation says when the build had uncommitted changes, or no git", () => {
  const cite = (revision) => sectionCitation({ ...reference, page: { ...page, revision } });
  expect(cite({ commit: "0123456789", isDirty: true })).toContain(
    "`0123456789` with uncommitted changes",
  );
  expect(cite(undefined)).toContain("built without git");
});

test("an example's citation states its model, its parts' standing, their drafts and any edit", () => {
  const run = { ...runOf("a;", "1", { amount: true, operators: true }), model: "cohorts" };
  const citation = exampleCitation(reference, run, links);
  expect(citation).toContain(
    `Model: Cohorts. Uses: Amount (Stage ${PROPOSALS.amount.stage}), Operators (not proposed), Cohorts model (not proposed).`,
  );
  expect(citation).toContain("Amount draft at");
  expect(citation).not.toMatch(/Decimal draft|edited/);
  expect(exampleCitation(reference, run, { ...links, isEdited: true })).toContain("**edited**");
});

test("an example's citation carries the number check's report, with whole addresses", () => {
  const run = runOf("a;", "1");
  run.results.transcript.report = { lines: ["Number check: wrong.", "  Round it. See /a/#b"] };
  const urlOf = (path) => `https://example.org${path}`;
  expect(exampleCitation(reference, run, { ...links, urlOf })).toContain(
    "```text\nNumber check: wrong.\n  Round it. See https://example.org/a/#b\n```",
  );
});

test("no code or output can break out of its block", async () => {
  const property = fc.property(hostile, hostile, (source, message) => {
    const entries = [{ kind: "log", level: "log", values: [`<${message}>`] }];
    const run = { source: `${source};`, model: "decimal128", results: { transcript: { entries } } };
    const { children } = parse(exampleCitation(reference, run, links));
    expect(typesOf(children)).toEqual([
      "paragraph",
      "code",
      "paragraph",
      "code",
      "paragraph",
      "paragraph",
    ]);
    expect(withUnixLines(children[1].value)).toBe(withUnixLines(run.source));
    expect(withUnixLines(children[3].value)).toBe(withUnixLines(`<${message}>`));
  });
  await fc.assert(property, SETTINGS);
});

test("no code or result can break out of its cell in a Compare table", async () => {
  const property = fc.property(hostile, hostile, (source, value) => {
    const run = runOf(source, value, { decimal: true });
    const { transcript } = run.results;
    run.results.comparison = ["decimal128", "number"].map((model) => ({ model, transcript }));
    const { children } = parse(exampleCitation(reference, run, links));
    expect(typesOf(children)).toEqual(["paragraph", "code", "table", "paragraph"]);

    const [, row, ...extraRows] = children[2].children;
    expect(extraRows).toEqual([]);
    const outsideCode = row.children.flatMap(({ children }) =>
      children.filter(({ type }) => type !== "inlineCode"),
    );
    expect(outsideCode.map(textOf).join("")).toMatch(/^\|*$/);
    const shown = value
      .replaceAll("\n", "\\u000a")
      .replaceAll("\r", "\\u000d")
      .replaceAll("\t", "\\u0009");
    const cells = row.children.slice(1).map((cell) => textOf(cell).trim());
    expect(cells).toEqual([shown.trim(), shown.trim()]);
  });
  await fc.assert(property, SETTINGS);
});

test("no passage can break out of its quotation", async () => {
  const line = hostile.map((text) => text.replace(/\s+/g, " "));
  const property = fc.property(line, line, (text, source) => {
    const { children } = parse(passageCitation(reference, [paragraph(`${text} `, code(source))]));
    expect(typesOf(children)).toEqual(["blockquote", "paragraph"]);
    expect(["blockquote", "paragraph", "text", "inlineCode"]).toEqual(
      expect.arrayContaining([...new Set(typesOf(nodesOf(children[0])))]),
    );
    expect(textOf(children[0])).toBe(`${text} ${source}`);
  });
  await fc.assert(property, SETTINGS);
});

test("nothing in a quotation mentions a user or an issue on GitHub", () => {
  const text = "Ask @someone about #123, a/b#4 or GH-5, at a@example.org";
  const results = { inputs: [], blocks: [{ kind: "row", runs: [`${text}\tx`] }] };
  for (const citation of [
    passageCitation(reference, [paragraph(text)]),
    figureCitation(reference, results),
    figureCitation(reference, { inputs: [], problem: text }),
  ]) {
    expect(citation).toMatch(/Ask `@someone` about `#123`, `a\/b#4` or `GH-5`, at a\\?@example/);
  }
});

test("a figure's citation holds every input, and its terms, items and rows", () => {
  const inputs = [
    { label: "Value", value: "2.5", isChanged: true },
    { label: "Places", value: "0", isChanged: false },
  ];
  const blocks = [
    { kind: "term", runs: ["Size"] },
    { runs: ["10", { text: "3", style: "sup" }] },
    { kind: "item", runs: ["ceil 3"] },
    { kind: "row", runs: ["Mode\tResult"] },
    { kind: "row", runs: ["floor\t2"] },
  ];
  const [title, ...rest] = figureCitation(reference, { inputs, blocks }).split("\n\n");
  expect(title).toContain("(**edited**. Value: `2.5`)");
  expect(rest).toEqual([
    "Value: `2.5`; Places: `0`.",
    "- Size: 10^3\n- ceil 3",
    "| Mode | Result |\n| - | - |\n| floor | 2 |\n",
  ]);
});

test("a citation fits 60,000 characters, keeps the ends of its output, and says what it left out", () => {
  const entries = Array.from({ length: 1000 }, (_, month) => ({
    kind: "log",
    level: "log",
    values: [`month ${month}: ${"9".repeat(90)}`],
  }));
  const run = runOf("schedule();", "1");
  const transcript = { ...run.results.transcript, entries };
  const comparison = ["decimal128", "number"].map((model) => ({ model, transcript }));
  const citation = exampleCitation(
    reference,
    { ...run, results: { transcript, comparison } },
    links,
  );
  expect(citation.length).toBeLessThanOrEqual(60_000);
  expect(citation.length).toBeGreaterThan(40_000);
  for (const kept of ["schedule();", "\nmonth 0:", "\nmonth 999:", "`month 999:", "[Run it]"]) {
    expect(citation).toContain(kept);
  }
  expect(citation).toMatch(/… \d+ more lines[^]*… \d+ more rows[^]*Shortened/);
});

test("so does one of a huge program, value, link or passage", () => {
  const huge = "x".repeat(500_000);
  const long = { ...reference, url: `https://example.org/?cite=3#s/${huge}` };
  for (const citation of [
    exampleCitation(long, runOf(`"${huge}";`, huge), { ...links, runUrl: huge }),
    passageCitation(long, Array(2000).fill(paragraph("word ".repeat(50)))),
  ]) {
    expect(citation.length).toBeLessThanOrEqual(60_000);
    expect(citation).toContain("(https://example.org/?cite=3#s)");
    expect(citation).toContain("Shortened");
  }
});
