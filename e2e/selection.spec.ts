import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

const FIRST_LINE = "0.1 + 0.2;";

let example, published, requests;

test.beforeEach(async ({ page }) => {
  requests = [];
  await page.goto("./");
  page.on("request", (request) => requests.push(request.url()));
  example = exampleOn(page, "tenths");
  await example.root.evaluate((root) =>
    root.scrollIntoView({ block: "center", behavior: "instant" }),
  );
  const lines = await example.root.locator(".example-code .line > :first-child").allTextContents();
  published = lines.join("\n");
  expect(lines[0]).toBe(FIRST_LINE);
});

/** The left edge, the middle and the right edge of the first line's "0.2". */
async function secondNumber() {
  const { x, y, width, height } = await example.root.locator(".number").nth(1).boundingBox();
  return [x + 1, x + width * 0.8, x + width - 1].map((at) => [at, y + height / 2]);
}

async function drag({ mouse }, from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 3 });
  await mouse.up();
}

/** As on a slow link. Returns the way to let the scripts through. */
async function holdBack(page) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(/_astro\/(editor|session)/, async (route) => (await promise, route.continue()));
  return resolve;
}

test("a number dragged over is typed over, before the editor has come @engines", async ({
  page,
}) => {
  const release = await holdBack(page);
  const [left, , right] = await secondNumber();
  await drag(page, left, right);
  await page.keyboard.type("/ 4");
  await page.keyboard.press("Home");
  release();
  await example.holds(published.replace("0.2", "/ 4"));
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+z");
  await example.holds(published);
});

for (const [keys, result] of [
  [["2", "5"], "0.1 + 25;"],
  [["Backspace", "7"], "0.1 + 7;"],
]) {
  test(`${keys} acts on a backward drag, with the editor loaded @engines`, async ({ page }) => {
    await exampleOn(page, "four-models").open();
    await example.root.evaluate((root) =>
      root.scrollIntoView({ block: "center", behavior: "instant" }),
    );
    await example.root.locator(".example-bar select").selectOption("cohorts");
    await example.done();
    const [left, , right] = await secondNumber();
    await drag(page, right, left);
    for (const key of keys) await page.keyboard.press(key);
    await example.holds(published.replace(FIRST_LINE, result));
  });
}

// In Firefox, Playwright sends each press on its own, and they never add up to a double click.
for (const isSlow of [true, false]) {
  test(`a double click selects in the editor, which comes ${isSlow ? "after" : "before"} the keys`, async ({
    page,
  }) => {
    const release = await holdBack(page);
    await page.mouse.dblclick(...(await secondNumber())[1]);
    if (!isSlow) {
      release();
      await expect(example.editor).toBeFocused();
    }
    await page.keyboard.type("75");
    release();
    await example.holds(published.replace("0.2;", "75;"));
  });
}

test("a double click at the very end of a number takes the number, and not its quotation mark", async ({
  page,
}) => {
  const release = await holdBack(page);
  const { x, y, width, height } = await example.root.getByText('"0.1"').first().boundingBox();
  // Of five characters, the right edge of the fourth.
  await page.mouse.dblclick(x + width * 0.78, y + height / 2);
  await page.keyboard.type("7");
  release();
  await example.holds(published.replace('"0.1"', '"7"'));
});

test("a triple click selects a line's code, and none of its result", async ({ page }) => {
  const release = await holdBack(page);
  await page.mouse.click(...(await secondNumber())[1], { clickCount: 3 });
  await page.keyboard.type("42;");
  release();
  // Engines differ on whether the line's end is part of it.
  await expect
    .poll(async () => (await example.source()).replace("42;\n", "42;"))
    .toBe(published.replace(`${FIRST_LINE}\n`, "42;"));
});

test("the keyboard selects all of the code, or from its start @engines", async ({ page }) => {
  const listing = example.root.locator(".example-code > .listing");
  await listing.press("ControlOrMeta+a");
  await page.keyboard.type("6 * 7");
  await example.holds("6 * 7");
  await example.button("Reset").click();
  await page.reload();

  await listing.focus();
  for (let count = 0; count < 3; count++) await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.type("5");
  await example.holds(published.replace("0.1", "5"));
});

test("copying a selection loads nothing, and pasting replaces one @engines", async ({ page }) => {
  const [left, , right] = await secondNumber();
  await page.clock.install();
  await drag(page, left, right);
  await page.keyboard.press("ControlOrMeta+c");
  await page.clock.runFor(2000);
  await expect(example.root.locator("textarea")).toHaveCount(0);
  expect(requests.filter((url) => !url.endsWith("favicon.svg"))).toEqual([]);

  const { x, y, width, height } = await example.root.locator(".number").first().boundingBox();
  await drag(page, [x + 1, y + height / 2], [x + width - 1, y + height / 2]);
  await page.keyboard.press("ControlOrMeta+v");
  await example.holds(published.replace("0.1", "0.2"));
});

test("a click in a selection puts the caret there @engines", async ({ page }) => {
  const [left, , right] = await secondNumber();
  await drag(page, left, right);
  await page.mouse.click(...right);
  await page.keyboard.type("5");
  await example.holds(published.replace("0.2", "0.25"));
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test("a tap on a selection brings the keyboard to it", async ({ page }) => {
    // As a long press leaves it. The handles belong to the system, and not to the page.
    await example.root
      .locator(".number")
      .nth(1)
      .evaluate((number) => getSelection().selectAllChildren(number));
    await page.touchscreen.tap(...(await secondNumber())[1]);
    await expect(example.editor).toBeFocused();
    await page.keyboard.type("9");
    await example.holds(published.replace("0.2", "9"));
  });
});
