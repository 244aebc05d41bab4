import { readFileSync } from "node:fs";
import { markdownToMdast } from "satteri";
import { readCited, readPassagePosition } from "../src/formats/citation/citation-link.ts";
import { passageFingerprint } from "../src/formats/citation/passage-fingerprint.ts";
import { anchor, quoteAt } from "../src/formats/wording/anchor.ts";
import { editionFile } from "../src/formats/wording/wording.ts";
import { proseWords } from "../src/formats/wording/words.ts";
import { buildFolder } from "../src/formats/site.ts";
import { cite } from "./support/citation.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

/** Runs in the page. Quotes each block through the real button, and says what the block shows. */
async function quoteBlocks(selector) {
  const button = document.querySelector(".cite-passage");
  const skipped =
    "button, .permalink, .needs-script, [aria-hidden=true], live-example, .figure-box";
  const quotes = [];
  for (const block of document.querySelectorAll(selector)) {
    if (block.closest(skipped) || block.closest("decimal-playground")) continue;
    if (!block.checkVisibility() || !block.innerText.trim()) continue;
    const copy = block.cloneNode(true);
    const originals = [...block.querySelectorAll("*")];
    [...copy.querySelectorAll("*")].forEach((each, index) => {
      const { display } = getComputedStyle(originals[index]);
      if (each.matches(skipped) || display === "none") each.remove();
      else if (each.matches("li > time")) each.replaceWith(`${each.textContent.trim()}: `);
      else if (each.matches(".throws")) each.prepend("throws ");
      else if (each.matches("sup")) each.replaceWith(`^${each.textContent}`);
      else if (each.matches("sub")) each.replaceWith(`_${each.textContent}`);
      else if (each.matches("br") || /^(block|flex|grid|list-item|table.*)$/.test(display)) {
        each.before(" ");
        each.after(" ");
      }
    });
    if (!copy.textContent.trim()) continue;
    getSelection().selectAllChildren(block);
    const markdown = await new Promise((resolve) => {
      navigator.clipboard.write = async ([item]) =>
        resolve((await item.getType("text/plain")).text());
      button.click();
    });

    const label = block.parentElement.closest(".aside")?.firstElementChild.textContent ?? "";
    const rows = [...block.querySelectorAll("tr")].map((row) => row.cells.length);
    const links = [...copy.querySelectorAll("a[href]:not(.term)")].map(({ href }) => href);
    quotes.push({ markdown, shown: `${label} ${copy.textContent}`, rows, links });
  }
  return quotes;
}

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const quotationIn = (markdown) =>
  markdownToMdast(markdown, { features: { gfm: true, smartPunctuation: false } }).children[0];

function textOf(node) {
  const text = node.value ?? node.children?.map(textOf).join("") ?? "";
  return /^(paragraph|tableCell|code|break)$/.test(node.type) ? ` ${text} ` : text;
}

/** Exponents as "^34" on both sides, and only ordinary spaces folded. */
const comparable = (text) =>
  text
    .replace(/[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿ]+/g, (raised) => `^${raised.normalize("NFKC")}`)
    .replace(/[₀-₉₊₋₍₎ₙ]+/g, (lowered) => `_${lowered.normalize("NFKC")}`)
    .replace(/([\^_])\(([^)]*)\)/g, "$1$2")
    .replace(/\^-/g, "^−")
    .replace(/[ \n\t]+/g, " ")
    .trim();

async function quote(page, url, selector) {
  await page.goto(url);
  await page.locator("h1").selectText();
  await page.locator(".cite-passage").waitFor();
  return page.evaluate(quoteBlocks, selector);
}

/** Each link's words are the build's own, and each of their blocks is found in a page that has grown. */
function expectFoundAgain(quotes) {
  const folder = `dist${buildFolder(readFileSync("dist/build.txt", "utf8"))}`;
  const cited = quotes.map(({ markdown }) => {
    const query = new URLSearchParams(/\?(cite=[^#]+)/.exec(markdown)[1]);
    return { ...readCited(query.get("cite")), ...readPassagePosition(query.get("_passage")) };
  });
  const words = proseWords(JSON.parse(readFileSync(folder + editionFile(cited[0].page))).blocks);
  expect(cited.map(({ span }) => passageFingerprint(words, span))).toEqual(
    cited.map(({ fingerprint }) => fingerprint),
  );

  const added = proseWords([{ runs: ["Four words are new"] }]);
  const grown = [...added, ...words];
  const starts = words.flatMap(({ block }, index) =>
    block === words[index - 1]?.block ? [] : index,
  );
  const spans = starts.map((from, index) => [from, starts[index + 1] ?? words.length]);
  expect(spans.map((span) => anchor(quoteAt(words, span), grown, [0, grown.length]))).toEqual(
    spans.map(([from, to]) => [from + 4, to + 4]),
  );
}

for (const { name, url } of PAGES.filter(({ name }) => name !== "playground")) {
  test(`every block of ${name} is quoted as it reads, and found again`, async ({ page }) => {
    const quotes = await quote(page, url, "article > *");
    expect(quotes.length).toBeGreaterThan(1);
    expectFoundAgain(quotes);
    const quoted = quotes.map(({ markdown, rows, links }) => {
      const quotation = quotationIn(markdown);
      const nodes = nodesOf(quotation);
      const tableRows = nodes.filter(({ type }) => type === "tableRow");
      return {
        text: comparable(textOf(quotation).replaceAll("[…]", "")),
        rows: markdown.includes("[…]") ? rows : tableRows.map((row) => row.children.length),
        lostLinks: links.filter((link) => !nodes.some((node) => node.url === link)),
        linksTerm: name !== "glossary" && markdown.includes("/glossary/#"),
      };
    });
    expect(quoted).toEqual(
      quotes.map(({ shown, rows }) => ({
        text: comparable(shown),
        rows,
        lostLinks: [],
        linksTerm: false,
      })),
    );
  });
}

test("an exponent stays raised, and part of a table or aside keeps its head or label", async ({
  page,
}) => {
  const [power] = await quote(page, "debates/trailing-zeros/", "article > p:has(sup)");
  expect(power.markdown).toMatch(/10[⁻⁰¹²³⁴-⁹]+/);

  const [row] = await quote(page, "data-model/", "article > .table tbody tr:nth-child(2)");
  const [table] = quotationIn(row.markdown).children;
  expect(table.children.map(({ type }) => type)).toEqual(["tableRow", "tableRow"]);
  expect(comparable(textOf(table.children[1]))).toBe(comparable(row.shown));

  const [option] = await quote(page, "reference/decimal/", ".heading:has(#to-fixed) + .entry dd");
  expect(option.markdown).toMatch(/^> - digits\n/);

  const [aside] = await quote(page, "debates/division/", ".aside > p + p");
  expect(aside.markdown).toMatch(/^> \*\*(Once proposed|Still open|This site’s addition)\*\*\n/);
});

test("a section's citation quotes its opening", async ({ page }) => {
  await page.goto("rounding/");
  const opening = await page.locator(".heading:has(#ties) + p").innerText();
  const { markdown } = await cite(page, "ties");
  const [, quotation] = markdownToMdast(markdown, {
    features: { smartPunctuation: false },
  }).children;
  expect(comparable(textOf(quotation))).toBe(comparable(`${opening} […]`));
});

// The expected values follow from the inputs that each test types.
for (const [name, inputs, ...results] of [
  ["double", { "A number": "0.5" }, "exactly", "Stored: `0.5` (prints as 0.5)"],
  ["anatomy", { "A number": "-12.5" }, "Coefficient: 125", "Exponent: −1"],
  ["cohort", { "A number, x": "1.5" }, "33 ways", "| −1 | 1.5 |"],
  ["rounding", { Value: "0.125" }, "Places: `2`", "halfEven 0.12", "halfExpand 0.13"],
  ["precision", { Value: "2" }, "Unit: `liter`", "| English | 2 liters other | 2.0 liters other |"],
  ["format-options", { Value: "5" }, "Locale: `de-DE`", "5,00\u00a0€"],
  ["division", { Dividend: "1", Divisor: "8" }, "Divisor: `8`", "| Decimal128 | 0.125 | 0 |"],
]) {
  test(`the ${name} figure's citation holds its inputs and results`, async ({ page }) => {
    const mark = `data-name="${name}"`;
    const { url } = PAGES.find(({ url }) => readFileSync(`dist/${url}index.html`).includes(mark));
    await page.goto(url);
    const figure = page.locator(`live-figure[${mark}]`).first();
    await figure.scrollIntoViewIfNeeded();
    for (const [label, value] of Object.entries(inputs)) {
      await figure.getByRole("textbox", { name: label, exact: true }).fill(value);
    }
    const { markdown } = await cite(page, await figure.getAttribute("id"));
    for (const result of results) expect(markdown).toContain(result);
  });
}
