import { cite } from "./support/citation.ts";
import { exampleOn } from "./support/example.ts";
import { barButton, openPlayground } from "./support/playground.ts";
import { expect, test } from "./support/site.ts";

const INVOICE = `function invoice(price: number) {
  return (price + Math.round(price * 0.0725 * 100) / 100).toFixed(2);
}
invoice(30);`;

const reportOf = (example) => example.root.getByRole("group", { name: "Number check" });
const markedIn = async (example) =>
  (await example.root.locator(".check-mark").allTextContents()).join("");

test("the page's report is there without a script, and marks the code", async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`${baseURL}check/`);
  const example = exampleOn(page, "your-code");
  await expect(reportOf(example)).toContainText(
    "got 217.49999999999997, where the exact value is 217.5",
  );
  expect(await markedIn(example)).toBe("Math.round(price * 0.0725 * 100)");
  await page.close();
});

test(
  "pasted code is checked, swept and opened input by input",
  { tag: "@engines" },
  async ({ page }) => {
    await page.goto("check/");
    const example = exampleOn(page, "your-code");
    const report = reportOf(example);
    await example.enter("const cents = (amount) => Math.floor(amount * 100);");
    await report.getByRole("button", { name: "Call cents" }).click();
    await expect(report).toContainText("Math.floor got 1998.9999999999998");
    await expect.poll(() => markedIn(example)).toBe("Math.floor(amount * 100)");

    await report.getByRole("button", { name: "Sweep amount" }).click();
    await expect(example.results.last()).toHaveText(
      /tried: 10000, wrongInNumbers: 573, wrongInDecimal: 0/,
    );
    await expect(report.getByRole("img", { name: /from 0.01 to 100/ })).toBeVisible();
    await report.getByRole("button", { name: "Open 0.29 as a single case" }).click();
    await expect(example.results.last()).toHaveText("28");
    await example.button("Undo").click();
    await expect(example.results).toHaveCount(2);
  },
);

test("a citation quotes the report, and its link shows the same", async ({ page }) => {
  await page.goto("check/");
  await exampleOn(page, "your-code").run(`"use number check";\n(1.005).toFixed(2);`);
  const { markdown, runUrl } = await cite(page, "your-code");
  expect(markdown).toContain("`toFixed` got 1.005, which a Number stores as 1.00499999");
  const { pathname, search, hash } = new URL(runUrl);
  await page.evaluate(() => localStorage.clear());
  await page.goto(pathname + search + hash);
  await expect(page.getByRole("group", { name: "Number check" }).first()).toContainText(
    "toFixed got 1.005",
  );
});

test("Compare offers the check where the models cannot differ, and only then is it fetched", async ({
  page,
}) => {
  const fetched = [];
  page.on(
    "request",
    (request) =>
      /check(?!sum)/.test(request.url().split("/").at(-1)) && fetched.push(request.url()),
  );
  await page.goto("division/");
  const example = exampleOn(page);
  await example.run(INVOICE);
  await example.button("Compare").click();
  await expect(example.root).toContainText("the models cannot differ");
  expect(fetched).toEqual([]);

  await example.root.locator(".example-compare [data-action=check]").click();
  await expect(reportOf(example)).toContainText("Off by a cent");
  await expect(reportOf(example)).toBeFocused();
  expect(fetched).not.toEqual([]);
  await example.button("Reset").click();
  await expect(reportOf(example)).toBeHidden();
});

test("the playground turns it on, shows a long sweep's progress, and shares the report", async ({
  page,
}) => {
  const example = await openPlayground(page);
  await example.run(INVOICE);
  await barButton(page, "Check my Numbers").click();
  await expect(reportOf(example)).toContainText("Off by a cent");
  await page.keyboard.press("ControlOrMeta+s");
  await expect(page).toHaveURL(/#v1\./);
  const other = await page.context().browser().newPage();
  await other.goto(page.url());
  await expect(reportOf(exampleOn(other))).toContainText("Off by a cent");
  await other.close();

  await example.enter(`"use number check";
sweep((n) => { for (const end = Date.now() + 1; Date.now() < end; ); return n; }, [1, 1e6, 1]);`);
  await expect(reportOf(example).getByRole("progressbar")).toBeVisible();
  await example.enter('"use number check"; 1 / 4;');
  await expect(reportOf(example)).toContainText("No difference found");
  await expect(reportOf(example).getByRole("progressbar")).toBeHidden();
});
