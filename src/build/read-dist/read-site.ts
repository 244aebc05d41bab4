import { globSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { Element, Root } from "hast";
import { fromHtml } from "hast-util-from-html";
import { select } from "hast-util-select";
import type { PublishedExample } from "../../formats/example/published.ts";
import { BUILD_ID_FILE, buildFolder } from "../../formats/site.ts";

/** A page of the built site. */
export interface BuiltPage {
  /** Without the base path, such as `/division/`. */
  readonly path: string;
  readonly document: Root;
  readonly article: Element;
  readonly examples: ReadonlyMap<string, PublishedExample>;
}

export interface BuiltSite {
  /** Starts and ends with a slash. */
  readonly base: string;
  readonly pages: readonly BuiltPage[];
  /** Every document with the site's frame, by its file's address: the pages, 404 and their like. */
  readonly documents: ReadonlyMap<string, Root>;
  /** Every file's address, without the base path. */
  readonly files: ReadonlySet<string>;
}

/** Undefined for a document that is not made from MDX, such as the 404 page. */
export function pageOf(
  path: string,
  document: Root,
  examples: readonly PublishedExample[] = [],
): BuiltPage | undefined {
  const article = select("article[data-source]", document);
  const byId = new Map(examples.map((example) => [example.id, example]));
  return article && { path, document, article, examples: byId };
}

/** Reads what a build wrote, sealed or not, so that whatever a component drew counts. */
export function readSite(directory: string): BuiltSite {
  const read = (path: string): string => readFileSync(join(directory, path), "utf8");
  const files = new Set(
    globSync("**/*.*", { cwd: directory, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => `/${relative(directory, join(parentPath, name))}`)
      .map((file) => file.replaceAll("\\", "/"))
      .sort(),
  );
  const documents = new Map(
    [...files]
      .filter((file) => file.endsWith(".html"))
      .map((file) => [file, fromHtml(read(file))] as const)
      .filter(([, document]) => baseOf(document)),
  );
  const folder = files.has(BUILD_ID_FILE) ? buildFolder(read(BUILD_ID_FILE)) : "";
  const pages = [...documents].flatMap(([file, document]) => {
    const path = file.replace(/index\.html$/, "");
    const json = `${folder}${path}examples.json`;
    return pageOf(path, document, files.has(json) ? JSON.parse(read(json)) : []) ?? [];
  });
  return { base: baseOf(pages[0]?.document) ?? "/", pages, documents, files };
}

function baseOf(document: Root | undefined): string | undefined {
  return select("html", document)?.properties.dataBase?.toString();
}
