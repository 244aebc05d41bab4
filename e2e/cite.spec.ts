import { cite, copiedBy } from "./support/citation.ts";
import { exampleOn } from "./support/example.ts";
import { saveData } from "./support/save-data.ts";
import { expect, test } from "./support/site.ts";

test("an edited example's citation gives the same results in a fresh browser", async ({
  page,
  browser,
}) => {
  await page.goto("./");
  const example = exampleOn(page);
  await example.run('1.10m + 2.20m;\n"``` | <b>";');
  await example.root.getByLabel("Model").selectOption("cohorts");
  const { markdown, links, runUrl } = await cite(page, await example.root.getAttribute("id"));
  expect(markdown).toContain(
    '````js\n1.10m + 2.20m; // => 3.30m\n"``` | <b>"; // => "``` | <b>"\n// Results under model: cohorts\n````',
  );
  expect(markdown).toContain("**edited**");
  expect(markdown).toContain("Model: Cohorts. Uses: Operators (not proposed)");

  const fresh = await browser.newPage();
  await fresh.goto(runUrl);
  await expect(exampleOn(fresh).results).toHaveText(["3.30m", '"``` | <b>"']);
  // A program from a link is not the site's own, though this reader has not touched it.
  expect((await cite(fresh, "playground")).markdown).toContain("**edited**");
  await fresh.goto(links[0]);
  await expect(exampleOn(fresh).root.locator(".cited")).toContainText("Unchanged since cited.");
  await fresh.close();
});

test("citing an unedited example loads neither compiler nor editor, and Compare is a table", async ({
  page,
}) => {
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  await saveData(page);
  await page.goto("./");
  expect(requests.join()).not.toMatch(/citations\.json|\/cite\./);
  const id = await page.locator("live-example:has(table)").first().getAttribute("id");
  const { markdown } = await cite(page, id);
  expect(markdown).toContain("| Code | Decimal128 | Cohorts | BigDecimal | Number |");
  expect(markdown).not.toContain("**edited**");
  expect(requests.join()).toMatch(/\/cite\./);
  expect(requests.join()).not.toMatch(/compile-worker|editor/);
});

test("Cite offers the example's iframe, without a new control in the bar", async ({ page }) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  const controls = example.root.locator(".example-bar button");
  const count = await controls.count();
  await cite(page, "tenths");
  const { markdown } = await copiedBy(page.getByRole("button", { name: "Copy embed code" }));
  expect(markdown).toMatch(/^<iframe [^>]*src="[^"]+\/embed\/#v1\./);
  await expect(controls).toHaveCount(count);
});

test("a section's link lands clear of the header without JavaScript", async ({
  page,
  browser,
  baseURL,
}) => {
  await page.goto("./");
  const id = await page.locator("h2").first().getAttribute("id");
  const [link] = (await cite(page, id)).links;
  expect(link.replace(baseURL, "")).toMatch(
    new RegExp(`^\\?cite=3\\.[\\da-f]{8}\\.[\\w-]+\\.${id}#${id}$`),
  );

  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(link);
  const target = plain.locator(`h2[id="${id}"]:target`);
  await expect(target).toBeInViewport();
  const header = await plain.locator(".site-header").boundingBox();
  expect((await target.boundingBox()).y).toBeGreaterThan(header.height);
  await plain.close();
});

test("a figure is cited with the reader's inputs, and opens with them", async ({ page }) => {
  await page.goto("rounding/#number-line");
  const figure = page.locator("#number-line");
  expect((await cite(page, "number-line")).markdown).not.toMatch(/edited|&_/);
  await page.reload();
  await figure.getByLabel("Value", { exact: true }).fill("-7.125");
  const { markdown, links } = await cite(page, "number-line");
  expect(markdown).toContain("(**edited**. Value: `-7.125`)");

  await page.goto(links[0]);
  await expect(figure.locator(".cited")).toContainText("Unchanged since cited.");
  await expect(figure.locator(".figure-drawing")).toContainText("7.13");
  await figure.getByLabel("Value", { exact: true }).fill("1");
  await expect(figure.locator(".cited")).not.toContainText("Unchanged");
  await figure.getByRole("button", { name: "Show as cited" }).click();
  await expect(figure.locator(".cited")).toHaveText("Unchanged since cited.");
  await page.goto(links[0].replace(/_results=\w+/, "_results=00000000"));
  await expect(figure.locator(".cited")).toContainText("results here differ");
});

test("a figure's citation in format 1 opens, whatever else its link names", async ({ page }) => {
  const inputs = "_value=8.25&_places=1&_gone=1";
  await page.goto(`rounding/?cite=1.00000000.none.number-line&${inputs}#number-line`);
  await expect(page.locator("#number-line .figure-drawing")).toContainText("8.3");
  await page.goto(`rounding/?cite=1.00000000.none.number-line&_places=99#number-line`);
  await expect(page.locator("#number-line .cited")).toContainText("never published");
  await expect(page.locator("#number-line").getByLabel("Places")).toHaveValue("2");
});

for (const [path, id] of [
  ["rounding/", "number-line"],
  ["./", "four-models"],
]) {
  test(`the verdict on ${id} is clear of the header`, async ({ page }) => {
    await page.goto(`${path}?cite=1.00000000.none.${id}#${id}`);
    const note = await page.locator(".cited").boundingBox();
    const header = await page.locator(".site-header").boundingBox();
    expect(note.y).toBeGreaterThanOrEqual(header.height);
  });
}

test("a link lands on its section with punctuation after it", async ({ page }) => {
  await page.goto("rounding/#ties).");
  await expect(page.locator("#ties:target")).toBeInViewport();
});

test("a link's parameter stays text", async ({ page }) => {
  await page.goto(`./?cite=${encodeURIComponent("1.00000000.<img src=x>.top")}#top`);
  await expect(page.locator(".cited")).toContainText("damaged");
  await expect(page.locator("article img")).toHaveCount(0);
});

test("a refused clipboard shows the text, and a failed download says so until it works", async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.clipboard.write = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await page.route("**/citations.json", (route) => route.abort(), { times: 1 });
  await page.goto("./");
  const button = page.locator('[data-cite="top"]');
  await button.click();
  await expect(button).toHaveAttribute("data-failed");
  await button.click();
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveValue(/\?cite=3\..*#top\)/);
});

/** Selects from the fourth character of one paragraph to the end of another. */
function selectParagraphs(page, from, to) {
  return page.locator("article > p").evaluateAll(
    (paragraphs, indices) => {
      const [first, last] = indices.map((index) => paragraphs.at(index));
      const text = document.createTreeWalker(first, NodeFilter.SHOW_TEXT).nextNode();
      last.scrollIntoView({ block: "center" });
      getSelection().setBaseAndExtent(text, Math.min(3, text.length), last, last.childNodes.length);
      return last.textContent.trim().split(/\s/).at(-1).replace(/\W+$/, "");
    },
    [from, to],
  );
}

test("a passage is cited by keyboard, with a text fragment that the browser finds", async ({
  page,
  browser,
}) => {
  await page.goto("./");
  const lastWord = await selectParagraphs(page, -1, -1);
  const button = page.getByRole("button", { name: "Cite passage" });
  await expect(button).toBeInViewport();
  await page.keyboard.press("Tab");
  await expect(button).toBeFocused();
  const { markdown, links } = await copiedBy(button, () => page.keyboard.press("Enter"));
  expect(markdown.split("\n")[0]).toMatch(/^> /);
  expect(markdown.split("\n")[0]).toContain(lastWord);

  // With the id taken out, only a match of the text can scroll the page.
  const fresh = await browser.newPage({ viewport: { width: 800, height: 300 } });
  const cited = links.find((link) => link.includes(":~:text="));
  await fresh.goto(cited.replace(/\?.*(?=:~:text=)/, "#"));
  await expect(fresh.locator("article > p").last()).toBeInViewport();
  await fresh.close();
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test("a passage is cited by touch, and leaves out the examples within it", async ({ page }) => {
    await page.goto("./");
    await selectParagraphs(page, 0, -1);
    const button = page.getByRole("button", { name: "Cite passage" });
    await expect(button).toBeInViewport({ ratio: 1 });
    const { markdown } = await copiedBy(button, () => button.tap());
    expect(markdown).toMatch(/^> Decimal /);
    expect(markdown).toContain("> \\[…]\n");
    expect(markdown).not.toContain("Playground\n");
  });
});
