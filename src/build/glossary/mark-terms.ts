import type { Element, ElementContent, Text } from "hast";
import { DEFINITIONS_FILE, GLOSSARY_PATH, TERMS } from "../../data/glossary.ts";
import type { Stage } from "../pipeline/stage.ts";
import { readDefinitions } from "./definitions.ts";
import { firstUses, type Use } from "./first-uses.ts";

/** Links each term's first use on a page to the glossary, and adds the definitions to show there. */
export const markTerms: Stage = ({ base, pages }, output) => {
  const glossary = pages.find(({ path }) => path === GLOSSARY_PATH);
  if (!glossary) return;
  output.addForThisBuild(DEFINITIONS_FILE, JSON.stringify(readDefinitions(glossary, TERMS)));
  for (const page of pages) {
    linkUses(page.article, firstUses(page, TERMS), base + GLOSSARY_PATH.slice(1));
  }
};

/** Puts a link around each use, in place. */
export function linkUses(element: Element, uses: readonly Use[], glossary: string): void {
  element.children = element.children.flatMap((child) => {
    if (child.type === "element") linkUses(child, uses, glossary);
    return child.type === "text" ? withLinks(child, uses, glossary) : child;
  });
}

function withLinks(text: Text, uses: readonly Use[], glossary: string): ElementContent[] {
  const part = (from: number, to?: number): Text => ({
    type: "text",
    value: text.value.slice(from, to),
  });
  let done = 0;
  const linked = uses
    .filter(({ node }) => node === text)
    .flatMap(({ id, from, to }): ElementContent[] => {
      const before = part(done, from);
      const properties = { className: ["term"], href: `${glossary}#${id}` };
      done = to;
      return [before, { type: "element", tagName: "a", properties, children: [part(from, to)] }];
    });
  return [...linked, part(done)];
}
