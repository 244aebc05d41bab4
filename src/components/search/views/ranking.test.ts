import { expect, test } from "vitest";
import { fieldAt } from "./fields.ts";
import { rank } from "./ranking.ts";

// One word of heading, one of the page's title at 5, and prose from 7 to 106.
const ends = [1, 2, 3, 4, 6, 107, 108];
const sections = new Map(["a", "b"].map((id) => [id, { half: "guide", ends }]));
const at = (id, word, weight = 2) => ({
  hit: { id, words: [word] },
  weight,
  fields: [fieldAt(word, ends)],
});
const first = (terms, others) =>
  rank({ query: "some plain words", terms, asking: [], reasons: [], sections, ...others })[0].id;

test("a word counts for more in a section's first sentence", () => {
  expect(first([[at("a", 80), at("b", 8)]])).toBe("b");
});

test("one word of a section answers only one term", () => {
  expect(first([[at("a", 80)], [at("a", 80)], [at("b", 80, 3)]])).toBe("b");
});

test("a heading that asks why gives way, unless the query asks why too", () => {
  const [terms, reasons] = [[[at("a", 0), at("b", 0)]], [at("a", 0)]];
  expect(first(terms, { reasons })).toBe("b");
  expect(first(terms, { reasons, asking: reasons })).toBe("a");
});
