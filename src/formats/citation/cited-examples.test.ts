import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { citationSuffix, readPackedEdits } from "./citation-link.ts";
import { resultsChecksum, stateOfExample, unpackEdits } from "./cited-examples.ts";

const runOf = (source, model, value) => ({
  source,
  model,
  compare: false,
  results: { transcript: { entries: [{ kind: "result", value }] } },
});
const published = runOf("1;", "decimal128", "1");
const linkTo = async (run) =>
  citationSuffix("e", "aaaaaaaa", undefined, await stateOfExample("e", run, published));
const packed = (value) => deflateRawSync(JSON.stringify(value)).toString("base64url");

test("the checksum is FNV-1a, by its published test value", () => {
  expect(resultsChecksum(runOf("", "number", "foobar"))).toBe("bf9cf968");
});

test("a link names the model, and a checksum where the results are not the published ones", async () => {
  expect(await linkTo(published)).toBe("?cite=3.aaaaaaaa.none.e&_model=decimal128#e");
  expect(await linkTo({ ...runOf("1;", "number", "foobar"), compare: true })).toBe(
    "?cite=3.aaaaaaaa.none.e&_model=number&_compare=1&_results=bf9cf968#e",
  );
});

test("edited code travels in the fragment alone, and survives a sentence's punctuation", async () => {
  const { search, hash } = new URL(await linkTo(runOf('"€";', "decimal128", "foobar")), "http://a");
  expect(search).toBe("?cite=3.aaaaaaaa.none.e&_model=decimal128&_results=bf9cf968&_edited=1");
  expect(await unpackEdits(readPackedEdits(`${hash}).`))).toEqual(new Map([["e", '"€";']]));
});

test.each([
  "#e",
  "#e/",
  "#e/abc",
  `#e/${packed({ e: 1 })}`,
  `#e/${packed({ e: "a".repeat(2 ** 20 + 1) })}`,
])("edits that are missing, damaged or too large are refused (%#)", async (fragment) =>
  expect(await unpackEdits(readPackedEdits(fragment))).toBeUndefined(),
);
