import { cite, copiedBy, servedWith } from "./support/citation.ts";
import { expect, test } from "./support/site.ts";

/** Selects the first element's text, up to the end of the second's, and cites that. */
async function citePassage(page, first, last = first) {
  await last.scrollIntoViewIfNeeded();
  await first.evaluate(
    (from, to) => getSelection().setBaseAndExtent(from, 0, to, to.childNodes.length),
    await last.elementHandle(),
  );
  const { markdown, links } = await copiedBy(page.getByRole("button", { name: "Cite passage" }));
  return { markdown, link: links.find((link) => link.includes("cite=")) };
}

const highlighted = (page) =>
  page.evaluate(() => [...CSS.highlights.get("cited")].join("").replace(/\s+/g, " "));

test("a link of the first release shows that day's words @engines", async ({ page }) => {
  await page.goto("normalization/?cite=1.6a5e4086.f8ad33e888.cohorts#cohorts");
  const note = page.locator(".cited");
  await expect(note).toContainText("Changed since cited.");
  await expect(note).toContainText("published on 22 December 2026");
  await expect(note).toBeInViewport();
  await note.getByLabel("Mark what differs").uncheck();
  await expect(note.locator("[data-side=today]:visible")).toHaveCount(0);
  await expect(note.locator(".cited-lines")).toContainText(
    "IEEE 754 calls that set a cohort, and the unit of a member’s last digit its quantum.",
  );
});

test("a link that is unchanged fetches nothing of the archive", async ({ page }) => {
  await page.goto("rounding/");
  const section = (await cite(page, "ties")).links[0];
  const passage = (await citePassage(page, page.locator("article > p").last())).link;
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  for (const link of [section, passage]) {
    await page.goto(link);
    await expect(page.locator(".cited")).toHaveText("Unchanged since cited.");
    await expect(page.locator(".cited")).toBeInViewport();
  }
  expect(requests.join()).not.toContain("/wording/");
});

test("a timeline entry keeps its date, and shows beside it how it was altered", async ({
  page,
}) => {
  await page.goto("status/");
  const entry = page.locator(".timeline li", { hasText: "29 Nov 2017" }).first();
  const { link, markdown } = await citePassage(page, entry.locator("strong"));
  expect(markdown).toMatch(/^> - \*\*29 Nov 2017\*\*: \*\*Decimal reaches Stage\s0\.\*\* \w/);
  await servedWith(page, "status/", (html) =>
    html.replace("<strong>Decimal reaches", "<strong>Decimal misses"),
  );
  await page.goto(link);
  await expect(entry.locator(".cited del")).toHaveText("reaches");
  await expect(entry.locator(".cited ins")).toHaveText("misses");
  await expect(entry.locator(".cited")).toBeInViewport({ ratio: 1 });
  expect(await highlighted(page)).toMatch(/^29 Nov 2017 Decimal misses/);
});

test("a passage's verdict is about its own words, on both sides of a heading", async ({ page }) => {
  await page.goto("rounding/");
  const heading = page.locator("article > p + .heading[data-level='2']:has(+ p)").first();
  const [before, after] = ["preceding", "following"].map((side) =>
    heading.locator(`xpath=${side}-sibling::p[1]`),
  );
  const id = await heading.locator("h2").getAttribute("id");
  const words = (await before.textContent()).replace(/\s+/g, " ");
  const across = (await citePassage(page, before, after)).link;
  await page.reload();
  const untouched = (await citePassage(page, before)).link;

  await servedWith(page, "rounding/", (html) =>
    html
      .replace(new RegExp(`(<h2 id="${id}".*?<p>.*?)(.)</p>`, "s"), "$1, or not$2</p>")
      .replace("</h1>", "</h1><p>A new opening.</p>"),
  );
  await page.goto(across);
  await expect(page.locator(".cited ins")).toHaveText(", or not");
  await page.goto(untouched);
  await expect(page.locator(".cited")).toHaveText("Unchanged since cited.");
  expect(await highlighted(page)).toBe(words);
});

test("an archive that fails to load gives no verdict", async ({ page }) => {
  await page.route("**/wording/*", (route) => route.abort());
  await page.goto("rounding/?cite=3.00000000.none.ties#ties");
  await expect(page.locator(".cited")).toContainText("cannot tell");
});
