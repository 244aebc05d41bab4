import { readFileSync } from "node:fs";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expectedOutput, shownOutput } from "./support/shown-output.ts";
import { expect, test } from "./support/site.ts";
import { parseSnapshot } from "./support/snapshot-file.ts";

// Each engine words its own errors, so another engine is held to their names only.
const namesOnly = (lines) => lines.map((line) => line.replace(/(: \w*Error): .*/, "$1"));

for (const { name, url, fences, snapshot } of PAGES.filter(({ fences }) => fences.length > 0)) {
  const recorded = (id) => expectedOutput(parseSnapshot(readFileSync(snapshot, "utf8")).get(id));

  test(`${name}: every example gives its snapshot in the real editor and worker @engines`, async ({
    page,
    browserName,
  }) => {
    test.setTimeout(30_000 + fences.length * 5000);
    const comparable = browserName === "chromium" ? (lines) => lines : namesOnly;
    await page.goto(url);
    for (const { id } of fences) {
      const example = exampleOn(page, id);
      await example.open();
      await example.root.scrollIntoViewIfNeeded();
      // Any edit makes the browser compile the program itself.
      await page.keyboard.press("ControlOrMeta+End");
      await page.keyboard.type(" ");
      await expect(example.root).toHaveAttribute("data-edited");
      await example.done();
      expect
        .soft(comparable(await shownOutput(example.root)), id)
        .toEqual(comparable(recorded(id)));
    }
  });

  test.describe("without JavaScript", () => {
    test.use({ javaScriptEnabled: false });

    test(`${name}: every example shows its snapshot`, async ({ page }) => {
      await page.goto(url);
      await expect(page.locator("live-example[data-state=static]")).toHaveCount(fences.length);
      for (const { id } of fences) {
        expect.soft(await shownOutput(exampleOn(page, id).root), id).toEqual(recorded(id));
      }
    });
  });
}

test("the comparison with a snapshot notices one wrong digit", async ({ page }) => {
  const recorded = parseSnapshot(readFileSync("e2e/snapshots/index.txt", "utf8")).get("tenths");
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.open();
  await example.run((await example.source()).replace('"0.2"', '"0.3"'));
  const shown = await shownOutput(example.root);
  expect(shown).toHaveLength(recorded.length);
  expect(shown).not.toEqual(expectedOutput(recorded));
});
