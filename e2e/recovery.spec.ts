import { createServer, request as forward } from "node:http";
import { chromium } from "playwright";
import { CHROMIUM, installedBrowser } from "../scripts/find-browser.ts";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

const EATS_MEMORY = "const all = []; for (;;) all.push(new Array(1e6).fill(1.5));";

async function withSmallHeap(args, use) {
  const browser = await chromium.launch({
    executablePath: installedBrowser(CHROMIUM),
    args: ["--js-flags=--max-old-space-size=100", ...args],
  });
  await use(await browser.newContext()).finally(() => browser.close());
}

test("a program that crashed the tab waits for a click on the next visit", ({ site }) =>
  withSmallHeap(["--disable-site-isolation-trials"], async (context) => {
    const doomed = await context.newPage();
    await doomed.goto(site.url);
    await exampleOn(doomed, "tenths").run("1");
    const crash = doomed.waitForEvent("crash");
    await exampleOn(doomed, "tenths")
      .enter(EATS_MEMORY)
      .catch(() => {});
    await crash;

    const page = await context.newPage();
    await page.goto(site.url);
    const example = exampleOn(page, "tenths");
    await expect(example.button("Run it")).toBeVisible();
    await example.holds(EATS_MEMORY);
    await expect(example.root).toHaveAttribute("data-state", "static");
    await example.run("6 * 7");
    await expect(example.results).toHaveText(["42"]);
  }));

test("where only the sandbox dies of it, memory is named and not time", ({ site }) =>
  withSmallHeap([], async (context) => {
    const page = await context.newPage();
    await page.goto(site.url);
    const example = exampleOn(page, "tenths");
    await example.run("1");
    // Playwright gives up on a page when any of its frames crashes.
    const devtools = await context.newCDPSession(page);
    const shown = async () => {
      const expression = 'document.getElementById("tenths").innerText';
      return (await devtools.send("Runtime.evaluate", { expression })).result.value;
    };
    await example.enter(EATS_MEMORY).catch(() => {});
    await expect.poll(shown).toContain("Stopped at the memory limit.");
    await devtools.send("Runtime.evaluate", { expression: 'document.execCommand("selectAll")' });
    await devtools.send("Input.insertText", { text: "6000 * 7" });
    await expect.poll(shown).toContain("42000");
  }));

/** The site through a link that sends half of each answer to `address`, and then does `mishap`. */
async function faultyLink(site, address, mishap) {
  const link = { isFaulty: true, hasFailed: false };
  const server = createServer((request, response) =>
    forward(new URL(request.url, site.url), async (answer) => {
      const body = Buffer.concat(await answer.toArray());
      response.writeHead(answer.statusCode, answer.headers);
      if (!link.isFaulty || !address.test(request.url)) return void response.end(body);
      response.write(body.subarray(0, body.length / 2), () => {
        mishap(response);
        link.hasFailed = true;
      });
    }).end(),
  );
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return Object.assign(link, {
    url: `http://127.0.0.1:${server.address().port}/`,
    [Symbol.dispose]: () => (server.closeAllConnections(), server.close()),
  });
}

const MISHAPS = { stalls: () => {}, "is cut short": (response) => response.destroy() };

for (const [name, address, mishap] of [
  ["the sandbox", /sandbox\//, "stalls"],
  ["the sandbox", /sandbox\//, "is cut short"],
  ["Babel", /compile-worker/, "stalls"],
  ["Babel", /compile-worker/, "is cut short"],
  ["the session", /_astro\/session/, "stalls"],
]) {
  test(`if ${name} ${mishap}, the example says so, and Retry works`, async ({ page, site }) => {
    using link = await faultyLink(site, address, MISHAPS[mishap]);
    await page.clock.install();
    await page.goto(link.url);
    const example = exampleOn(page, "tenths");
    await example.root.locator(".listing").press("Enter");
    await page.keyboard.type("7;");
    await expect.poll(() => link.hasFailed).toBe(true);
    await expect(async () => {
      await page.clock.fastForward(15_000);
      expect(await example.button("Retry").count()).toBe(1);
    }).toPass();
    await expect(example.root).toHaveAttribute("data-state", "static");

    link.isFaulty = false;
    await example.button("Retry").click();
    await expect(example.results.first()).toHaveText("7");
    await expect(example.root.locator(".example-notice")).toBeHidden();
  });
}

test("a host that answers with a page for build.txt has not been updated", async ({ page }) => {
  await page.goto("./");
  await page.route(/examples\.json/, (route) => route.abort());
  await page.route(/build\.txt/, (route) => route.fulfill({ body: "<!doctype html>Sign in" }));
  const example = exampleOn(page, "tenths");
  await example.button("Compare").click();
  await expect(example.root.locator(".example-notice")).toContainText("failed to load");
});

test("many saved edits run as they come into view, on a few workers", async ({ page }) => {
  const { name, url, fences } = PAGES.toSorted((a, b) => b.fences.length - a.fences.length)[0];
  await page.goto(url);
  await page.evaluate(
    ([name, ids]) => {
      for (const [index, id] of ids.entries()) {
        const edit = { version: 1, source: `${index} + 1000`, model: "decimal128", compare: true };
        localStorage[`decimal-explainer:edit:/${name}/#${id}`] = JSON.stringify(edit);
      }
    },
    [name, fences.map(({ id }) => id)],
  );
  await page.addInitScript(() => {
    window.mostAtOnce = 0;
    new MutationObserver(() => {
      const running = document.querySelectorAll("live-example[data-state=running]").length;
      window.mostAtOnce = Math.max(window.mostAtOnce, running);
    }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
  });
  await page.reload();

  const [first, last] = [fences[0], fences.at(-1)].map(({ id }) => exampleOn(page, id));
  await first.root.scrollIntoViewIfNeeded();
  await expect(first.results).toHaveText(["1000"]);
  await expect(last.root).toHaveAttribute("data-edited");
  await expect(last.results).toHaveCount(0);
  await last.root.scrollIntoViewIfNeeded();
  await expect(last.results).toHaveText([String(fences.length + 999)]);
  expect(await page.evaluate(() => window.mostAtOnce)).toBeLessThanOrEqual(2);
});
