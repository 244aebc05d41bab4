import { readFileSync } from "node:fs";
import { exampleOn } from "./support/example.ts";
import { PAGES } from "./support/pages.ts";
import { expectedOutput, shownOutput } from "./support/shown-output.ts";
import { expect, test } from "./support/site.ts";
import { parseSnapshot } from "./support/snapshot-file.ts";

// Each engine words its own errors, so another engine is held to their names only.
const namesOnly = (lines) => lines.map((line) => line.replace(/(: \w*Error): .*/, "$1"));

// Firefox takes the pages that lean on its Intl and on the transforms. ALL_PAGES=1 gives it the rest.
const IN_EVERY_ENGINE = ["amount", "formatting", "operators"];

const recorded = (snapshot, id) =>
  expectedOutput(parseSnapshot(readFileSync(snapshot, "utf8")).get(id));

for (const { name, url, fences, snapshot } of PAGES.filter(({ fences }) => fences.length > 0)) {
  const tag = process.env.ALL_PAGES || IN_EVERY_ENGINE.includes(name) ? "@engines" : [];

  test(
    `${name}: every example gives its snapshot in the real editor and worker`,
    { tag },
    async ({ page, browserName }) => {
      test.setTimeout(30_000 + fences.length * 5000);
      const comparable = browserName === "chromium" ? (lines) => lines : namesOnly;
      await page.goto(url);
      for (const { id } of fences) {
        const example = exampleOn(page, id);
        await example.open();
        // Any edit makes the browser compile the program itself.
        await page.keyboard.press("ControlOrMeta+End");
        await page.keyboard.type(" ");
        await example.root.and(page.locator("[data-edited][data-state=done]")).waitFor();
        expect
          .soft(comparable(await shownOutput(example.root)), id)
          .toEqual(comparable(recorded(snapshot, id)));
      }
    },
  );
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("every example shows its snapshot", async ({ page }) => {
    test.slow();
    for (const { url, fences, snapshot } of PAGES) {
      await page.goto(url);
      await expect(page.locator("live-example[data-state=static]")).toHaveCount(fences.length);
      for (const { id } of fences) {
        const shown = await shownOutput(exampleOn(page, id).root);
        expect.soft(shown, `${url}#${id}`).toEqual(recorded(snapshot, id));
      }
    }
  });
});

test("the comparison with a snapshot notices one wrong digit", async ({ page }) => {
  const expected = recorded("e2e/snapshots/index.txt", "tenths");
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.open();
  await example.run((await example.source()).replace('"0.2"', '"0.3"'));
  const shown = await shownOutput(example.root);
  expect(shown).toHaveLength(expected.length);
  expect(shown).not.toEqual(expected);
});
