import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { copiedBy } from "./support/citation.ts";
import { expect, test } from "./support/site.ts";

test("the suite downloads as an archive of tests", async ({ page }) => {
  await page.goto("implementers/");
  const pending = page.waitForEvent("download");
  await page.getByRole("link", { name: "decimal-tests.zip" }).click();
  const files = unzipSync(readFileSync(await (await pending).path()));
  expect(Object.keys(files)).toContain(
    "decimal-tests/test/built-ins/Decimal/prototype/add/boundaries.js",
  );
});

test("the polyfill's failing cases open in the playground, beside the right results", async ({
  page,
}) => {
  await page.goto("implementers/");
  await page.getByRole("link", { name: /of lessThan in the playground/ }).click();
  await expect(page.getByRole("textbox", { name: "Code" })).toContainText(
    'new Polyfill("-1").lessThan(new Polyfill("-2"))',
  );
  const results = page.locator("live-example [data-result]");
  await expect(results.nth(0)).toContainText("true");
  await expect(results.nth(1)).toContainText("false");
});

test("the benchmark waits to be asked, can be stopped, and times every library", async ({
  page,
}) => {
  test.slow();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto("implementers/");
  const benchmark = page.locator("library-benchmark");
  const [button, status] = [benchmark.getByRole("button"), benchmark.getByRole("status")];
  await expect(button).toBeEnabled();
  expect(requests.filter((url) => /library-|benchmark/.test(url))).toEqual([]);

  await button.click();
  await expect(button).toHaveText("Stop");
  await button.click();
  await expect(status).toHaveText("Stopped.");

  await button.click();
  await expect(status).toContainText(/Done|failed/, { timeout: 80_000 });
  await expect(benchmark.locator("td")).toHaveText(Array(7 * 5).fill(/^[\d,.]*[1-9][\d,.]*$/));
});

test("a spec note is copied as an issue, with its clause, program, both results and fix", async ({
  page,
  site,
}) => {
  await page.goto("spec-notes/decimal/");
  const { markdown, links } = await copiedBy(page.locator('[data-issue="mantissa"]'));
  expect(markdown).toMatch(/^# The mantissa of an infinity\n/);
  expect(markdown).toMatch(/\*\*Clause:\*\* \[mantissa, step 5\]\(\S+spec\.emu#L\d+\)/);
  expect(markdown).toContain('```js\nnew Decimal("-1500").mantissa();');
  expect(markdown).toContain("| `Decimal(Infinity)` | `Decimal(-Infinity)` |");
  expect(markdown).toContain("**Fix:** ");
  expect(markdown).not.toMatch(/\]\(\/|remainder|Copy as an issue/);
  expect(links).toContain("https://github.com/tc39/proposal-decimal/issues/161");
  expect(links).toContain(`${site.url}spec-notes/decimal/#mantissa`);
});
