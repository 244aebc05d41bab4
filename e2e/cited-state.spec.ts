import { deflateRawSync } from "node:zlib";
import { cite } from "./support/citation.ts";
import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

const sectionOf = (example) =>
  example.locator("xpath=preceding::*[self::h1 or self::h2 or self::h3][1]").getAttribute("id");
const stored = (page) => page.evaluate(() => JSON.stringify(localStorage));

test("a link opens the cited model, Compare and edit, and leaves the visitor's edit be", async ({
  page,
  browser,
}) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.run("1.10m + 2.20m;");
  await example.root.getByLabel("Model", { exact: true }).selectOption("cohorts");
  await example.button("Compare").click();
  const [link] = (await cite(page, "tenths")).links;

  const visitor = await browser.newPage();
  const theirs = exampleOn(visitor, "tenths");
  await visitor.goto(new URL("/", link).href);
  await theirs.run('"mine"');
  const before = await stored(visitor);
  await visitor.goto(link);
  await expect(theirs.root.locator(".cited")).toContainText(/^Unchanged.*citer’s edit.*is kept/);
  await expect(theirs.results).toHaveText(["3.30m"]);
  await expect(theirs.root.getByLabel("Model", { exact: true })).toHaveValue("cohorts");
  await expect(theirs.root.getByRole("table")).toBeVisible();
  await expect(theirs.root.locator(".cited")).toBeInViewport();

  await theirs.run("4.50m;");
  await expect(theirs.root.locator(".cited")).toContainText(/You are seeing your own changes/);
  await visitor.reload();
  await expect(theirs.results).toHaveText(["4.50m"]);
  await theirs.button("Show as cited").click();
  await expect(theirs.root.locator(".cited")).toContainText(/^Unchanged.*citer’s edit/);
  await theirs.button("Reset").click();
  await expect(theirs.root.locator(".cited")).not.toContainText(/Unchanged|citer/);
  expect(await stored(visitor)).toBe(before);
  await theirs.button("Show my edit").click();
  await expect(theirs.results).toHaveText(['"mine"']);
  await visitor.close();
});

test("a link says so when its results, its model or its edit cannot be had", async ({ page }) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.root.getByLabel("Model", { exact: true }).selectOption("number");
  const [link] = (await cite(page, "tenths")).links;
  for (const [address, note, model] of [
    [link, /^Unchanged since cited\.$/, "number"],
    [link.replace(/_results=\w+/, "_results=00000000"), /results here differ/, "number"],
    [link.replace("=number", "=posit"), /a model that the site does not have/, "decimal128"],
    [link.replace("#", "&_edited=1#"), /cut short or damaged/, "number"],
  ]) {
    await page.goto(address);
    await expect(example.root.locator(".cited")).toHaveText(note);
    await expect(example.root.getByLabel("Model", { exact: true })).toHaveValue(model);
  }
});

test("an edit's verdict ignores the published code, and a section's shows no edit of the visitor's", async ({
  page,
}) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.run('"mine"');
  const [edited] = (await cite(page, "tenths")).links;
  const [section] = (await cite(page, await sectionOf(example.root))).links;
  await page.goto(edited.replace(/cite=3\.\w+/, "cite=3.00000000"));
  await expect(page.locator(".cited")).toContainText(/^Unchanged/);

  await page.goto(section);
  await expect(page.locator(".cited")).toContainText(/^Unchanged.*Your own edit is kept/);
  await expect(example.results.first()).toHaveText("0.30000000000000004");
  await page.getByRole("button", { name: "Show my edit" }).click();
  await expect(example.results).toHaveText(['"mine"']);
  await example.button("Reset").click();

  await page.goto(section);
  await expect(page.locator(".cited")).toHaveText("Unchanged since cited.");
  await example.run("1;");
  await expect(page.locator(".cited")).not.toContainText("Unchanged");
});

test("an old link to an example that has moved opens its cited edit and model there", async ({
  page,
}) => {
  const edits = deflateRawSync('{"divide-default":"1.10m + 2.20m;"}').toString("base64url");
  const query = "?cite=2.00000000.81d01c366d.divide-default&_model=cohorts&_edited=1";
  await page.goto(`division/${query}#divide-default/${edits}`, { waitUntil: "commit" });
  const example = exampleOn(page, "divide-default");
  await expect(example.results).toHaveText(["3.30m"]);
  await expect(page).toHaveURL(/debates\/division/);
  await expect(example.root.locator(".cited")).toContainText("citer’s edit");
  await expect(example.root.locator(".cited")).toBeInViewport();
});

test("a version 1 link shows the published example to a visitor who has edited it", async ({
  page,
}) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.run('"mine"');
  await page.goto("./?cite=1.00000000.f8ad33e000.tenths#tenths");
  await expect(example.button("Show my edit")).toBeVisible();
  await expect(example.results.first()).toHaveText("0.30000000000000004");
  await page.goto("./");
  await expect(example.results).toHaveText(['"mine"']);
});

test("the division figure's link carries an edited strategy", async ({ page, browser }) => {
  await page.goto("debates/division/");
  const figure = (page) => page.locator("#every-strategy");
  const [id] = (await figure(page).getAttribute("data-follows")).split(" ");
  await exampleOn(page, id).run('throw new Error("my strategy");');
  const edit = "const divideByDefault = (a, b) => a.divide(b, { maximumFractionDigits: 5 });\n1;";
  await exampleOn(page, "divide-default").run(
    `${edit} // => 2\n// Results under model: bigdecimal`,
  );
  await figure(page).scrollIntoViewIfNeeded();
  await figure(page).getByLabel("Dividend").fill("-22");
  await figure(page).getByLabel("Divisor").fill("7");
  const { markdown, links } = await cite(page, "every-strategy");
  expect(markdown).toContain("(**edited**. ");
  // 7 × 3.14286 is 22.00002, and 7 × 3.1428571429 is 22.0000000003.
  expect(markdown).toContain("| A fixed default (edited) | -3.14286 | −1/350000 |");
  expect(markdown).toContain("| At least ten places | -3.1428571429 | −3/7 × 10^−10 |");
  expect(markdown).toContain(`${edit}\n\`\`\``);
  expect(markdown).toContain('```js\nthrow new Error("my strategy");\n```');

  const visitor = await browser.newPage();
  await visitor.goto(links[0]);
  await expect(figure(visitor).locator(".figure-drawing")).toContainText("my strategy");
  expect(await stored(visitor)).toBe("{}");
  await visitor.getByRole("button", { name: "Keep as my edit" }).click();
  await expect.poll(() => stored(visitor)).toContain("my strategy");
  await visitor.close();
});

test("a pasted copy brings its model along, and says what it skips", async ({ page }) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.run(
    "1.20m; // => 1.20m\nconst a = 1m + 1; // throws TypeError\n2;\n// Results under model: cohorts",
  );
  await expect(example.root.getByLabel("Model", { exact: true })).toHaveValue("cohorts");
  await expect(example.root.locator("[data-claim=met]")).toHaveCount(2);
  await expect(example.root).toContainText("The run ended on line 2, so line 3 did not run.");
  await expect(example.root.locator(".standings")).toContainText("=== compares decimals by value");
});
