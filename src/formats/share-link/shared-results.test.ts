import { randomBytes } from "node:crypto";
import { deflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { runSource } from "../../runner/testing/run-source.ts";
import { decodeLink, encodeLink, encodeWithin } from "./share-link.ts";
import { rowsNotGiven, sharedResultsOf } from "./shared-results.ts";

const v1 = (fields) => `v1.${deflateRawSync(JSON.stringify(fields)).toString("base64url")}`;

async function runOf(source) {
  const { program, transcript } = await runSource(source);
  return { source, model: "decimal128", compare: false, program, results: { transcript } };
}

test("a link's results open, by line, with an error under its name alone", async () => {
  const run = await runOf('1 + 1;\nconsole.log("a");\nnull.x;');
  // The checksum is the 32-bit FNV-1a of the rows' JSON, as Python computes it.
  const results = {
    rows: [
      [1, "2"],
      [0, "a"],
      [3, "TypeError"],
    ],
    count: 3,
    sum: "0983bca8",
  };
  const { shared } = await decodeLink(v1({ code: run.source, revision: "81d01c3abc", results }));
  expect(shared).toEqual({ revision: "81d01c3abc", ...results });
  expect(rowsNotGiven(shared, run)).toBeUndefined();
});

test("a difference is noticed, also among the results that the link had no room for", async () => {
  const shared = sharedResultsOf(await runOf("1;\n2;"));
  const other = await runOf("1;\n3;");
  expect(rowsNotGiven(shared, other)).toEqual([[2, "2"]]);
  expect(rowsNotGiven({ ...shared, rows: [] }, other)).toEqual([]);
});

test.each([7, { rows: "1" }, { rows: [[1, {}]], count: 1, sum: "" }, { rows: [null] }])(
  "the program opens without results such as %j",
  async (results) => {
    expect(await decodeLink(v1({ code: "1", results }))).toMatchObject({
      source: "1",
      shared: undefined,
    });
  },
);

test("a revision is only ever a hash, so a link cannot speak through it", async () => {
  const results = { rows: [], count: 0, sum: "" };
  const { shared } = await decodeLink(v1({ code: "1", revision: "approved by TC39", results }));
  expect(shared.revision).toBeUndefined();
});

test("results never take a link past the length that it would have fitted", async () => {
  const noise = (bytes) => randomBytes(bytes).toString("hex");
  const shared = { rows: Array.from({ length: 100 }, () => [0, noise(30)]), count: 100, sum: "0" };
  const state = { source: `// ${noise(300)}`, model: "number", compare: false };
  const { length } = await encodeLink(state);
  for (const room of [length, length + 100, length + 1000]) {
    expect((await encodeWithin(room, { ...state, shared })).length).toBeLessThanOrEqual(room);
  }
  const roomy = await decodeLink(await encodeWithin(length + 1000, { ...state, shared }));
  expect(roomy.shared.rows.slice(0, 10)).toEqual(shared.rows.slice(0, 10));
});
