import { strToU8, zipSync } from "fflate";
import licence from "../../../../LICENSE?raw";
import { draftUrl, PROPOSALS } from "../../../data/proposals.ts";
import { SITE_NAME } from "../../../formats/site.ts";
import { SUITE } from "./suite.ts";
import { test262Files, type UrlOf } from "./test262.ts";
import { vectorsJson } from "./vectors.ts";

function readme(urlOf: UrlOf): string {
  return `# Tests for Decimal

These tests are unofficial, and are not part of test262. They come from “${SITE_NAME}”, and are for
this commit of the draft: ${draftUrl(PROPOSALS.decimal)}

- \`test/built-ins/Decimal/\` has the tests that the draft's steps pass, with one folder for each clause.
- \`test/staging/decimal-departures/\` has the tests that the steps fail. Each file says which departure it
  rests on. Those in \`slips/\` expect what the draft evidently means, and those in \`choices/\` expect what
  that site chose where the draft is unclear.
- \`vectors.json\` has the same calls as data, for an implementation in any language.

Copy \`test\` and \`harness\` over a checkout of test262, and run the tests as you run its own.
The commands and the format of the vectors are at ${urlOf("/implementers/#suite")}
`;
}

/** The suite as a zip file. The same cases always give the same bytes. */
export function suiteArchive(urlOf: UrlOf): Uint8Array<ArrayBuffer> {
  const files = {
    "README.md": readme(urlOf),
    LICENSE: licence,
    "vectors.json": vectorsJson(SUITE, urlOf),
    ...test262Files(SUITE, urlOf),
  };
  const entries = Object.entries(files).map(([path, text]) => [
    `decimal-tests/${path}`,
    strToU8(text),
  ]);
  // A zip file keeps local time, so this date has no zone.
  const mtime = `${PROPOSALS.decimal.committed}T12:00`;
  return new Uint8Array(zipSync(Object.fromEntries(entries), { mtime }));
}
