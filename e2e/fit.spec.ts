import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

test.use({ viewport: { width: 320, height: 640 } });

async function expectFit(page, what, selector = "html") {
  const excess = await page.locator(selector).evaluate((box) => {
    const { left, right } = box.getBoundingClientRect();
    const { scrollWidth, clientWidth } = document.documentElement;
    return Math.max(
      box.scrollWidth - box.clientWidth,
      scrollWidth - clientWidth,
      -left,
      right - 320,
    );
  });
  expect.soft(excess, what).toBeLessThanOrEqual(0);
}

test("no page scrolls sideways at 320 px, and the header shows the whole name", async ({
  page,
}) => {
  for (const url of [...PAGES.map(({ url }) => url), "nowhere/"]) {
    await page.goto(url);
    await expectFit(page, url);
    await expectFit(page, `the name on ${url}`, ".wordmark");
  }
});

test("nor do the editor, Compare, a trace or a dialog", async ({ page }) => {
  await page.goto("spec-notes/decimal/");
  await page.locator(".trace-button").first().click();
  await page.locator(".example-trace").waitFor();
  await expectFit(page, "a trace");

  await page.goto("./");
  const example = exampleOn(page);
  await example.run(`1m / 3m;\nconsole.log("${"long".repeat(80)}");\nmissing;`);
  await expectFit(page, "the editor");
  await example.button("Compare").click();
  await example.done();
  await expectFit(page, "Compare");

  await page.evaluate(() => {
    navigator.clipboard.write = navigator.clipboard.writeText = () => Promise.reject(new Error());
  });
  await example.button("Copy").click();
  await expectFit(page, "the dialog for copying by hand", "dialog[open]");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("maximumSignificantDigits");
  await page.getByRole("dialog").getByRole("link").first().waitFor();
  await expectFit(page, "search", "dialog[open]");
  await expect(page.getByRole("dialog").getByRole("button", { name: /close/i })).toHaveCount(1);
});

/** Runs in the page. For each line of code, the column at which each of its rows has its first mark. */
function rowStarts(code) {
  const lines = [...code.querySelectorAll(".line, .cm-line")];
  const origin = code.getBoundingClientRect().left;
  const lefts = lines.map((line) => {
    const rows = new Map();
    const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    while (texts.nextNode() && !texts.currentNode.parentElement.closest(".outcomes")) {
      for (const { index } of texts.currentNode.data.matchAll(/\S/g)) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + 1);
        const { top, left, width } = [...range.getClientRects()].at(-1);
        if (!rows.has(Math.round(top))) rows.set(Math.round(top), (left - origin) / width);
      }
    }
    return [...rows.values()];
  });
  return lefts.map((rows) => rows.map((left) => Math.round(left - lefts[0][0])));
}

test("a wrapped line hangs below its own indentation, in the editor too @engines", async ({
  page,
}) => {
  const { url, fences } = PAGES.find(({ name }) => name === "cookbook");
  await page.goto(url);
  const example = exampleOn(page, fences[0].id);
  const code = example.root.locator(".example-code");
  const before = await code.evaluate(rowStarts);
  const wrapped = before.filter((rows) => rows.length > 1);
  expect(new Set(wrapped.map(([first]) => first)).size).toBeGreaterThan(1);
  for (const [first, ...later] of wrapped) expect(Math.min(...later)).toBe(first + 2);

  await example.open();
  await example.done();
  expect(await code.evaluate(rowStarts)).toEqual(before);

  await example.run(`{\n\t\t"${"x ".repeat(20)}";\n}`);
  expect((await code.evaluate(rowStarts))[1].slice(0, 2)).toEqual([8, 12]);
});

test("the playground's twin has its program, and no notice about JavaScript", async ({
  request,
}) => {
  const twin = await (await request.get("playground/index.md")).text();
  expect(twin).toContain("const price");
  expect(twin).not.toContain("Without JavaScript");
});

/** Runs in the page: each number in these elements that is drawn over more than one line. */
function brokenNumbers(elements) {
  return elements.flatMap((element) => {
    const places = [];
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const node = texts.currentNode;
      for (let offset = 0; offset < node.length; offset++) places.push([node, offset]);
    }
    const topOf = (index) => {
      const range = new Range();
      range.setStart(...places[index]);
      range.setEnd(places[index][0], places[index][1] + 1);
      return [...range.getClientRects()].at(-1)?.top;
    };
    return [...element.textContent.matchAll(/\d[\d.,]*\d/g)]
      .filter(({ 0: { length }, index }) => Math.abs(topOf(index) - topOf(index + length - 1)) > 4)
      .map(([number]) => number);
  });
}

test("no number breaks in the middle, in Compare or in a figure", async ({ page }) => {
  await page.goto("playground/");
  const example = exampleOn(page);
  await example.run("new Decimal(4).divide(new Decimal(3));\n1.10m + 2.20m;\n1m;");
  await example.button("Compare").click();
  const cells = example.root.locator(".example-compare td");
  await expect(cells).toHaveCount(12);
  for (const width of [1600, 1280, 800, 375]) {
    await page.setViewportSize({ width, height: 900 });
    expect(await cells.evaluateAll(brokenNumbers), `${width} px`).toEqual([]);
  }

  await page.setViewportSize({ width: 320, height: 640 });
  for (const [url, drawing, typed] of [
    ["debates/trailing-zeros/", ".cohort-members", "1.2345678901234567890123"],
    ["amount/", ".precision-phrases", "123456789012.125"],
  ]) {
    await page.goto(url);
    const figure = page.locator("live-figure", { has: page.locator(drawing) });
    const parts = figure.locator(".figure-drawing :is(th, td, .precision-digits b)");
    expect(await parts.evaluateAll(brokenNumbers), url).toEqual([]);
    await figure.scrollIntoViewIfNeeded();
    await figure.getByRole("textbox").fill(typed);
    await expect(figure.locator(".figure-drawing")).toContainText(typed.slice(0, 12));
    expect(await parts.evaluateAll(brokenNumbers), typed).toEqual([]);
    await expectFit(page, url, `.figure-drawing:has(${drawing})`);
  }
});

test("on a phone code is 16 px, and opening the editor moves no line", async ({ page }) => {
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  const layout = () =>
    example.root
      .locator(".example-code :is(.line, .cm-line)")
      .evaluateAll((lines) =>
        lines.map((line) => [getComputedStyle(line).fontSize, Math.round(line.offsetHeight)]),
      );
  const before = await layout();
  expect(before[0][0]).toBe("16px");
  await example.open();
  await example.done();
  expect(await layout()).toEqual(before);
});
