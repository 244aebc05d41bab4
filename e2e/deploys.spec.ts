import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "playwright/test";
import send from "send";
import { cite } from "./support/citation.ts";
import { exampleOn } from "./support/example.ts";
import { buildFixture } from "./support/fixture-site.ts";

// Two real builds take turns under one address, on a host that lets browsers cache for ten minutes.
test.describe.configure({ mode: "default" });

let folder, server, url, root;
const publish = (release) => (root = join(folder, release));

test.beforeAll(async () => {
  test.setTimeout(300_000);
  folder = mkdtempSync(join(tmpdir(), "deploys-"));
  for (const release of ["earlier", "later"]) {
    const build = buildFixture({
      pages: `e2e/fixtures/${release}-release`,
      ledger: [],
      prepare(root) {
        cpSync("src/content/docs/playground.mdx", join(root, "src/content/docs/playground.mdx"));
        // So that the two have different scripts too.
        for (const file of ["src/formats/site.ts", "src/runner/limits.ts"]) {
          const source = readFileSync(join(root, file), "utf8");
          writeFileSync(join(root, file), `${source}globalThis.release = "${release}";\n`);
        }
      },
    });
    cpSync(join(build.root, "dist"), join(folder, release), { recursive: true });
    rmSync(build.root, { recursive: true });
  }
  server = createServer((request, response) =>
    send(request, request.url.replace(/\?.*/, ""), { root, maxAge: 600_000 }).pipe(response),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  url = `http://127.0.0.1:${server.address().port}/`;
});

test.afterAll(() => {
  server?.closeAllConnections();
  server?.close();
  rmSync(folder, { recursive: true });
});

test.beforeEach(async ({ page }) => {
  publish("earlier");
  await page.goto(url);
});

const UPDATED = /The site has been updated\. Reload.*Your edits are kept/;

test("an old tab shows nothing of the new build, and asks for a reload that keeps the edit", async ({
  page,
}) => {
  publish("later");
  const example = exampleOn(page, "stays");
  await example.root.getByLabel("Model").selectOption("cohorts");
  await expect(example.root).toContainText(UPDATED);
  await expect(example.root.getByLabel("Model")).toHaveValue("decimal128");
  await expect(example.results).toHaveText(["Decimal(1.2)"]);

  await example.root.locator(".listing").press("Enter");
  await page.keyboard.type("7;");
  await example.button("Reload").click();
  await expect(page).toHaveTitle(/A later release/);
  await expect(example.results).toHaveText(["7", "Decimal(1.2)"]);
});

test("an old tab's Cite and search ask for a reload", async ({ page, context }) => {
  const [other, searching] = [await context.newPage(), await context.newPage()];
  for (const tab of [other, searching]) {
    await tab.goto(url);
    await tab.keyboard.press("/");
    await tab.keyboard.type("thirds");
    await expect(tab.getByRole("dialog").getByRole("link").first()).toBeVisible();
  }
  await other.keyboard.press("Escape");
  publish("later");
  await page.locator('[data-cite="stays"]').click();
  await expect(page.getByRole("alert")).toHaveText(UPDATED);
  await searching.getByRole("searchbox").fill("later");
  await expect(searching.locator("#reload span")).toHaveText(UPDATED);
  await other.getByRole("button", { name: "Search" }).click();
  await expect(other.getByRole("alert")).toHaveText(UPDATED);
  await other.getByRole("button", { name: "Reload" }).click();
  await expect(other).toHaveTitle(/A later release/);
});

test("after a reload nothing cached from the old build is used", async ({ page }) => {
  const example = exampleOn(page, "stays");
  await example.open();
  await example.done();
  const [link] = (await cite(page, "stays")).links;
  publish("later");
  await page.reload();
  await example.open();
  await example.done();
  expect(await example.source()).toBe('new Decimal("5.60");');
  await page.goto(link);
  await expect(example.root.locator(".cited")).toContainText("Changed since cited");
});

test("once the compiler is gone, the playground asks for a reload and keeps the program", async ({
  page,
}) => {
  // Held back until the deploy, as a slow download would be.
  const deployed = Promise.withResolvers();
  await page
    .context()
    .route(/compile-worker/, (route) => deployed.promise.then(() => route.continue()));
  await page.setViewportSize({ width: 375, height: 500 });
  await page.goto(`${url}playground/`);
  const example = exampleOn(page, "playground");
  await example.enter("6 * 7");
  publish("later");
  deployed.resolve();
  const reload = page.getByRole("button", { name: "Reload" });
  await expect(reload).toBeInViewport();
  await reload.click();
  await expect(example.results).toHaveText(["42"]);
});

test("a cached page whose script is gone offers a reload", async ({ browser }) => {
  const page = await browser.newPage();
  // The page alone is in the cache.
  await page.goto(`${url}build.txt`);
  await page.evaluate((url) => fetch(url).then((response) => response.text()), url);
  publish("later");
  await page.goto(url);
  await expect(page).toHaveTitle(/An earlier release/);
  await page.getByRole("alert").getByRole("button", { name: "Reload" }).click();
  await expect(page).toHaveTitle(/A later release/);
  await expect(page.getByRole("alert")).toBeHidden();
  await page.close();
});

test("a reader whose browser saves nothing is told to copy first", async ({ page }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "QuotaExceededError");
    };
  });
  publish("later");
  const example = exampleOn(page, "stays");
  await example.root.locator(".listing").press("Enter");
  await page.keyboard.type("7;");
  await expect(example.root).toContainText("copy them first");
});

test("a saved edit follows its example through a new id, a move and a removal", async ({
  page,
}) => {
  for (const id of ["old-sum", "left-example", "cut"]) await exampleOn(page, id).run(`"${id} 50%"`);
  publish("later");
  await page.reload();
  const renamed = exampleOn(page, "sum");
  await expect(renamed.results).toHaveText(['"old-sum 50%"']);
  await renamed.button("Reset").click();
  await page.reload();
  await renamed.open();
  await renamed.done();
  await expect(renamed.results).toHaveText(["2"]);

  await page.getByRole("link", { name: "Open your edit" }).click();
  await expect(exampleOn(page, "playground").results).toHaveText(['"cut 50%"']);
  await page.goto(`${url}elsewhere/`);
  await expect(exampleOn(page).results).toHaveText(['"left-example 50%"']);
});
