import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fingerprintV2 } from "../../formats/citation/fingerprint.ts";
import { plainText } from "../../formats/wording/wording.ts";
import { siteOf } from "../testing/built-site.ts";
import { scratchCheckout } from "../testing/scratch-checkout.ts";
import { versionsOnSite } from "./publish-archive.ts";
import { readArchive, record, unrecorded } from "./recordings.ts";
import { blocksOf } from "./versions.ts";

const versionsWith = (word) =>
  versionsOnSite(
    siteOf({
      "/a/": `<h1 id="top">T</h1><h2 id="o">O</h2><p>steady</p><h3 id="i">I</h3><p>inner</p>
        <h2 id="n">N</h2><p>${word}</p>`,
    }),
  );
const day = (number) => new Date(Date.UTC(2027, 0, number));
const filesIn = (root) => globSync(join(root, "archive/*"));
const stored = (root) =>
  filesIn(root)
    .map((file) => readFileSync(file, "utf8"))
    .join("");

test("each version is kept once, with the day of its first recording", () => {
  const { root } = scratchCheckout();
  expect(unrecorded(root, versionsWith("first"))).toHaveLength(5);
  record(root, versionsWith("first"), day(1));
  expect(unrecorded(root, versionsWith("first"))).toEqual([]);
  // Its section and its page.
  expect(unrecorded(root, versionsWith("second"))).toHaveLength(2);
  record(root, versionsWith("second"), day(2));
  expect(record(root, versionsWith("first"), day(3))).toContain("Nothing is new");

  expect(readArchive(root).map(({ published }) => published)).toEqual(["2027-01-01", "2027-01-02"]);
  expect(
    stored(root)
      .match(/steady|inner|first|second/g)
      .sort(),
  ).toEqual(["first", "inner", "second", "steady"]);
});

test("a recording gives way to the next until it is committed", () => {
  const { root, git } = scratchCheckout();
  git("init", "--quiet");
  git("commit", "--quiet", "--allow-empty", "--message", "Start");
  record(root, versionsWith("draft"), day(1));
  git("add", ".");
  expect(record(root, versionsWith("published"), day(2))).toContain("never committed");
  git("add", ".");
  git("commit", "--quiet", "--message", "Publish");
  record(root, versionsWith("later"), day(3));
  expect(
    stored(root)
      .match(/draft|published"]|later/g)
      .sort(),
  ).toEqual(["later", 'published"]']);
  expect(unrecorded(root, versionsWith("published"))).toEqual([]);
});

test("a damaged recording is named", () => {
  const { root } = scratchCheckout();
  record(root, versionsWith("first"), day(1));
  writeFileSync(filesIn(root)[0], "<<<<<<< HEAD");
  expect(() => readArchive(root)).toThrow(/2027-01-01T000000\.jsonl cannot be read/);
});

test("every version in the project's archive is whole, and has its fingerprint", () => {
  const archive = readArchive(".");
  const all = new Map(archive.flatMap(({ versions }) => [...versions]));
  expect([...all.keys()].filter((key) => fingerprintV2(blocksOf(key, all)) !== key)).toEqual([]);

  const early = archive.flatMap(({ early }) => early ?? []);
  expect(early.map(({ revision }) => revision)).toEqual(["f8ad33e888", "81d01c366d"]);
  const named = early.flatMap(({ places }) => Object.values(places).flat());
  expect(named.filter((key) => !all.has(key))).toEqual([]);
  expect(plainText(blocksOf(early[0].places["6a5e4086"][0], all)[0])).toMatch(/cohort/i);
});
