import { axeViolations } from "./support/axe.ts";
import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

async function firstExample(page) {
  await page.goto("./");
  return exampleOn(page, "tenths");
}

const elementsIn = (locator) => locator.evaluate((root) => root.querySelectorAll("*").length);

/** Scrolls to the end for as long as that draws more. */
async function scrollToEnd(scroller, last) {
  await expect(async () => {
    await scroller.evaluate((box) => {
      box.scrollIntoView({ block: "end", behavior: "instant" });
      box.scrollTo(box.scrollWidth, box.scrollHeight);
    });
    await expect(last).toBeInViewport({ timeout: 100 });
  }).toPass({ intervals: [0] });
}

test("the largest output of any shape puts little into the page", async ({ page }) => {
  const example = await firstExample(page);
  const thousand = "for (let i = 0; i < 1000; i++)";
  for (const source of [
    "Array.from({ length: 10000 }, (_, i) => i);",
    `${thousand} console.log(i, Array(250).fill([0]));`,
    `${thousand} console.log(...Array(200).fill([0]));`,
    `${thousand} console.group(i);`,
    `${thousand} Promise.reject(new Error(i));`,
    "console.table(Array(1000).fill(Array(50).fill(1)));",
    'console.group("x\\n".repeat(400000));',
    "0;".repeat(1000),
  ]) {
    await example.run(source);
    await expect(example.root.locator("[data-deferred]").first()).toBeAttached();
    const drawn = example.root.locator(".example-outputs, .outcomes");
    for (const part of await drawn.all()) expect(await elementsIn(part), source).toBeLessThan(1000);
  }
  await example.button("Compare").click();
  await example.run(`${thousand} console.log(1m / 3m, i);`);
  expect(await elementsIn(example.root.locator(".example-compare"))).toBeLessThan(1000);
});

test("all of it can be reached, by unfolding, scrolling or printing @engines", async ({ page }) => {
  const example = await firstExample(page);
  const log = example.root.locator(".log");
  await example.run("console.log({ list: Array.from({ length: 5000 }, (_, i) => `#${i}`) });");
  await log.getByLabel("Unfold 1 item").check();
  await log.getByLabel("Unfold 5000 items").check();
  await scrollToEnd(log, log.getByText('"#4999"'));
  expect(await elementsIn(log)).toBeLessThan(1000);

  await example.run(
    "console.table(Array.from({ length: 300 }, (_, r) => [...Array(40)].map((_, c) => `${r}:${c}`)));",
  );
  await scrollToEnd(log, log.getByText('"299:39"'));

  await example.run("for (let i = 0; i < 1000; i++) console.log(i);");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await example.logs.allTextContents()).toEqual([...Array(1000).keys()].map(String));
});

test("Compare says why a cell is empty, and keeps a flood's last entry before a timeout", async ({
  page,
}) => {
  const example = await firstExample(page);
  await example.run("for (let i = 0; i < 200; i++) console.log(i);");
  await example.button("Compare").click();
  await example.run(`const third = 1m / 3m;
    String(1.0m) === "1.0" ? (() => { for (;;); })() : 1;
    { for (let i = 0; i < 150; i++) console.log(i); if (third !== 0.3333333333333333m) for (;;); }`);
  const cells = (row) => example.root.locator(".example-compare tbody").nth(row).locator("td");
  await expect(cells(0)).toHaveText(["succeeded", "succeeded", /^RangeError/, "succeeded"]);
  await expect(cells(1)).toHaveText(["1", /^timed out/, "never ran", "1"]);
  await expect(cells(1).nth(1).getByRole("button")).toHaveAttribute("data-action", "run-long");
  await scrollToEnd(example.root.locator(".log"), example.logs.getByText("149"));
  expect(await axeViolations(page, "#tenths")).toEqual([]);
});

/** Runs in the page: where each of `texts` is drawn, from the left. */
function leftEdges(root, texts) {
  const nodes = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return texts.map((text) => {
    const node = nodes.find(({ data }) => data.includes(text));
    const range = new Range();
    range.setStart(node, node.data.indexOf(text));
    range.setEnd(node, node.data.indexOf(text) + text.length);
    return range.getBoundingClientRect().left;
  });
}

async function expectInOrder(locator, texts) {
  const edges = await locator.evaluate(leftEdges, texts);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
}

test("right-to-left text leaves the values beside it in order @engines", async ({ page }) => {
  const example = await firstExample(page);
  await example.button("Compare").click();
  await example.run(`["תה", 3, 40];
    const he = new Intl.NumberFormat("he-IL", { style: "currency", currency: "ILS" });
    console.log(he.format(1), he.format(2));
    console.log(\`\${he.format(1)} \${he.format(2)}\`);
    console.log("תה", 3, 40);`);
  for (const place of [
    example.editor.locator(".cm-line").first(),
    example.results.first(),
    example.logs.last(),
    example.root.locator(".example-compare tbody th").first(),
    example.root.locator(".example-compare td").first(),
  ]) {
    await expectInOrder(place, ["תה", "3", "40"]);
  }
  for (const index of [0, 1]) await expectInOrder(example.logs.nth(index), ["1.00", "2.00"]);
});

test("a frame's caret stays on its character when the row wraps", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const example = await firstExample(page);
  await example.run("const total = [1, 2, 3].map((each) => each * 2).concat(undeclared);");
  await expect(example.errors.locator(".caret")).toHaveText("u");
  await expect(example.errors.locator(".frame")).toHaveText(/concat\(undeclared\);$/);
});

test("Ctrl+F finds a line that is not drawn, and keys that come early stay out of the code @engines", async ({
  page,
}) => {
  const typed = Promise.withResolvers();
  const requests = [];
  await page.route(/find-panel/, async (route) => {
    requests.push(route);
    await typed.promise;
    await route.continue();
  });
  const example = await firstExample(page);
  await example.run(`${"// filler\n".repeat(500)}"needle";`);
  await page.keyboard.press("ControlOrMeta+Home");
  await expect(example.editor).not.toContainText("needle");
  expect(requests).toEqual([]);

  await page.keyboard.press("ControlOrMeta+f");
  await page.keyboard.type("nee");
  typed.resolve();
  await expect(example.root.getByRole("textbox", { name: "Find" })).toBeFocused();
  await page.keyboard.type("dle\n");
  await expect(example.root.locator(".cm-searchMatch-selected")).toBeInViewport();
  await page.keyboard.press("Escape");
  await page.keyboard.type("pin");
  await expect(example.results).toHaveText(['"pin"']);
});

test("below the browser floor a page is readable, and says why nothing runs", async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.popover);
  for (const path of ["division/", "playground/"]) {
    await page.goto(path);
    await expect(page.locator("main")).toContainText("too old to run the examples");
    await expect(page.locator("[data-result]").first()).toBeVisible();
    await expect(page.locator(".actions").first()).toBeHidden();
    await expect(page.locator("body")).not.toContainText("failed to load");
  }
});
