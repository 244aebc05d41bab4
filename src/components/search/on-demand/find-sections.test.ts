import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { findSections } from "./find-sections.ts";
import { SectionIndex } from "./section-index.ts";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

/** Like Pagefind's worker, it has a hit's data only while the object that it gave out lives. */
const dataOf = (given) => async () => {
  if (!given.deref()) throw new Error("The hit was released.");
  return { url: "/a/", meta: {} };
};

const pagefindOfOneSection = {
  filters: async () => ({ opens: {}, named: {}, says: {}, uses: {}, heads: {}, half: {} }),
  async search() {
    const hit = { id: "a", words: [0] };
    hit.data = dataOf(new WeakRef(hit));
    return { results: [hit] };
  },
};

test.each(["notation", "<=>"])("a result for %s outlives a garbage collection", async (query) => {
  const [first] = await findSections(await SectionIndex.open(pagefindOfOneSection, []), query);
  // A WeakRef holds its target until the task ends.
  await setImmediate();
  collectGarbage();
  expect(await first()).toMatchObject({ url: "/a/" });
});
