import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

const PAGE_BUDGET = 50_000;
/** What the release 81d01c3 fetched for the same edit, counted in the same way. */
const FIRST_EDIT_BUDGET = 540_847;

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

test("a first edit stays within its budget", async ({ page, site, folder }) => {
  await page.goto("division/");
  // At the server, since a page does not hear of its workers' requests.
  const paths = new Set();
  const note = ({ url }) => paths.add(url.replace(/\?.*/, "").replace(/\/$/, "/index.html"));
  site.server.prependListener("request", note);
  await exampleOn(page).run('new Decimal("250").divide(new Decimal(3)).round(2);');
  await expect(exampleOn(page).results).toHaveText(["Decimal(83.33)"]);
  site.server.off("request", note);
  const sizes = [...paths].map((path) => gzipSync(readFileSync(folder + path)).length);
  expect([...paths].join()).toContain("compile-worker");
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(FIRST_EDIT_BUDGET);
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
