import { fromHtml } from "hast-util-from-html";
import { pageOf } from "../read-dist/read-site.ts";

export const parsePage = (path, html, examples) => pageOf(path, fromHtml(html), examples);

/** A built site from the HTML of its articles, by path. */
export function siteOf(articles, { base = "/", files = [], examples = [] } = {}) {
  const pages = Object.entries(articles).map(([path, html]) =>
    parsePage(path, `<article data-source="${path.slice(1, -1)}.mdx">${html}</article>`, examples),
  );
  return { base, pages, files: new Set(files) };
}

/** A published example whose one statement gave `value`. */
export function exampleOf(id, source, value, features = {}) {
  const statements = [{ start: 0, end: source.length, lastLine: 1, isExpression: true }];
  const entries = [{ kind: "result", statement: 0, value }];
  return {
    id,
    title: "A sum",
    model: "decimal128",
    compare: false,
    program: { source, statements, claims: [], features, libraryFiles: [] },
    results: { transcript: { entries, completed: 1, departures: [] } },
  };
}
