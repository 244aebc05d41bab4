import { readFileSync } from "node:fs";
import { pageWording } from "../src/build/archive/page-wording.ts";
import { placesOf } from "../src/build/companions/places.ts";
import { readSite } from "../src/build/read-dist/read-site.ts";
import { axeViolations } from "./support/axe.ts";
import { expect, test } from "./support/site.ts";

const termOn = (page, id) => page.locator(`article a.term[href$="/glossary/#${id}"]`);
const TIE = /^Tie\. A value exactly halfway/;

test("a pointer opens a definition, can cross to it, and closes it by leaving @engines", async ({
  page,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("rounding/");
  expect(requests.join()).not.toContain("definition");
  const card = page.getByRole("tooltip");
  await termOn(page, "tie").hover();
  await expect(card).toHaveText(TIE);
  await card.hover();
  await page.waitForTimeout(400);
  await expect(card).toBeVisible();
  await page.locator("h1").hover();
  await expect(card).toBeHidden();
  await termOn(page, "tie").click();
  await expect(page.locator(":target")).toHaveText("Tie");
});

test("a keyboard opens it by focus, closes it with Escape, and follows the link with Enter", async ({
  page,
}) => {
  await page.goto("rounding/");
  const term = termOn(page, "tie");
  await term.focus();
  await expect(term).toHaveAccessibleDescription(TIE);
  expect(await axeViolations(page, "[role=tooltip]")).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toBeHidden();
  await expect(term).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/glossary\/#tie$/);
});

test.describe("on a small phone", () => {
  test.use({ viewport: { width: 320, height: 480 }, hasTouch: true });

  test("a tap opens each definition on the screen, and another closes it", async ({ page }) => {
    await page.goto("brief/");
    const card = page.getByRole("tooltip");
    const terms = await page.locator("a.term").all();
    expect(terms.length).toBeGreaterThan(10);
    for (const [index, term] of terms.entries()) {
      const block = ["start", "center", "end"][index % 3];
      await term.evaluate((link, block) => link.scrollIntoView({ block }), block);
      await term.tap();
      await expect(card).toBeInViewport({ ratio: 1 });
      await term.tap();
      await expect(card).toBeHidden();
    }
    await terms[0].tap();
    await expect(card).toBeVisible();
    await page.locator("h1").tap();
    await expect(card).toBeHidden();
    await termOn(page, "champion").tap();
    await card.getByRole("link").tap();
    await expect(page.locator(":target")).toHaveText("Champion");
  });

  test("a tap follows the link if the definitions do not load", async ({ page }) => {
    await page.route("**/definitions.json", (route) => route.abort());
    await page.goto("rounding/");
    await termOn(page, "tie").tap();
    await expect(page.locator(":target")).toHaveText("Tie");
  });
});

test("in print a term is plain text", async ({ page }) => {
  await page.goto("rounding/");
  const term = termOn(page, "tie");
  await term.focus();
  await expect(page.getByRole("tooltip")).toBeVisible();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("tooltip")).toBeHidden();
  await expect(term).toHaveCSS("text-decoration-line", "none");
  expect(await term.evaluate((link) => getComputedStyle(link, "::after").content)).toBe("none");
});

test("the marks change no fingerprint, and reach no Markdown twin", () => {
  const build = readFileSync("dist/build.txt", "utf8");
  for (const page of readSite("dist").pages) {
    // The records were written before the marks, and these places are read after them.
    const record = JSON.parse(
      readFileSync(`dist/_build/${build}${page.path}citations.json`, "utf8"),
    );
    expect(record.places).toMatchObject(Object.fromEntries(placesOf(page, pageWording(page, "/"))));
    if (page.path === "/glossary/") continue;
    expect(readFileSync(`dist${page.path}index.md`, "utf8")).not.toContain("/glossary/#");
  }
});
