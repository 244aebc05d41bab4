import { expect, test } from "vitest";
import { issueOf } from "./issue-text.ts";

const TWIN = `# [Notes](/notes/#top)

### [The first \`round\`](/notes/#round)

See [the second](/notes/#round-zero) and [a thread](https://example.com/1).

- Steps

  They drop the sign.

* Fix

  Keep it.

### [The second](/notes/#round-zero)

The last note.

***

Site revision.
`;

test("an issue has its note's title, text and findings, and full addresses", () => {
  const [body, source] = issueOf(TWIN, "round", "https://site.test").split("\n\n---\n\n");
  expect(body.split("\n\n")).toEqual([
    "# The first `round`",
    "See [the second](https://site.test/notes/#round-zero) and [a thread](https://example.com/1).",
    "**Steps:** They drop the sign.",
    "**Fix:** Keep it.",
  ]);
  expect(source).toContain("(https://site.test/notes/#round)");
});

test("the last note ends before the page's footer", () => {
  expect(issueOf(TWIN, "round-zero", "")).toMatch(/^# The second\n\nThe last note\.\n\n---\n/);
});

test("a note that the page lacks is an error", () => {
  expect(() => issueOf(TWIN, "zero", "")).toThrow('The page has no note "zero".');
});
