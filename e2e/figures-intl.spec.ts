import { expect, test } from "./support/site.ts";

// Neither figure may follow the reader's own locale.
test.use({ locale: "ar-EG", permissions: ["clipboard-read", "clipboard-write"] });

async function openFigure(page, address) {
  await page.goto(address);
  const figure = page.locator("live-figure");
  await expect(figure.getByLabel("Value", { exact: true })).toBeEnabled();
  return figure;
}

test("the precision slider changes digits, nouns and plurals", async ({ page }) => {
  const figure = await openFigure(page, "amount/#precision");
  const english = figure.getByRole("row", { name: "English" }).getByRole("cell").last();
  await expect(english).toHaveText("1.0 liters other");

  await figure.getByRole("slider").press("ArrowLeft");
  await expect(english).toHaveText("1 liter one");
  await expect(figure.locator("mark")).toHaveCount(0);

  await figure.getByRole("button", { name: "0.996 to two places" }).click();
  await expect(english).toHaveText("1.00 liters other");
  await expect(figure.locator(".dropped b")).toHaveText("6");

  await figure.getByLabel("Value", { exact: true }).fill("1e400");
  await expect(figure.locator(".figure-message")).toContainText("room for 12 digits");
});

test("the options panel shows an engine's error, and a preset clears it", async ({ page }) => {
  const figure = await openFigure(page, "formatting/#options");
  const output = figure.locator(".format-output");
  await figure.getByLabel("minimumFractionDigits").selectOption("3");
  await expect(output).toHaveText("-1.234,500 €");

  await figure.getByLabel("maximumFractionDigits").selectOption("1");
  await expect(output).toContainText("RangeError: ");
  await expect(figure.locator("pre")).toContainText("// throws RangeError");

  await figure.getByRole("button", { name: "Cash" }).click();
  await expect(output).toHaveText("CHF 7.45");
  await expect(figure.locator(".format-parts small")).toHaveText([
    "currency",
    "literal",
    "integer",
    "decimal",
    "fraction",
  ]);
});

test("the copied code gives the panel's output in the playground", async ({ page }) => {
  const figure = await openFigure(page, "formatting/#options");
  await figure.getByLabel("Value", { exact: true }).fill("−9 876,545");
  await figure.getByLabel("roundingMode").selectOption("halfEven");
  await expect(figure.locator(".format-output")).toHaveText("-9.876,54 €");

  const copy = figure.getByRole("button", { name: "Copy code" });
  await copy.click();
  await expect(figure.locator("[data-copied]")).toHaveCount(1);
  const code = await page.evaluate(() => navigator.clipboard.readText());

  await page.goto(`playground/#code=${encodeURIComponent(code)}`);
  await expect(page.locator("[data-result]")).toHaveText([/^"-9\.876,54\s€"$/]);
});
