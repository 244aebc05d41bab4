import type { Element, Text } from "hast";
import { matches, select, selectAll } from "hast-util-select";
import { contentOf, textOf } from "../read-dist/content.ts";
import type { BuiltPage } from "../read-dist/read-site.ts";
import { readable } from "../read-dist/readable.ts";
import { CAPTION, CODE, sentencesOf, UNSEARCHED } from "./sentences.ts";

/** What lies between one heading and the next. Each is a result of its own. */
export interface Section {
  /** Such as `/division/#thirds`. A page's opening has no fragment. */
  readonly address: string;
  readonly title: string;
  /** The page's title, and that of the main section around it. */
  readonly within: readonly string[];
  readonly sentences: string[];
  readonly captions: string[];
  readonly code: string[];
}

/** Cells and labels are set apart by their elements alone. */
function spacedText(node: Element | Text): string {
  if (node.type === "text") return node.value;
  return matches("b, wbr", node) ? "" : " ";
}

/** A heading with only headings below it is left out. */
export function sectionsOf({ path, article, document, examples }: BuiltPage): Section[] {
  const page = textOf(select("h1", article));
  const opening: Section = {
    address: path,
    title: page,
    within: [],
    sentences: [],
    captions: [],
    code: [],
  };
  const sections = [opening];
  let [section, main] = [opening, ""];

  const codeOf = (block: Element): string[] =>
    [...contentOf(block, (each) => matches(`live-example, ${CODE}, ${UNSEARCHED}`, each))].flatMap(
      (node) => {
        if (node.type !== "element") return [];
        if (matches(CODE, node)) return [...contentOf(node)].map(spacedText).join("");
        return (
          (matches("live-example", node) &&
            examples.get(String(node.properties.id))?.program.source) ||
          []
        );
      },
    );

  for (const block of readable(article).children) {
    if (block.type !== "element" || block.tagName === "h1") continue;
    const heading = matches(".heading", block) && select("h2, h3, h4", block);
    if (heading) {
      const title = textOf(heading);
      const isMain = heading.tagName === "h2";
      if (isMain) main = title;
      const within = isMain || !main ? [page] : [page, main];
      section = {
        address: `${path}#${heading.properties.id}`,
        title,
        within,
        sentences: [],
        captions: [],
        code: [],
      };
      sections.push(section);
    } else {
      section.sentences.push(...sentencesOf(block));
      section.captions.push(...selectAll(CAPTION, block).map(textOf));
      section.code.push(...codeOf(block));
    }
  }
  const description = select("meta[name=description]", document)?.properties.content;
  if (opening.sentences.length === 0 && description) opening.sentences.push(String(description));
  else if (description) opening.captions.push(String(description));
  return sections.filter(({ sentences, code }) => sentences.length + code.length > 0);
}
