import { expect, test } from "vitest";
import { outline, readingOrder } from "./outline.ts";

const PAGES = ["/", "/reference/amount/", "/debates/", "/status/", "/debates/division/"].map(
  (path) => ({ path, label: path, description: "", part: "Committee" }),
);
const paths = (pages) => pages.map(({ path }) => path);

test("a page folds under its index page, and never under the home page", () => {
  expect(outline(PAGES).map(({ path, subpages }) => [path, paths(subpages)])).toEqual([
    ["/", []],
    ["/reference/amount/", []],
    ["/debates/", ["/debates/division/"]],
    ["/status/", []],
  ]);
});

test("a folded page is read straight after its index page", () => {
  expect(paths(readingOrder(PAGES)).slice(2)).toEqual([
    "/debates/",
    "/debates/division/",
    "/status/",
  ]);
});
