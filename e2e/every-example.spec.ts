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

function recordedOn({ fences, snapshot }, comparable = (lines) => lines) {
  const recorded = parseSnapshot(readFileSync(snapshot, "utf8"));
  return Object.fromEntries(
    fences.map(({ id }) => [id, comparable(expectedOutput(recorded.get(id)))]),
  );
}

/** Any edit makes the browser compile the program itself. */
async function typeSpace(page, example) {
  await example.open();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(" ");
  await example.root.and(page.locator("[data-edited][data-state=done]")).waitFor();
}

/** Runs in the page. The same edit without keys, which spares the run that opening an editor starts. */
async function addSpace(root) {
  const session = await root.session();
  session.change({ type: "typed", source: `${session.state.source} ` });
  await (await root.controller()).openEditor();
  await session.settled();
  // An editor draws only the lines that are near the screen.
  root.scrollIntoView({ behavior: "instant" });
  while (root.querySelector(".cm-gap")) await new Promise(requestAnimationFrame);
  if (!root.matches("[data-edited][data-state=done]:has(.cm-editor)")) {
    throw new Error(`#${root.id} did not run in an editor.`);
  }
}

for (const { name, url, fences, snapshot } of PAGES.filter(({ fences }) => fences.length > 0)) {
  const tag = process.env.ALL_PAGES || IN_EVERY_ENGINE.includes(name) ? "@engines" : [];

  test(
    `${name}: every example gives its snapshot in the real editor and worker`,
    { tag },
    async ({ page, browserName }) => {
      test.setTimeout(30_000 + fences.length * 5000);
      const comparable = browserName === "chromium" ? (lines) => lines : namesOnly;
      await page.goto(url);
      const shown = {};
      for (const [index, { id }] of fences.entries()) {
        const example = exampleOn(page, id);
        if (index === 0) await typeSpace(page, example);
        else await example.root.evaluate(addSpace);
        shown[id] = comparable(await shownOutput(example.root));
      }
      expect(shown).toEqual(recordedOn({ fences, snapshot }, comparable));
    },
  );
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("every example shows its snapshot", async ({ page }) => {
    test.slow();
    for (const { url, fences, snapshot } of PAGES.filter(({ fences }) => fences.length > 0)) {
      await page.goto(url);
      await expect(page.locator("live-example[data-state=static]")).toHaveCount(fences.length);
      const shown = fences.map(async ({ id }) => [id, await shownOutput(exampleOn(page, id).root)]);
      expect
        .soft(Object.fromEntries(await Promise.all(shown)), url)
        .toEqual(recordedOn({ fences, snapshot }));
    }
  });
});

test("the comparison with a snapshot notices one wrong digit", async ({ page }) => {
  const expected = recordedOn(PAGES.find(({ name }) => name === "index")).tenths;
  await page.goto("./");
  const example = exampleOn(page, "tenths");
  await example.open();
  await example.run((await example.source()).replace('"0.2"', '"0.3"'));
  const shown = await shownOutput(example.root);
  expect(shown).toHaveLength(expected.length);
  expect(shown).not.toEqual(expected);
});
