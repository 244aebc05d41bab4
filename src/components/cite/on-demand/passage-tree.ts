import type { Element as HastElement, ElementContent } from "hast";
import { publicOrigin } from "../../common/every-page/public-origin.ts";
import { DATED, LIVE, UNQUOTED } from "./unquoted.ts";

const text = (value: string): ElementContent => ({ type: "text", value });

function element(
  tagName: string,
  children: ElementContent[],
  properties: HastElement["properties"] = {},
): HastElement {
  return { type: "element", tagName, properties, children };
}

/** What the reader sees within a range, with the structure around it, as a tree for Markdown. */
export function passageTree(range: Range, article: Element): HastElement {
  function copy(node: Node, isWhole: boolean): ElementContent[] {
    if (!isWhole && !range.intersectsNode(node)) return [];
    if (node instanceof Text) {
      const from = !isWhole && node === range.startContainer ? range.startOffset : 0;
      const to = !isWhole && node === range.endContainer ? range.endOffset : undefined;
      return [text(node.data.slice(from, to))];
    }
    if (!(node instanceof Element) || node.matches(UNQUOTED)) return [];
    const { display } = getComputedStyle(node);
    if (display === "none") return [];
    if (node.matches(LIVE)) return [element("p", [text("[…]")])];

    const cell = node.matches("table") && cellAround(range);
    if (cell)
      return [
        element(
          "p",
          [...cell.childNodes].flatMap((child) => copy(child, false)),
        ),
      ];
    const children = [...node.childNodes].flatMap((child) =>
      copy(child, isWhole || isContext(child, range)),
    );
    if (node.matches(DATED)) return [element("li", [element("p", children)])];
    if (node.matches(`${DATED} > time`))
      return [element("strong", [text(node.textContent.trim())]), text(": ")];
    if (node.matches(`${DATED} > p`)) return children;
    // The date orders such a list, and the page shows no numbers.
    if (node.matches("ol:has(> li > time)")) return [element("ul", children)];
    // The build links a term to the glossary, and the author did not.
    if (node.matches(".term")) return children;
    // A heading would outrank those of the text that the quotation is put in.
    if (node.matches("h1, h2, h3, h4, .aside-label"))
      return [element("p", [element("strong", children)])];
    const copied = [
      element(node.localName, [...textBefore(node), ...children], propertiesOf(node, range)),
    ];
    // Where only CSS sets two labels apart, their words would run together.
    return display.startsWith("inline") || !node.matches("span, a, time")
      ? copied
      : [text(" "), ...copied, text(" ")];
  }
  return element("div", copy(article, false));
}

function cellAround({ commonAncestorContainer: node }: Range): Element | null | undefined {
  return (node instanceof Element ? node : node.parentElement)?.closest("td, th");
}

/** What is quoted, selected or not: a table's head, a row's other cells, a label, a term. */
function isContext(node: Node, range: Range): boolean {
  if (!(node instanceof Element)) return false;
  const definition = node.matches("dt") && node.nextElementSibling;
  if (definition) return range.intersectsNode(definition);
  return node.matches("thead, .aside-label") || (node.matches("tr") && range.intersectsNode(node));
}

/** Words that a style sheet puts before an element, such as "throws" in the reference. */
function textBefore(node: Element): ElementContent[] {
  const words = /^"([a-z ]+)"$/i.exec(getComputedStyle(node, "::before").content)?.[1];
  return words ? [text(words)] : [];
}

function propertiesOf(node: Element, range: Range): HastElement["properties"] {
  if (node instanceof HTMLAnchorElement) {
    const { origin, pathname, hash, href } = node;
    // Without the query, which on this page may be that of another citation.
    return { href: origin === location.origin ? publicOrigin() + pathname + hash : href };
  }
  if (node instanceof HTMLOListElement) {
    return {
      start: node.start + [...node.children].findIndex((item) => range.intersectsNode(item)),
    };
  }
  if (node instanceof HTMLTableCellElement) return { colSpan: node.colSpan, rowSpan: node.rowSpan };
  return { dataLanguage: node.getAttribute("data-language") };
}
