import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

const notesOf = (example) => example.root.locator(".standings a");
const markOf = (example) => example.root.getByLabel("Note on a slip in the draft");

test("an example has a mark just while a result that it shows departs from the draft", async ({
  page,
}) => {
  await page.goto("playground/#code=new Decimal(17).toString()");
  const example = exampleOn(page);
  await expect(example.results).toHaveText(['"17"']);
  await expect(notesOf(example)).toHaveCount(0);
  await expect(markOf(example)).toHaveCount(0);

  await example.run("new Decimal(-17).toString(");
  await expect(markOf(example)).toBeHidden();
  await example.run("new Decimal(-17).toString();");
  await expect(markOf(example)).toBeVisible();
  await expect(notesOf(example)).toBeHidden();
  await example.root.getByLabel("Model").selectOption("steps");
  await expect(notesOf(example)).toHaveCount(0);

  await example.button("Compare").click();
  await markOf(example).press("Enter");
  await expect(example.root.locator(".departure")).toHaveText(/^In the table only: .*minus sign/);
  await notesOf(example).click();
  await expect(page.locator(":target")).toHaveText("toString drops a sign and digits");
});

test("a choice is said in words, and no note's id shows", async ({ page }) => {
  await page.goto("playground/#code=new Decimal(17).toFixed(0)");
  const bar = exampleOn(page).root.locator(".example-bar");
  await expect(bar.getByText("would refuse a plain number of digits")).toBeVisible();
  const ids = await bar.locator("a").evaluateAll((links) => links.map(({ hash }) => hash.slice(1)));
  expect(ids).not.toEqual([]);
  for (const id of ids) await expect(bar).not.toContainText(id);
});

test.describe("on a phone without a script", () => {
  test.use({ hasTouch: true, javaScriptEnabled: false, viewport: { width: 375, height: 700 } });

  test("a tap opens the mark, and leaves it where it was", async ({ page }) => {
    await page.goto("formatting/");
    const mark = page.getByLabel("Note on a slip in the draft").first();
    await mark.scrollIntoViewIfNeeded();
    const before = await mark.boundingBox();
    expect(Math.min(before.width, before.height)).toBeGreaterThanOrEqual(24);
    await mark.tap();
    await expect(page.locator(".slip-mark[open] .departure").first()).toBeVisible();
    expect(await mark.boundingBox()).toEqual(before);
  });
});

test("a spec note shows the draft's steps beside this site, before and after an edit", async ({
  page,
}) => {
  await page.goto("spec-notes/decimal/");
  const example = exampleOn(page, "sign-and-digits");
  const cells = example.root.locator(".example-compare tbody").first().locator("td");
  await expect(example.root.locator("thead th")).toHaveText(["Draft’s steps", "This site"]);
  await expect(cells).toHaveText(['"5"', '"-5"']);
  await expect(notesOf(example)).toHaveAttribute("href", "/spec-notes/decimal/#to-string");

  await example.run('new Decimal("-42").toString();');
  await expect(cells).toHaveText(['"42"', '"-42"']);

  await example.run('"use unit protocol"; new Decimal(1);');
  await expect(example.root.locator("thead th").first()).toHaveText(/, for Decimal.* only$/);
  await expect(example.root).toContainText("this site’s in both columns");
  await expect(
    page.getByRole("link", { name: "DecimalToDecimalString, step 17.b" }),
  ).toHaveAttribute("href", /spec\.emu#L278$/);
});
