import { expect, test } from "vitest";
import { siteOf } from "../testing/built-site.ts";
import { deadLinks } from "./dead-links.ts";

function faultsOf(href) {
  const pages = {
    "/a/": `<a id="here" href="${href}">link</a>`,
    "/b/": '<h2 id="there"></h2>',
    "/playground/": "",
  };
  return deadLinks(siteOf(pages, { base: "/base/", files: ["/llms.txt"] }));
}

test.each([
  "#here",
  "/base/b/",
  "/base/b/?cite=1#there",
  "../b/#there",
  "/base/llms.txt",
  "/base/playground/#code=1m",
  "/base/playground/#v1.abc",
  "https://example.org/c/#anything",
])("the link to %s is sound", (href) => {
  expect(faultsOf(href)).toEqual([]);
});

test.each([
  ["#there", "/a/ has no such id"],
  ["/base/b/#here", "/b/ has no such id"],
  ["/base/b/#code=1m", "/b/ has no such id"],
  ["/base/playground/#typo", "/playground/ has no such id"],
  ["/base/c/", "there is no such page"],
  ["/base/b", "a page's address ends with a slash"],
  ["/b/", "it lacks the base path"],
  ["https://", "it is not an address"],
])("the link to %s is dead: %s", (href, reason) => {
  expect(faultsOf(href)).toEqual([
    expect.stringContaining(`a.mdx: the link to ${href} is dead: ${reason}`),
  ]);
});
