import { readFileSync } from "node:fs";
import { axeViolations } from "./support/axe.ts";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

const EVERY_KIND_OF_OUTPUT = `1m / 3m; // => 1m
1m + 1;
console.log({ a: ["${"long".repeat(80)}"] });
const a = missing;`;

// Colours depend on the theme and layout on the width, so each state takes two of the four pairs.
const AS_LOADED = [
  [375, "light"],
  [1280, "dark"],
];
const WITH_EDITOR = [
  [1280, "light"],
  [375, "dark"],
];

// Every editor has the same markup. These pages have it alone, with Compare, with steps and in panes.
const EDITORS_CHECKED = ["index", "rounding", "spec-notes/decimal", "playground"];
const isThorough = Boolean(process.env.ALL_PAGES);

async function expectUsable(page, views, within) {
  for (const [width, colorScheme] of views) {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    const view = `${within} at ${width} px, ${colorScheme}`;
    const overflow = await page.evaluate(() => {
      const { scrollWidth, clientWidth } = document.documentElement;
      return scrollWidth - clientWidth;
    });
    expect.soft(overflow, `sideways scrolling: ${view}`).toBeLessThanOrEqual(0);
    expect.soft(await axeViolations(page, within), `axe: ${view}`).toEqual([]);
  }
}

const heights = (page) =>
  page.locator("live-example").evaluateAll((all) => all.map((each) => each.offsetHeight));

// The debates and the spec notes are many pages of one kind each. A few stand for the rest.
const isOneOfMany = ({ name, file }) =>
  /^(debates|spec-notes)\/(?!decimal$|amount-later$|primitive$)/.test(name) &&
  !/<\w+Figure/.test(readFileSync(file, "utf8"));

for (const [index, { name, url, fences }] of [
  ...PAGES.filter((page) => isThorough || !isOneOfMany(page)),
  { name: "404", url: "nowhere/", fences: [] },
].entries()) {
  test(`${name} passes axe and fits, and its editor opens in place`, async ({ page }) => {
    test.slow();
    await page.goto(url);
    const example = exampleOn(page);
    if (name === "playground") await example.done();
    // Pages share their styles, apart from those of a figure, so the others take turns.
    const takesBoth = isThorough || (await page.locator("live-figure").count()) > 0;
    await expectUsable(page, takesBoth ? AS_LOADED : [AS_LOADED[index % 2]], "html");
    if (fences.length === 0) return;

    await page.setViewportSize({ width: index % 2 ? 375 : 1280, height: 900 });
    const before = await heights(page);
    await example.open();
    await example.done();
    expect.soft(await heights(page), "opening an editor moves nothing").toEqual(before);
    if (!isThorough && !EDITORS_CHECKED.includes(name)) return;

    if (!fences[0].compare) await example.button("Compare").click();
    await example.run(EVERY_KIND_OF_OUTPUT);
    await expectUsable(page, WITH_EDITOR, "live-example:has(.cm-editor)");
  });
}

test("the table that stays through a syntax error can still be read", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("./");
  const example = exampleOn(page, "four-models");
  await example.run("(");
  await expect(example.root.locator(".stale")).toHaveCSS("filter", "grayscale(1)");
  expect(await axeViolations(page, ".stale")).toEqual([]);
});

test("axe notices text that is too pale", async ({ page }) => {
  await page.goto("nowhere/");
  await page.addStyleTag({ content: "h1 { color: #eee !important }" });
  expect(await axeViolations(page, "main")).toEqual([expect.stringContaining("color-contrast")]);
});

test("forced colours keep the marks of Compare and the pressed button distinct", async ({
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active", reducedMotion: "reduce" });
  await page.goto("./");
  const example = exampleOn(page, "four-models");
  await expect(example.root.locator("mark").first()).toHaveCSS("text-decoration-line", "underline");
  await expect(example.button("Compare")).toHaveCSS("outline-style", "solid");
  await example.open();
  await expect(example.root.locator(".cm-cursorLayer")).toHaveCSS("animation-name", "none");
});
