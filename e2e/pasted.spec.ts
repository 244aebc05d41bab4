import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("a pasted message or transcript runs, and an operator pasted into a line stays", async ({
  page,
}) => {
  await page.goto("division/");
  const example = exampleOn(page);
  async function paste(text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press("ControlOrMeta+v");
  }

  await example.open();
  await page.keyboard.press("ControlOrMeta+a");
  await paste("Is it so?\n```js\n> 1 + 1\n2\n```\nThanks");
  await example.holds("// Is it so?\n\n1 + 1\n// 2\n\n// Thanks");
  await expect(example.results).toHaveText(["2"]);

  await example.type("3 ");
  await paste("> 2");
  await expect(example.results).toHaveText(["true"]);
});
