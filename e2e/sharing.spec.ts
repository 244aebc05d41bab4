import { createServer } from "node:http";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { axeViolations } from "./support/axe.ts";
import { exampleOn } from "./support/example.ts";
import { barButton, openPlayground } from "./support/playground.ts";
import { expect, test } from "./support/site.ts";

const fieldsOf = (link) =>
  JSON.parse(inflateRawSync(Buffer.from(link.split("#v1.")[1], "base64url")));
const v1 = (fields) => `v1.${deflateRawSync(JSON.stringify(fields)).toString("base64url")}`;

async function copiedBy(button) {
  await button.click();
  await expect(button).toHaveAttribute("data-copied");
  return button.page().evaluate(() => navigator.clipboard.readText());
}

async function share(page, source) {
  await (await openPlayground(page)).run(source);
  return copiedBy(barButton(page, "Share"));
}

test.describe("with the clipboard", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });

  test("a link shows its sharer's results before the session has come, then checks them", async ({
    page,
    browser,
  }) => {
    const link = await share(page, '0.1m + 0.2m;\nconsole.log("<b>");');
    expect(fieldsOf(link).revision).toMatch(/^[\da-f]{10}/);

    const visitor = await browser.newPage();
    const seen = Promise.withResolvers();
    await visitor.route(
      /_astro\/workbench/,
      async (route) => (await seen.promise, route.continue()),
    );
    await visitor.goto(link);
    const { root, results } = exampleOn(visitor);
    const notice = root.locator(".example-notice");
    await expect(root.locator("[data-shared]:visible")).toHaveText(["0.3m", "<b>"]);
    await expect(notice).toContainText(/come from the link.*yet to check/);
    seen.resolve();
    await expect(results).toHaveText(["0.3m"]);
    await expect(notice).toContainText("the same results");
    await expect(root.locator("[data-shared]")).toHaveCount(0);
    await visitor.close();
  });

  test("a link whose results this browser does not get says so, until it is edited", async ({
    page,
  }) => {
    const fields = fieldsOf(await share(page, "1 + 1;\n6 * 7;"));
    fields.results.rows[1][1] = "43";
    const playground = await openPlayground(page, v1(fields));
    const notice = playground.root.locator(".example-notice");
    await expect(notice).toContainText(/other results.*on line 2, 43\.$/);
    await expect(playground.results).toHaveText(["2", "42"]);
    await playground.run("3");
    await expect(notice).toBeHidden();
  });

  test("a link fits a chat message, however much its program prints", async ({ page }) => {
    const link = await share(page, "for (let i = 1; i < 900; i++) console.log(1m / Decimal(i));");
    expect(link.length).toBeLessThanOrEqual(2000);
    expect(fieldsOf(link).results.rows[1]).toEqual([0, "0.5m"]);
    await page.goto(link);
    await expect(page.locator(".example-notice")).toContainText("the same results");
  });

  test("Share offers a frame that works on another origin, and leaves saved work be", async ({
    page,
  }) => {
    await share(page, "1.10m + 2.20m;");
    const iframe = await copiedBy(page.getByRole("button", { name: "Copy embed code" }));
    const stored = () => page.evaluate(() => JSON.stringify(localStorage));
    const [playgroundUrl, before] = [page.url(), await stored()];

    // Another port is another origin, but the same site, so the frame does reach the reader's storage.
    const slides = createServer((_, response) =>
      response.setHeader("Content-Type", "text/html").end(`<!doctype html>${iframe}`),
    );
    await new Promise((resolve) => slides.listen(0, "127.0.0.1", resolve));
    try {
      await page.goto(`http://127.0.0.1:${slides.address().port}/`);
      const frame = page.frameLocator("iframe");
      const results = frame.locator("[data-result]");
      await expect(results).toHaveText(["3.3m"]);
      await expect(frame.locator(".standings")).toContainText("Operators");
      await frame.locator(".cm-content").click();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.type("6m * 7m");
      await expect(results).toHaveText(["42m"]);

      const back = frame.getByRole("link", { name: /^Open in/ });
      await expect(back).toBeInViewport({ ratio: 1 });
      await expect.poll(async () => fieldsOf(await back.getAttribute("href")).code).toBe("6m * 7m");
      await frame.getByRole("button", { name: "Reset" }).click();
      await expect(results).toHaveText(["3.3m"]);
    } finally {
      slides.closeAllConnections();
      slides.close();
    }
    await page.goto(new URL("../build.txt", playgroundUrl).href);
    expect(await stored()).toBe(before);
  });
});

test("/embed/ takes a link written by hand, and says when one is damaged @engines", async ({
  page,
}) => {
  await page.setViewportSize({ width: 700, height: 330 });
  await page.goto("embed/#code=1.50m&model=cohorts");
  const example = exampleOn(page);
  await expect(example.results).toHaveText(["1.50m"]);
  expect(await axeViolations(page, "html")).toEqual([]);
  await page.evaluate(() => (location.hash = "v1.cut"));
  await expect(example.root).toContainText("cut short or damaged");
  await expect(example.results).toHaveCount(0);
});
