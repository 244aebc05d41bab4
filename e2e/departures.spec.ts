import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

const notesOf = (example) => example.root.locator(".standings a");

test("an example links to a note just while a result that it shows departs from the draft", async ({
  page,
}) => {
  await page.goto("playground/#code=new Decimal(17).toString()");
  const example = exampleOn(page);
  await expect(example.results).toHaveText(['"17"']);
  await expect(notesOf(example)).toHaveCount(0);

  await example.run("const debt = new Decimal(-17);\n`${debt}, ${debt}`;\ndebt.toFixed(0);");
  await expect(notesOf(example)).toHaveText(["to-string", "digit-options"]);
  await example.run("debt.toFixed(");
  await expect(example.root.getByText("Departs from")).toBeHidden();
  await example.run("new Decimal(-17).toString();\nnew Decimal(-17).toFixed(0);");
  await expect(example.root.getByText("Departs from")).toBeVisible();
  await example.root.getByLabel("Model").selectOption("cohorts");
  await expect(notesOf(example)).toHaveCount(0);
  await example.button("Compare").click();
  await expect(notesOf(example)).toHaveCount(2);

  await notesOf(example).first().click();
  await expect(page.locator(":target")).toHaveText("toString drops a sign and digits");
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

  await example.run("new Amount(-12.5, { fractionDigits: 2 }).value;");
  await expect(example.root.locator("thead th").first()).toHaveText("Steps for Decimal only");
  await expect(example.root).toContainText("this site’s in both columns");
  await expect(
    page.getByRole("link", { name: "DecimalToDecimalString, step 17.b" }),
  ).toHaveAttribute("href", /spec\.emu#L278$/);
});
