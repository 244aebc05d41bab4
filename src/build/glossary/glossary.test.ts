import { readFileSync, globSync } from "node:fs";
import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";
import { TERMS } from "../../data/glossary.ts";
import { parsePage } from "../testing/built-site.ts";
import { readDefinitions } from "./definitions.ts";
import { firstUses } from "./first-uses.ts";
import { linkUses } from "./mark-terms.ts";

const OPENING = '<article data-source="a.mdx">';
const heading = (id, title) => `<div class="heading"><h3 id="${id}">${title}</h3></div>`;

/** The article with each mark written as `[words|id]`. */
function marked(article, path = "/a/") {
  const page = parsePage(path, OPENING + article);
  linkUses(page.article, firstUses(page, TERMS), "/base/glossary/");
  return toHtml(page.article.children, {
    characterReferences: { useNamedReferences: true },
  }).replace(/<a class="term" href="\/base\/glossary\/#([^"]+)">(.*?)<\/a>/g, "[$2|$1]");
}

test("only a term's first use is marked, and the text around it stays text", () => {
  expect(
    marked("<p>😀 &lt;b&gt; &amp;amp; cohorts, a <em>tie</em></p><p>A cohort, a tie</p>"),
  ).toBe("<p>😀 &lt;b> &amp;amp; [cohorts|cohort], a <em>[tie|tie]</em></p><p>A cohort, a tie</p>");
});

test.each([
  "<p><code>quantum</code></p>",
  '<p><a href="/b/">the <em>quantum</em></a></p>',
  heading("q", "The quantum"),
  "<table><tbody><tr><th>Quantum</th></tr></tbody></table>",
  "<live-example><p>A quantum</p></live-example>",
  "<button>quantum</button>",
])("the mark passes over %s", (html) => {
  expect(marked(`${html}<p>Its quantum.</p>`)).toBe(`${html}<p>Its [quantum|quantum].</p>`);
});

test.each([
  "This ties operators to zeros.",
  "It would want a double-digit percentage, or to double it.",
  "This block also rounds, as a block does.",
  "It never scales it back, and works at a scale of millions.",
  "The data model has properties.",
  "Keep trailing zeros and the Intl Unit Protocol advanced.",
  "They call the class Decimal128.",
  "The engineers backstage liked the Cohorts.",
])("nothing is marked in: %s", (sentence) => {
  expect(marked(`<p>${sentence}</p>`)).toBe(`<p>${sentence}</p>`);
});

test("a word within a longer term is no use of the shorter", () => {
  expect(marked("<p>Stage 2.7, draft notes, the draft notes, Stage 2, a draft</p>")).toBe(
    "<p>[Stage 2.7|stage-2-7], [draft notes|draft-notes], the draft notes, [Stage 2|stage-2], a [draft|draft]</p>",
  );
});

test("an entry does not link to itself", () => {
  const html = `${heading("tie", "Tie")}<p>A tie.</p>${heading("nan", "NaN")}<p>No tie.</p>`;
  expect(marked(html, "/glossary/")).toBe(html.replace("No tie", "No [tie|tie]"));
});

test("a definition is its entry's first paragraph, without links", () => {
  const html = `${heading("tie", "Tie")}<p>10<sup>2</sup> <a href="/b/">or so</a></p><p>More.</p>`;
  const read = (terms) => readDefinitions(parsePage("/glossary/", OPENING + html), terms);
  expect(read({ tie: TERMS.tie })).toEqual({
    tie: {
      term: "Tie",
      runs: [{ text: "10" }, { text: "2", tag: "sup" }, { text: " " }, { text: "or so" }],
    },
  });
  expect(() => read({})).toThrow('a.mdx: add the entry "tie" to src/data/glossary.ts');
  expect(() => read({ tie: TERMS.tie, nan: TERMS.nan })).toThrow('has "nan", but no entry');
});

test("the glossary defines no term that the other pages do without", () => {
  const files = globSync(["src/content/docs/**/*.mdx", "src/data/timeline.ts"]);
  const text = files
    .filter((file) => !file.endsWith("glossary.mdx"))
    .map((file) => readFileSync(file, "utf8").replaceAll("_", ""))
    .join("\n");
  expect(Object.keys(TERMS).filter((id) => !TERMS[id].use.test(text))).toEqual([]);
});
