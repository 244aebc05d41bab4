import { globSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { publishExamples } from "../src/build/publish-examples.ts";
import { PAGES } from "./support/pages.ts";
import { formatSnapshot } from "./support/snapshot-file.ts";

const pages = PAGES.filter(({ fences }) => fences.length > 0);

test.each(pages)("the examples of $name show what their snapshot records", async (page) => {
  const snapshot = formatSnapshot(await publishExamples(page.file));
  await expect(snapshot).toMatchFileSnapshot(resolve(page.snapshot));
});

test("no snapshot outlives its page", () => {
  const current = new Set(pages.map(({ snapshot }) => resolve(snapshot)));
  const files = globSync("e2e/snapshots/**/*.txt");
  expect(files.filter((file) => !current.has(resolve(file)))).toEqual([]);
});
