import { readFileSync } from "node:fs";
import { axeViolations } from "./support/axe.ts";
import { exampleOn } from "./support/example.ts";
import { barButton, drawing, openPlayground } from "./support/playground.ts";
import { expect, test } from "./support/site.ts";

async function listed(page) {
  await barButton(page, "My programs").press("Enter");
  return page.getByRole("dialog").locator("code");
}

test("each tab keeps its program, and a closed tab's can be got back @engines", async ({
  page,
  context,
}) => {
  const first = await openPlayground(page);
  await first.type("111");
  const other = await context.newPage();
  const second = await openPlayground(other);
  await second.holds("111");
  await second.type("222");

  await page.bringToFront();
  await first.type("1111");
  await other.reload();
  await second.holds("222");
  await other.close();
  await page.reload();
  await first.holds("1111");

  const programs = await listed(page);
  await expect(programs).toHaveText(["1111", "222"]);
  await programs.last().click();
  await first.holds("222");
  await page.keyboard.press("ControlOrMeta+z");
  await first.holds("1111");
});

test("a duplicated tab and Reset both leave the program in the list", async ({ page, context }) => {
  const first = await openPlayground(page);
  await first.type("111");
  // A window that a page opens gets a copy of its sessionStorage, as a duplicate does.
  const opened = context.waitForEvent("page");
  await page.evaluate(() => void open(location.href));
  const other = await opened;
  const second = exampleOn(other, "playground");
  await second.holds("111");
  await second.type("222");
  await second.button("Reset").click();
  await first.holds("111");
  await page.close();

  const programs = await listed(other);
  await expect(programs).toHaveText(["222", "111"]);
  expect(await axeViolations(other, "dialog")).toEqual([]);
  const remove = other.getByRole("button", { name: "Delete" });
  await remove.first().click();
  await remove.first().click();
  await other.getByRole("button", { name: "Restore" }).last().click();
  await other.keyboard.press("Escape");
  await expect(await listed(other)).toHaveText(["111"]);
});

test("a program is named, saved to a file, and opened again after New program", async ({
  page,
}) => {
  const playground = await openPlayground(page);
  await playground.type("1.50m");
  await playground.root.getByLabel("Model").selectOption("cohorts");
  await barButton(page, "My programs").click();
  await page.getByLabel("Name").fill("Prices <b>");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save to a file" }).click();
  const buffer = readFileSync(await (await download).path());
  expect(String(buffer)).toBe("1.50m\n// Results under model: cohorts");
  await page.getByLabel("Name").press("Enter");
  await expect(page).toHaveTitle(/^Prices <b>/);

  await barButton(page, "New program").click();
  await page.keyboard.type("2");
  await playground.holds("2");
  await expect(await listed(page)).toHaveText(["2", "1.50m"]);
  await expect(page.getByRole("dialog").getByRole("listitem").last()).toContainText("Prices <b>");

  const open = (name, buffer) =>
    page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
  await open("photo.js", Buffer.from([0xff, 0xd8, 0]));
  await expect(page.locator(".playground-notice")).toHaveText(
    "photo.js is not a text file in UTF-8.",
  );
  await barButton(page, "My programs").click();
  await open("copy.js", buffer);
  await playground.holds("1.50m");
  await expect(playground.results).toHaveText(["1.50m"]);
  await page.goBack();
  await playground.holds("2");
});

test("the first release's program opens whole, and outlasts later ones", async ({ page }) => {
  await page.goto("./");
  await page.evaluate(() => {
    localStorage["decimal-explainer:draft"] =
      '{"version":1,"source":"1.50m","model":"cohorts","compare":false,"panes":["editor","compiled"],"layout":"column"}';
  });
  const playground = await openPlayground(page);
  await expect(playground.results).toHaveText(["1.50m"]);
  await expect(barButton(page, "Column")).toHaveAttribute("aria-pressed", "true");
  await playground.type("2");
  await expect(await listed(page)).toHaveText(["2", "1.50m"]);
});

test("a change to a cited example, saved in format 1, opens", async ({ page }) => {
  const query = "?cite=1.00000000.f8ad33e000.tenths";
  await page.goto("./");
  await page.evaluate((query) => {
    const edit = (source) => `{"version":1,"source":"${source}","model":"cohorts","compare":false}`;
    localStorage["decimal-explainer:edit:/#tenths"] = edit("1");
    sessionStorage[`decimal-explainer:edit:/${query}#tenths`] = edit("1.50m");
  }, query);
  await page.goto(`./${query}#tenths`);
  await expect(exampleOn(page, "tenths").results).toHaveText(["1.50m"]);
});

test("a link keeps its last keystroke, its Reset and its place in history @engines", async ({
  page,
}) => {
  const playground = await openPlayground(page);
  await playground.type("111");
  await page.evaluate(() => (location.hash = "code=5"));
  await playground.holds("5");
  await playground.button("Undo").click();
  await playground.holds("111");
  await page.evaluate(() => history.back());
  await playground.holds("5");

  await playground.type("56");
  await expect.poll(() => page.evaluate(() => location.hash)).toMatch(/^#v1\./);
  await page.keyboard.type("7");
  await page.reload();
  await playground.holds("567");
  await playground.type("5678");
  await page.evaluate(() => history.back());
  await playground.holds("111");
  await page.evaluate(() => history.forward());
  await playground.holds("5678");
  // As Enter in the address bar does.
  await page.evaluate(() => location.assign(location.href));
  await playground.button("Reset").click();
  await playground.holds("5");

  await page.getByLabel("Start from an example").selectOption("/#tenths");
  await expect(playground.results.first()).toHaveText("0.30000000000000004");
  await page.keyboard.press("ControlOrMeta+z");
  await playground.holds("5");
});

test("Ctrl+S and ⌘S save into the link, in place of the browser's dialog @engines", async ({
  page,
  browser,
}) => {
  const playground = await openPlayground(page);
  await page.evaluate(() =>
    addEventListener("keydown", (event) => (window.isTaken = event.defaultPrevented)),
  );
  await playground.type("6 * 7");
  for (const keys of ["Control+s", "Meta+s"]) {
    await page.keyboard.press(keys);
    expect(await page.evaluate(() => window.isTaken)).toBe(true);
  }
  await expect(page.locator(".playground-notice")).toContainText("Saved in the link");
  const fresh = await browser.newPage();
  await fresh.goto(await page.evaluate(() => location.href));
  await expect(exampleOn(fresh).results).toHaveText(["42"]);
  await fresh.close();
  await playground.type("8");
  await expect(page.locator(".playground-notice")).toHaveText(/^This program and your edits/);
});

/** Routing also turns the browser's cache off, which would hide a request. */
const goOffline = (context) => context.route("**/*", (route) => route.abort());

test("offline, TypeScript, a library and drawing all run after a timeout @engines", async ({
  page,
  context,
}) => {
  const playground = await openPlayground(page);
  await playground.run("document.body.append(1);");
  await expect(drawing(page).locator("body")).toContainText("1");
  await playground.run('import Big from "big.js"; const a: number = 6;\nBig(a).toNumber() * 1');
  await expect(playground.results).toHaveText(["6"]);
  await goOffline(context);

  await page.keyboard.type("; for (;;);");
  await expect(playground.errors).toContainText("time limit");
  for (let left = "; for (;;);".length; left > 0; left--) await page.keyboard.press("Backspace");
  await page.keyboard.type("0");
  await expect(playground.results).toHaveText(["60"]);
  await playground.run("document.body.append(6 * 7);");
  await expect(drawing(page).locator("body")).toContainText("42");

  await playground.enter('require("decimal.js")(2)');
  await expect(playground.button("Retry")).toBeVisible();
  await context.unrouteAll();
  await page.keyboard.type(";");
  await expect(playground.results).toHaveText(["decimal.js(2)"]);
});

test("offline, types that cannot load do not stop plain JavaScript", async ({ page, context }) => {
  const playground = await openPlayground(page);
  await playground.run("1");
  await goOffline(context);
  await page.keyboard.type(" as number");
  await expect(playground.button("Retry")).toBeVisible();
  await expect(playground.results).toHaveCount(0);
  await expect(playground.root.locator(".standings")).toBeEmpty();
  await playground.type("6 * 7");
  await expect(playground.results).toHaveText(["42"]);

  await context.unrouteAll();
  await playground.type("7 as number");
  await expect(playground.results).toHaveText(["7"]);
});

test("a sandbox that a timeout has taken along is replaced", async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.run("for (;;);");
  await page.locator("body > iframe").evaluate((frame) => (frame.src = "about:blank"));
  await playground.type("6 * 7");
  await expect(playground.results).toHaveText(["42"]);
});
