import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

let example;

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  example = exampleOn(page, "tenths");
});

for (const [name, source, message] of [
  ["an endless loop @engines", 'console.log("before"); while (true) {}', "time limit of 3 s"],
  [
    "endless promises",
    "const spin = () => { Promise.resolve().then(spin); }; spin();",
    "time limit",
  ],
  ["deep recursion @engines", "const dive = () => dive(); dive();", "stack limit"],
  ["a flood of entries", "for (;;) console.log({ a: 1 });", "limit of 1,000 entries"],
  ["a flood of text", 'for (;;) console.log("x".repeat(300_000));', "limit of 1 MB"],
  ["a source over the limit", `//${"x".repeat(2 ** 20)}`, "limit of 1 MB"],
]) {
  test(`${name} ends by naming its limit, and the next edit runs`, async () => {
    await example.run(source);
    await expect(example.errors).toContainText(message);
    await example.run("6 * 7");
    await expect(example.results).toHaveText(["42"]);
  });
}

test("a slow program can be given 30 s, and the keyboard stays in the example", async () => {
  await example.run('await new Promise((resolve) => setTimeout(resolve, 3500, "slow"))');
  await example.button("Run for 30 s").press("Enter");
  await expect(example.root.locator(".example-console")).toHaveText(/^Running, for up to 30 s/);
  await expect(example.results).toHaveText(['"slow"']);
  await expect(example.root.locator(":focus")).toHaveCount(1);
});

test("a column of Compare that times out can be given 30 s", async () => {
  await example.button("Compare").click();
  const wait = "await new Promise((resolve) => setTimeout(resolve, 3200, 'slow'))";
  await example.run(`String(1.0m) === "1.0" ? ${wait} : "quick"`);
  const table = example.root.getByRole("table");
  await table.getByRole("button", { name: "Run for 30 s" }).first().click();
  await expect(table).toContainText('"slow"');
});

test("one example neither waits for another nor sees what it changed", async ({ page }) => {
  const other = exampleOn(page, "four-models");
  await other.run("1");
  await example.enter("globalThis.left = Decimal.prototype.add = null; while (true) {}");
  await other.run("[typeof left, typeof Decimal.prototype.add]");
  await expect(other.results).toHaveText(['["undefined", "function"]']);
  await expect(example.root).toHaveAttribute("data-state", "running");
});

for (const [name, address] of [
  ["the session", /_astro\/session/],
  ["the editor", /_astro\/editor/],
  ["the compiled examples", /examples\.json/],
  ["the sandbox", /sandbox\//],
  ["Babel", /_astro\/compile-worker/],
]) {
  test(`if ${name} fails to load, results and typing stay, and Retry works`, async ({ page }) => {
    await page.context().route(address, (route) => route.abort());
    await example.root.locator(".listing").press("Enter");
    await page.keyboard.type("7;");
    await expect(example.button("Retry")).toBeVisible();
    await expect(example.results.first()).toHaveText("0.30000000000000004");

    await page.context().unroute(address);
    await example.button("Retry").click();
    await expect(example.results.first()).toHaveText("7");
  });
}
