import { globSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import type { Nodes } from "mdast";
import { mdxToMdast } from "satteri";
import { MARKDOWN_FEATURES } from "../../src/build/read-page.ts";
import { PROPOSALS } from "../../src/data/proposals.ts";

/** The part of a page from one heading to the next. */
export interface Section {
  /** Such as `/spec-notes/decimal/#to-string`. */
  readonly address: string;
  /** The clauses that it links to, each as `DRAFT ID`. */
  readonly cites: string[];
  /** The source of its examples and of its computed values. */
  readonly programs: string[];
}

const PAGES = "src/content/docs";

export function pageSections(root: string): Section[] {
  return globSync("**/*.mdx", { cwd: join(root, PAGES) })
    .sort()
    .flatMap((file) => {
      const page = `/${file.replaceAll(sep, "/").replace(/\.mdx$/, "/")}`.replace(/index\/$/, "");
      return sectionsOf(page, readFileSync(join(root, PAGES, file), "utf8"));
    });
}

function sectionsOf(page: string, text: string): Section[] {
  const sections: Section[] = [];
  const begin = (address: string): Section => {
    sections.push({ address, cites: [], programs: [] });
    return sections.at(-1) as Section;
  };
  let section = begin(page);

  function visit(node: Nodes): void {
    const element = "name" in node ? node.name : undefined;
    if (node.type === "heading") {
      section = begin(`${page}#${(node.data as { hProperties: { id: string } }).hProperties.id}`);
    }
    if (element === "Entry") section = begin(`${page}#${attribute(node, "id")}`);
    if (element === "Clause") {
      section.cites.push(`${attribute(node, "of") ?? "decimal"} ${attribute(node, "id")}`);
    }
    if (node.type === "link") section.cites.push(...renderedClause(node.url));
    if (element === "Value") section.programs.push(attribute(node, "of") ?? "");
    if (node.type === "code") section.programs.push(node.value);
    if ("children" in node) node.children.forEach(visit);
  }

  visit(mdxToMdast(text, { features: MARKDOWN_FEATURES }) as Nodes);
  return sections;
}

function attribute(node: Nodes, name: string): string | undefined {
  const { attributes } = node as { attributes: { name?: string; value?: unknown }[] };
  const value = attributes.find((each) => each.name === name)?.value;
  // A value in braces comes as its source.
  return typeof value === "string" ? value : (value as { value?: string } | undefined)?.value;
}

/** The clause that a link into a published draft leads to. */
function renderedClause(url: string): string[] {
  const [, name, id] = /^https:\/\/tc39\.es\/([\w-]+)\/#(.+)/.exec(url) ?? [];
  return Object.entries(PROPOSALS)
    .filter(([, { repository }]) => repository === `tc39/${name}`)
    .map(([draft]) => `${draft} ${id}`);
}
