import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const CHAPTERS = "why data-model normalization rounding division amount formatting operators".split(
  " ",
);

const read = (page) =>
  readFileSync(`src/content/docs/${page}.mdx`, "utf8").replace(/^<Moved .*$/gm, "");

test.each(CHAPTERS)("%s ends with what was disputed, and a link to the debate", (page) => {
  const lastSection = read(page).split(/^## /m).at(-1);
  expect(lastSection).toMatch(/^What was disputed \{#open\}\n/);
  expect(lastSection).toMatch(/\]\(\/debates\/[a-z-]+\//);
});

test.each(["index", "start", "cookbook", ...CHAPTERS])(
  "%s leaves meetings and speakers to the record",
  (page) => {
    expect(read(page).match(/<Notes |tc39\/notes|\b(?:delegate|champion|co-author)/gi)).toBeNull();
  },
);
