import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { siteOf } from "../testing/built-site.ts";
import { addressesOf, addToLedger, lostAddresses, repeatedAddresses } from "./ledger.ts";

const site = siteOf({
  "/a/": `<h2 id="new"><span id="old" data-renamed="new"></span></h2>
    <live-figure id="line"><div class="figure-box"><i id="tick"></i></div></live-figure>`,
});

test("a page's addresses are itself and its ids, old ones too, but none within a drawing", () => {
  expect(addressesOf(site)).toEqual(["/a/", "/a/#new", "/a/#old", "/a/#line"]);
});

test("a lost address is named with its page and the way out, and an unlisted one is no fault", () => {
  expect(lostAddresses(["/a/", "/a/#old"], site)).toEqual([]);
  expect(lostAddresses(["/a/#cut", "/b/"], site)).toEqual([
    expect.stringMatching(/\/a\/#cut is gone\. In a\.mdx, .*renamed: \{ cut: .*<Removed id="cut">/),
    expect.stringMatching(/\/b\/ is gone\. Keep its page/),
  ]);
});

test("an old id cannot be used again", () => {
  expect(repeatedAddresses(site)).toEqual([]);
  const reused = siteOf({ "/a/": '<span id="old" data-renamed="new"></span><h2 id="old"></h2>' });
  expect(repeatedAddresses(reused)).toEqual([expect.stringContaining("/a/#old names two places")]);
});

test("adding keeps the ledger sorted, and keeps what the site has lost", () => {
  const directory = mkdtempSync(join(tmpdir(), "ledger-"));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const file = join(directory, "addresses.txt");
  writeFileSync(file, "/a/\r\n/a/#lost\r\n/a/#old\r\n");
  expect(addToLedger(file, site)).toEqual(["/a/#new", "/a/#line"]);
  expect(readFileSync(file, "utf8")).toBe("/a/\n/a/#line\n/a/#lost\n/a/#new\n/a/#old\n");
  expect(addToLedger(file, site)).toEqual([]);
});
