import AxeBuilder from "@axe-core/playwright";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expect, test } from "./support/site.ts";

const EVERY_KIND_OF_OUTPUT = `1m / 3m; // => 1m
1m + 1;
console.log({ a: ["${"long".repeat(80)}"] });
const a = missing;`;

async function expectUsable(page, state) {
  const overflow = await page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth - clientWidth;
  });
  expect.soft(overflow, `sideways scrolling, ${state}`).toBeLessThanOrEqual(0);

  // Only contrast depends on the theme, so the second pass is quick.
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ iframes: false });
    if (state !== "as loaded") axe.include("live-example:has(.cm-editor)");
    if (colorScheme === "dark") axe.withRules(["color-contrast", "link-in-text-block"]);
    const { violations } = await axe.analyze();
    const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
    expect.soft(found, `axe, ${colorScheme}, ${state}`).toEqual([]);
  }
}

const heights = (page) =>
  page.locator("live-example").evaluateAll((all) => all.map((each) => each.offsetHeight));

for (const width of [375, 1280]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height: 900 } });

    for (const { name, url, fences } of [...PAGES, { name: "404", url: "nowhere/", fences: [] }]) {
      test(`${name} passes axe and fits, with editors closed and open`, async ({ page }) => {
        test.slow();
        await page.goto(url);
        await expectUsable(page, "as loaded");
        if (fences.length === 0) return;

        const example = exampleOn(page);
        const before = await heights(page);
        await example.open();
        await example.done();
        expect.soft(await heights(page), "opening an editor moves nothing").toEqual(before);

        if (!fences[0].compare) await example.button("Compare").click();
        await example.run(EVERY_KIND_OF_OUTPUT);
        await expectUsable(page, "with an editor open");
      });
    }
  });
}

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
