import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

let example;

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  example = exampleOn(page, "tenths");
});

async function clickAfterFirstNumber() {
  const number = example.root.locator(".number").first();
  const { width, height } = await number.boundingBox();
  await number.click({ position: { x: width - 1, y: height / 2 } });
}

test("a click puts the caret there, and a digit changes the result @engines", async ({ page }) => {
  await clickAfterFirstNumber();
  await expect(example.editor).toBeFocused();
  await page.keyboard.type("5");
  await expect(example.results.first()).toHaveText(String(0.15 + 0.2));
});

test("typing over several lines leaves no result in the code @engines", async ({ page }) => {
  await example.run('"a";\n"b";\n"c";');
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("7");
  expect(await example.source()).toBe("7");
});

test("an edit survives a reload, marked, until Reset", async ({ page }) => {
  const mark = example.root.getByText("Edited", { exact: true });
  await expect(mark).toBeHidden();
  await example.run('"€" + 2m');
  await page.reload();
  await expect(example.results).toHaveText(['"€2"']);
  await expect(mark).toBeVisible();
  await example.button("Reset").click();
  await expect(mark).toBeHidden();
  await page.reload();
  await expect(example.results.first()).toHaveText("0.30000000000000004");
  await expect(example.root).toHaveAttribute("data-state", "static");
});

test("a chosen model and Compare survive a reload, without an edit", async ({ page }) => {
  await example.root.getByLabel("Model", { exact: true }).selectOption("number");
  await example.button("Compare").click();
  await example.done();
  await page.reload();
  await expect(example.root.getByRole("table")).toBeVisible();
  await expect(example.root.getByLabel("Model", { exact: true })).toHaveValue("number");
  await expect(example.root).not.toHaveAttribute("data-edited");
});

test("an older tab follows an edit, and does not save over it", async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto(page.url());
  await exampleOn(other, "tenths").run('"newer"');
  await other.close();
  await expect(example.results).toHaveText(['"newer"']);
  await example.root.getByLabel("Model").selectOption("cohorts");
  await example.done();
  await page.reload();
  await expect(example.results).toHaveText(['"newer"']);
});

test("typing before the editor has loaded continues a saved edit", async ({ page }) => {
  await example.run("40 + 1");
  await example.root.getByLabel("Model").selectOption("cohorts");
  await example.done();
  const { promise: typed, resolve } = Promise.withResolvers();
  await page.route(/_astro\/session/, async (route) => (await typed, route.continue()));
  await page.reload();
  await example.root.locator(".listing").press("Enter");
  await page.keyboard.type("1");
  resolve();
  await expect(example.results).toHaveText(["141"]);
  await expect(example.root.getByLabel("Model")).toHaveValue("cohorts");
});

test("an edit saved in format 1 opens", async ({ page }) => {
  await page.evaluate(() => {
    localStorage["decimal-explainer:edit:/#tenths"] =
      '{"version":1,"source":"1.50m","model":"cohorts","compare":false}';
  });
  await page.reload();
  await expect(example.results).toHaveText(["1.50m"]);
});

test("with storage blocked, editing works and says that it is not saved", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    }),
  );
  await page.reload();
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await example.run("6 * 7");
  await expect(example.results).toHaveText(["42"]);
  await expect(example.root).toContainText("not saving your edits");
});

test("an error names the reader's line and column, with a frame @engines", async () => {
  await example.run("1m;\nconst a = 1m + missing;\n2;");
  await expect(example.errors).toContainText(/ReferenceError.*line 2:16\n.*\n2 \| const a/);
  await expect(example.root.locator(".cm-lintRange-error")).toHaveText("missing");
  await expect(example.results).toHaveText(["1m"]);
});

test("an error beside its line unfolds its frame, and the run goes on", async () => {
  await example.run("BigInt(1.5);\n2;");
  await expect(example.results).toHaveText(["2"]);
  await expect(example.errors.locator(".frame")).toBeHidden();
  await example.errors.getByText("line 1:1").click();
  await expect(example.errors.locator(".frame")).toBeVisible();
});

test("a typographic character gets an error that names its replacement", async () => {
  await example.run("2m × 3m");
  await expect(example.errors).toContainText(/×.*\*/);
});

test("the console's inspector unfolds objects, and long values are cut", async () => {
  await example.run('console.log({ a: [1m], b: 2 });\n"x".repeat(500) + "end";');
  await expect(example.logs).toHaveText(["{ a: [1m], b: 2 }"]);
  const folded = (await example.logs.boundingBox()).height;
  await example.logs.getByLabel("Unfold 2 items").check();
  expect((await example.logs.boundingBox()).height).toBe(4 * folded);

  await expect(example.results).not.toContainText("end", { useInnerText: true });
  await example.results.getByRole("checkbox").check();
  await expect(example.results).toContainText("end", { useInnerText: true });
});

test("new results are announced politely", async ({ page }) => {
  await example.run("6 * 7");
  await expect(page.locator("[aria-live=polite]#announcer")).toHaveText("line 1: 42");
});

test("the default locale is the same for every reader @engines", async () => {
  await example.run("[(1234.5).toLocaleString(), 1234.5m.toLocaleString()]");
  await expect(example.results).toHaveText(['["1,234.5", "1,234.5"]']);
});

test("an example says when this engine's result is not the documented one", async ({ page }) => {
  await page.route("**/examples.json", async (route) => {
    const body = await (await route.fetch()).text();
    await route.fulfill({ body: body.replace('"value":"0.30000000000000004"', '"value":"0.31"') });
  });
  await example.open();
  await expect(example.root.locator(".example-notice")).toContainText(/engine.*line 1: 0\.31/);
});

test.describe("with the clipboard", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  test("Copy writes the current results as claims", async ({ page }) => {
    await example.run("1.50m * 2m;\n1m + 1;");
    await example.button("Copy").click();
    await expect
      .poll(() => clipboard(page))
      .toContain(
        "1.50m * 2m; // => 3m\n1m + 1; // throws TypeError\n// Results under model: decimal128\n",
      );
  });

  test("a pasted fence is unwrapped, and its claims are shown as met or not", async ({ page }) => {
    await page.evaluate(() => navigator.clipboard.writeText("```js\n1; // => 1\n2; // => 3\n```"));
    await example.open();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+v");
    await expect(example.root.locator("[data-claim]")).toHaveText([/claim met/, /not met.* 2/]);
  });
});

test("where the clipboard is refused, the text is shown", async ({ page }) => {
  await page.evaluate(() => (navigator.clipboard.write = () => Promise.reject(new Error("No"))));
  await example.button("Copy").click();
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveValue(/^0\.1 \+ 0\.2; \/\/ =>/);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 700 } });

  test("a tap opens the editor", async ({ page }) => {
    await example.root
      .locator(".line")
      .first()
      .tap({ position: { x: 300, y: 8 } });
    await expect(example.editor).toBeFocused();
    await page.keyboard.type(" 42;");
    await expect(example.results.nth(1)).toHaveText("42");
  });
});
