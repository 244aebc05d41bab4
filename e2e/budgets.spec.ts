import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

const PAGE_BUDGET = 50_000;
/** All of the site's scripts together, Babel included. */
const SCRIPT_BUDGET = 750_000;

// The playground loads its editor at once, since coming there is an intent to edit.
for (const { name, url } of PAGES.filter(({ name }) => name !== "playground")) {
  test(`${name} costs at most 50 KB up to its load event, and reading it shifts nothing`, async ({
    page,
  }) => {
    const scripts = [];
    page.on("request", (request) => scripts.push(request.url()));
    await page.goto(url);
    const bytes = await page.evaluate(() => {
      const [navigation] = performance.getEntriesByType("navigation");
      return [navigation, ...performance.getEntriesByType("resource")]
        .filter(({ startTime }) => startTime <= navigation.loadEventStart)
        .reduce((sum, { transferSize }) => sum + transferSize, 0);
    });
    expect(bytes).toBeGreaterThan(20_000);
    expect(bytes).toBeLessThanOrEqual(PAGE_BUDGET);

    for (const figure of await page.locator("live-figure").all()) {
      await figure.scrollIntoViewIfNeeded();
      await expect(figure.locator("fieldset").first()).not.toHaveAttribute("disabled");
    }
    const shifts = await page.evaluate(() => {
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().map(({ value }) => value);
    });
    expect(shifts).toEqual([]);
    expect(scripts.filter((url) => /_astro\/(editor|compile-worker)/.test(url))).toEqual([]);
  });
}

test("the site's scripts stay within their budget", () => {
  const sizes = readdirSync("dist/_astro").map(
    (file) => gzipSync(readFileSync(`dist/_astro/${file}`)).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(SCRIPT_BUDGET);
});

test("workers do not multiply with the number of examples", async ({ page, browser }) => {
  const session = await browser.newBrowserCDPSession();
  const { browserContextId } = (
    await (await page.context().newCDPSession(page)).send("Target.getTargetInfo")
  ).targetInfo;
  const workers = async () =>
    (await session.send("Target.getTargets")).targetInfos.filter(
      (target) => target.type === "worker" && target.browserContextId === browserContextId,
    ).length;

  const { url, fences } = PAGES.find(({ name }) => name === "division");
  await page.goto(url);
  for (const { id } of fences.filter(({ compare }) => !compare).slice(0, 6)) {
    await exampleOn(page, id).run("1m");
  }
  // Babel's, and one spare.
  await expect.poll(workers).toBe(2);
});
