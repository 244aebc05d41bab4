import { expect, test } from "vitest";
import { citationSuffix, passageState, readCited, readPassagePosition } from "./citation-link.ts";

test.each([
  [{ commit: "0123456789", isDirty: false }, "3.aaaaaaaa.0123456789.a.b"],
  [{ commit: "0123456789", isDirty: true }, "3.aaaaaaaa.0123456789-dirty.a.b"],
  [undefined, "3.aaaaaaaa.none.a.b"],
])("a link for the revision %j is written and read as %s", (revision, parameter) => {
  expect(citationSuffix("a.b", "aaaaaaaa", revision)).toBe(`?cite=${parameter}#a.b`);
  expect(readCited(parameter)).toEqual({
    version: "3",
    fingerprint: "aaaaaaaa",
    revision,
    id: "a.b",
  });
});

test.each(["", "1.aaaaaaaa", "1.aaaa.none.s", "1.aaaaaaaa.../../x.s", "1.aaaaaaaa.<b>.s"])(
  "the parameter %j is damaged",
  (parameter) => expect(readCited(parameter)).toBeUndefined(),
);

test("a passage's link names its page's version and its words there", () => {
  const position = { page: "bbbbbbbb", span: [4, 17] };
  expect(citationSuffix("s", "aaaaaaaa", undefined, passageState(position))).toBe(
    "?cite=3.aaaaaaaa.none.s&_passage=bbbbbbbb.4.17#s",
  );
  expect(readPassagePosition("bbbbbbbb.4.17")).toEqual(position);
  for (const damaged of ["", "bbbbbbbb.4", "bbbbbbbb.4.4", "../b.4.17"]) {
    expect(readPassagePosition(damaged)).toBeUndefined();
  }
});
