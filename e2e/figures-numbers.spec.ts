import { expect, test } from "./support/site.ts";

async function openFigure(page, path) {
  await page.goto(path);
  const figure = page.locator("live-figure");
  await figure.scrollIntoViewIfNeeded();
  const input = figure.getByRole("textbox");
  await expect(input).toBeEnabled();
  return { figure, input, message: figure.locator(".figure-message") };
}

const scrollsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > window.innerWidth);

test.use({ viewport: { width: 375, height: 800 } });

test("the double figure follows what is typed, and keeps its picture on a mistake", async ({
  page,
}) => {
  const { figure, input, message } = await openFigure(page, "why/");
  await expect(figure).toContainText("too high, by about 5.55e-18");

  await input.fill("19,99");
  await expect(figure.locator(".double-stored")).toContainText("19.98999999999999843");
  const pin = await figure.locator(".double-pin").boundingBox();
  const stored = await figure.locator(".double-chosen").boundingBox();
  expect(pin.x + pin.width / 2).toBeGreaterThan(stored.x + stored.width / 2);

  await input.fill("1,234");
  await expect(message).toContainText("could mean 1234 or 1.234");
  await expect(figure).toContainText("too low");

  await input.fill("5e-324");
  await expect(message).toBeEmpty();
  expect(await scrollsSideways(page)).toBe(false);
});

test("the anatomy figure's presets work by keyboard, and show what is rounded off", async ({
  page,
}) => {
  const { figure, input, message } = await openFigure(page, "data-model/");
  await figure.getByRole("button", { name: "π to 40 places" }).press("Enter");
  await expect(figure.locator(".anatomy-coefficient b")).toHaveCount(34);
  await expect(figure.locator("del")).toHaveText("8841972");
  expect(await scrollsSideways(page)).toBe(false);

  await input.fill("1e7000");
  await expect(message).toContainText("becomes Infinity");
});

test("the cohort figure moves each operation to its member", async ({ page }) => {
  const { figure, input } = await openFigure(page, "debates/trailing-zeros/");
  const product = figure.getByRole("row").filter({ hasText: "x × 1.0" }).getByRole("rowheader");
  await expect(product).toHaveText("100.0");

  await input.fill("−1.20");
  await expect(product).toHaveText("-1.200");
  await expect(figure).toContainText("33 ways");
  expect(await scrollsSideways(page)).toBe(false);
});
