import { axeViolations } from "./support/axe.ts";
import { expect, test } from "./support/site.ts";

async function openSearch(page) {
  await page.keyboard.press("/");
  const field = page.getByRole("searchbox");
  await expect(field).toBeFocused();
  return field;
}

test("a name and Enter open the place that it means @engines", async ({ page }) => {
  await page.goto("glossary/");
  for (const [query, address] of [
    ["quantum", "glossary/#quantum"],
    ["remainder", "reference/decimal/#remainder"],
    ["Decimal.prototype.TOFIXED()", "reference/decimal/#to-fixed"],
    ["mantissa", "reference/decimal/#mantissa"],
    ["halfEven", "rounding/#five"],
  ]) {
    await (await openSearch(page)).fill(query);
    await page.keyboard.press("Enter");
    await page.waitForURL(`**/${address}`);
    await expect(page.getByRole("dialog")).toBeHidden();
  }
});

test("Enter passes over the results of an earlier query", async ({ page }) => {
  await page.goto("./");
  await (await openSearch(page)).fill("champion");
  await expect(page.getByRole("dialog").getByRole("link").first()).toHaveText("Champion");
  await page.getByRole("searchbox").fill("divmod");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/division\/#/);
});

test("keys and Enter that come before search has loaded are kept", async ({ page }) => {
  const typed = Promise.withResolvers();
  await page.route(/search-dialog|pagefind/, (route) => typed.promise.then(() => route.continue()));
  await page.goto("./");
  await page.keyboard.type("/negatex");
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Enter");
  typed.resolve();
  await expect(page).toHaveURL(/\/reference\/decimal\/#negate$/);
});

test("symbols are found and marked, in excerpts that are whole sentences", async ({ page }) => {
  await page.goto("./");
  const field = await openSearch(page);
  const dialog = page.getByRole("dialog");
  for (const [query, address] of [
    ["===", "/operators/#draft"],
    ["%", "/reference/decimal/#remainder"],
    ["-0", "/data-model/#special-values"],
  ]) {
    await field.fill(query);
    await expect(dialog.getByRole("link").first()).toHaveAttribute("href", address);
    await expect(dialog.locator("mark").nth(1)).toContainText(query);
    for (const excerpt of await dialog.locator(".result-excerpt").allTextContents()) {
      expect(excerpt).toMatch(/[.?…][”’")]*$/);
      expect(excerpt).not.toMatch(/\bconst |=>/);
    }
  }
  expect(await axeViolations(page, "dialog")).toEqual([]);
});

test("a question finds the guide, unless it is about the committee", async ({ page }) => {
  await page.goto("./");
  const field = await openSearch(page);
  const first = page.getByRole("dialog").getByRole("link").first();
  for (const [query, address] of [
    ["how do I compare two decimals?", "/start/#compare"],
    ["can I use a Decimal as a Map key?", "/normalization/#equality"],
    ["what is the default rounding mode?", "/rounding/#ties"],
    ["which rounding modes did the committee argue about?", /^\/debates\/rounding-modes\//],
    ["when will Decimal ship?", "/start/#when"],
    ["trunacte", "/rounding/#modes"],
  ]) {
    await field.fill(query);
    await expect(first, query).toHaveAttribute("href", address);
  }
  await field.fill("kubernetes");
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("No results");
});

test("arrows move through the results, and there are more on request", async ({ page }) => {
  await page.goto("./");
  const field = await openSearch(page);
  const links = page.getByRole("dialog").getByRole("link");
  await field.fill("digits");
  await expect(links).toHaveCount(10);
  await page.keyboard.press("ArrowDown");
  await expect(links.first()).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(field).toBeFocused();
  await page.getByRole("button", { name: "More results" }).click();
  await expect(links.nth(10)).toBeFocused();
});

test("Escape ends a composition, and only then closes the dialog", async ({ page }) => {
  await page.goto("./");
  await openSearch(page);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.imeSetComposition", {
    text: "まる",
    selectionStart: 2,
    selectionEnd: 2,
  });
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.insertText("丸");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});

for (const piece of [
  "pagefind.js",
  "wasm.en",
  "words.json",
  "pf_filter",
  "pf_index",
  "pf_fragment",
]) {
  test(`an index whose ${piece} does not load is reported, and tried again`, async ({
    page,
    context,
  }) => {
    await context.route(
      ({ pathname }) => pathname.includes(piece),
      (route) => route.abort(),
    );
    await page.goto("./");
    await (await openSearch(page)).fill("thirds");
    const dialog = page.getByRole("dialog");
    await page.keyboard.press("Enter");
    await expect(dialog.getByRole("alert")).toContainText("failed to load");
    await expect(dialog).not.toContainText("No results");
    await context.unrouteAll();
    await dialog.getByRole("button", { name: "Retry" }).click();
    await expect(dialog.getByRole("link").first()).toContainText("thirds");
  });
}
