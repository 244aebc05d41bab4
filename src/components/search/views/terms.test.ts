import { expect, test } from "vitest";
import { isTypoOf, roughStem, termsOf } from "./terms.ts";

const wordsAskedFor = (query) => termsOf(query).map(({ word }) => word);

test.each([
  ["How do I split a bill?", ["split", "bill"]],
  ["Why doesn’t toFixed(2) round half-even?", ["tofixed", "2", "round", "half", "even"]],
  ["what is it", ["what", "is", "it"]],
  ['"not a number"', ["not a number"]],
  ["===", []],
  ["why not a + b?", ["operator"]],
  ["where did 1.50 go", ["1.50", "trailing", "zeros"]],
])("%j asks for %j", (query, words) => {
  expect(wordsAskedFor(query)).toEqual(words);
});

test("any form of a word finds its synonyms, and a path its names", () => {
  for (const word of ["serialise", "serializing", "Serialized"]) {
    expect(termsOf(word)[0].alike).toContain("json");
  }
  expect(termsOf("JSON.stringify")[0].alike).toEqual(["json", "stringify"]);
  expect(new Set(["library", "libraries"].map(roughStem)).size).toBe(1);
  expect(new Set(["ship", "ships", "shipped", "shipping"].map(roughStem)).size).toBe(1);
});

test("a typo is one letter away, and keeps the first", () => {
  const typos = ["divison", "divission", "divisoin", "divizion"];
  expect(typos.filter((typed) => !isTypoOf(typed, "division"))).toEqual([]);
  expect(["vision", "bivision", "divizon"].some((typed) => isTypoOf(typed, "division"))).toBe(
    false,
  );
});
