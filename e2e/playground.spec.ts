import { deflateRawSync } from "node:zlib";
import { axeViolations } from "./support/axe.ts";
import { exampleOn } from "./support/example.ts";
import { barButton, drawing, openPlayground } from "./support/playground.ts";
import { expect, test } from "./support/site.ts";

const v1 = (fields) => `v1.${deflateRawSync(JSON.stringify(fields)).toString("base64url")}`;

test("an example opens in the playground with its edits and its model", async ({ page }) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.run("1.50m");
  await example.root.getByLabel("Model").selectOption("cohorts");
  await example.button("Open in playground").click();
  await expect(exampleOn(page, "playground").results).toHaveText(["1.50m"]);
});

test("panes toggle and rearrange, and the compiled one has no capturing code", async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.run("const a = 1m;\na + 2m;");
  await barButton(page, "Compiled").click();
  const compiled = page.locator(".example-compiled");
  await expect(compiled).toContainText("$decimal.add(a,");
  await expect(compiled).not.toContainText("recorder");

  const isBeside = async () => (await compiled.boundingBox()).x > 600;
  expect(await isBeside()).toBe(true);
  await barButton(page, "Column").click();
  expect(await isBeside()).toBe(false);
  await barButton(page, "Editor").click();
  await expect(playground.editor).toBeHidden();
});

test("panes resize by pointer and by keys, and keep a few lines each @engines", async ({
  page,
}) => {
  await openPlayground(page);
  const size = (pane) => page.locator(`.example-${pane}`).boundingBox();
  const divider = page.getByRole("separator").first();
  const { width } = await size("code");
  const { x, y } = await size("console");
  await page.mouse.move(x, y + 200);
  await page.mouse.down();
  await page.mouse.move(x - 150, y + 200, { steps: 3 });
  await page.mouse.up();
  expect((await size("code")).width).toBeCloseTo(width - 150, -1);
  await page.keyboard.press("ArrowRight");
  expect((await size("code")).width).toBeCloseTo(width - 150 + 32, -1);
  await page.keyboard.press("Enter");
  expect((await size("code")).width).toBeCloseTo(width, 0);

  await page.setViewportSize({ width: 1000, height: 500 });
  for (const name of ["Column", "Compiled", "DOM"]) await barButton(page, name).click();
  await expect(page.getByRole("separator")).toHaveCount(3);
  await divider.press("End");
  for (const pane of ["code", "console", "compiled", "dom"]) {
    expect((await size(pane)).height).toBeGreaterThan(4 * 22);
  }
});

test.describe("Share", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  test("carries Unicode, the model and the panes to a fresh browser", async ({ page, browser }) => {
    const playground = await openPlayground(page);
    await playground.run('"€😀 " + 1.50m');
    await playground.root.getByLabel("Model").selectOption("cohorts");
    await barButton(page, "Compiled").click();
    await barButton(page, "Share").click();
    await expect(barButton(page, "Share")).toHaveAttribute("data-copied");
    const link = await page.evaluate(() => navigator.clipboard.readText());

    const fresh = await browser.newPage();
    await fresh.goto(`${link}).`);
    await expect(exampleOn(fresh, "playground").results).toHaveText(['"€😀 1.50"']);
    await expect(fresh.locator(".example-compiled")).toBeVisible();
    await fresh.close();
  });
});

test("a link written by hand runs, and its claims are checked @engines", async ({ page }) => {
  const playground = await openPlayground(page, "code=1.0m+1m;%20//%20=>%202m&model=cohorts");
  await expect(playground.results).toHaveText(["2.0m"]);
  await expect(playground.root.locator("[data-claim=unmet]")).toBeVisible();
});

test("a link of Igalia's playground runs with its model, panes and operators", async ({ page }) => {
  const fields = {
    content: "log(Decimal.divide(Decimal(2), Decimal(3)), Decimal(1) + Decimal(2));",
    visibleComponents: ["Editor", "Output", "Console"],
    decimalImpl: "big decimal",
    viewType: "columns",
  };
  const playground = await openPlayground(page, btoa(JSON.stringify(fields)));
  // big.js divides to 20 places, half up.
  await expect(playground.logs).toHaveText(["0.66666666666666666667 3"]);
  await expect(page.locator(".example-compiled")).toBeVisible();
});

test("no link, whole, edited or cut, touches the reader's program", async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.run('"mine"');
  await openPlayground(page, v1({ code: '"theirs"' }));
  await expect(playground.results).toHaveText(['"theirs"']);

  const link = page.url();
  await playground.run('"theirs, edited"');
  await page.waitForURL((url) => url.href !== link);
  await page.reload();
  await expect(playground.results).toHaveText(['"theirs, edited"']);
  await page.getByRole("button", { name: "Back to my program" }).click();
  await expect(playground.results).toHaveText(['"mine"']);

  for (const [fragment, message] of [
    [v1({ code: "1 + 2 + 3" }).slice(0, -5), "cut short"],
    [v1({ code: "a".repeat(30_000_000) }), "limit of 1 MB"],
  ]) {
    await page.goto("about:blank");
    await openPlayground(page, fragment);
    await expect(page.locator(".playground-notice")).toContainText(message);
    await expect(playground.results).toHaveText(['"mine"']);
  }
});

test("a replaced program can be restored, and a cut link after a whole one shows it", async ({
  page,
}) => {
  const playground = await openPlayground(page);
  await playground.run('"mine"');
  const link = v1({ code: '"theirs"' });
  await openPlayground(page, link);
  await page.getByRole("button", { name: "Keep as my program" }).click();
  await page.getByRole("button", { name: "Open the earlier one" }).click();
  await expect(playground.results).toHaveText(['"mine"']);

  await openPlayground(page, link);
  await expect(playground.results).toHaveText(['"theirs"']);
  await openPlayground(page, link.slice(0, -5));
  await expect(page.locator(".playground-notice")).toContainText("cut short");
  await expect(playground.results).toHaveText(['"mine"']);
});

test("an anchor does not take a linked program out of the address", async ({ page }) => {
  const playground = await openPlayground(page, v1({ code: '"theirs"' }));
  const skipped = page.waitForURL(/#main$/);
  await page.getByRole("link", { name: "Skip to the text" }).press("Enter");
  await skipped;
  await page.waitForURL(/#v1\./);
  await page.reload();
  await expect(playground.results).toHaveText(['"theirs"']);
});

test("the arrow keys move through the starters", async ({ page }) => {
  const playground = await openPlayground(page);
  const starters = page.getByLabel("Start from an example");
  await starters.press("ArrowDown");
  await expect(drawing(page).locator("output")).toBeVisible();
  await starters.press("ArrowDown");
  await expect(playground.results.first()).toHaveText("0.30000000000000004");
});

test("a long program prints whole, with its results", async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.run(Array.from({ length: 60 }, (_, index) => `${index} + 1;`).join("\n"));
  await page.emulateMedia({ media: "print" });
  const scroller = page.locator(".example-code .cm-scroller");
  expect(await scroller.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await expect(playground.results.last()).toHaveText("60");
});

test("a keystroke before the editor has loaded leaves the saved program whole", async ({
  page,
}) => {
  await (await openPlayground(page)).run('"mine"');
  const { promise: typed, resolve } = Promise.withResolvers();
  await page.route(/_astro\/editor/, async (route) => (await typed, route.continue()));
  const { promise: seen, resolve: goOn } = Promise.withResolvers();
  await page.route(/_astro\/workbench/, async (route) => (await seen, route.continue()));
  await page.reload();
  const listing = page.locator(".example-code > .listing");
  await expect(listing).toBeHidden();
  await expect(exampleOn(page).results.first()).toBeHidden();
  await page.locator(".example-code").click();
  await page.keyboard.type("1");
  goOn();

  await listing.click();
  await page.keyboard.press("Tab");
  await page.keyboard.type(" + 2");
  resolve();
  await exampleOn(page).holds('"mine"   + 2');
  await expect(exampleOn(page).results).toHaveText(['"mine2"']);
});

test("any of the site's examples can be a start, and Back undoes it", async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.run('"mine"');
  const menu = page.getByLabel("Start from an example");
  expect(await menu.getByRole("option").count()).toBeLessThanOrEqual(12);
  await menu.selectOption({ label: "More examples…" });
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByLabel("Find")).toBeFocused();
  expect(await axeViolations(page, "dialog")).toEqual([]);
  await page.keyboard.type("playground");
  await dialog.locator('[value="/playground/#playground"]').click();
  await expect(playground.results.first()).toHaveText("Decimal(1.649175)");
  await page.goBack();
  await expect(playground.results).toHaveText(['"mine"']);
});

test("the price stepper draws, and its events work @engines", async ({ page }) => {
  const playground = await openPlayground(page);
  await page.getByLabel("Start from an example").selectOption({ label: "A price stepper" });
  await expect(drawing(page).locator("output")).toHaveText("€42.99");
  await drawing(page).getByRole("button", { name: "Raise" }).click();
  await expect(drawing(page).locator("output")).toHaveText("€43.00");
  await expect(playground.logs.last()).toContainText("43.00");
});

test("opening the compiled pane leaves a drawing program running", async ({ page }) => {
  await openPlayground(page);
  await page.getByLabel("Start from an example").selectOption({ label: "A price stepper" });
  const raise = drawing(page).getByRole("button", { name: "Raise" });
  await raise.click();
  await barButton(page, "Compiled").click();
  const compiled = page.locator(".example-compiled");
  await expect(compiled).toContainText("document");
  await raise.click();
  await expect(drawing(page).locator("output")).toHaveText("€43.01");
  await expect(compiled).toContainText("document");
  await barButton(page, "DOM").click();
  await expect(page.locator(".example-dom")).toBeHidden();
});

test("a linked program draws only after a click", async ({ page }) => {
  const playground = await openPlayground(page, v1({ code: 'document.body.append("drawn")' }));
  await playground.done();
  await expect(page.locator(".example-dom iframe")).toHaveCount(0);
  await page.getByRole("button", { name: "Run it" }).click();
  await expect(drawing(page).locator("body")).toContainText("drawn");
});

test("an endless loop in the DOM pane is stopped, in an event too @engines", async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.run("void document; for (;;) try { while (true) {} } catch {}");
  await expect(playground.errors.first()).toContainText("time limit");

  await playground.run(`
    const button = document.body.appendChild(document.createElement("button"));
    button.append("Spin");
    button.addEventListener("click", () => setTimeout(() => { while (true) {} }));`);
  await expect(playground.errors).toHaveCount(0);
  await drawing(page).getByRole("button").click();
  await expect(playground.errors).toContainText("time limit");
});
