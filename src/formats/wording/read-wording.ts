// The build reads its HTML with this, and the browser its page, so both count the same words.
import type { Element, ElementContent, Text } from "hast";
import { styled, type Block, type Run, type StyledRun } from "./wording.ts";

const tags = (list: string): Set<string> => new Set(list.split(" "));

const UNREAD_TAGS = tags("button form script style template noscript dialog");
const UNREAD_CLASSES = ["permalink", "needs-script", "cited", "cited-row"];
const INLINE_TAGS = tags(
  "a abbr b bdi cite code del dfn em i ins kbd mark q s samp small span strong sub sup time var wbr",
);
const STYLES = tags("code sup sub del");
const KINDS: Readonly<Record<string, Block["kind"]>> = {
  dt: "term",
  li: "item",
  tr: "row",
  pre: "code",
};

export interface Reading {
  readonly blocks: Block[];
  /** The text nodes that were read, in order. Only whitespace is added to theirs or taken away. */
  readonly texts: Text[];
  /** The blocks of each element that has an id, from the first up to the one after the last. */
  readonly extents: Map<Element, [from: number, to: number]>;
}

export interface Reader {
  /** A link's address as a wording has it. */
  linkTo(href: string): string;
  /** What stands for an example, or for a figure's controls and drawing. */
  blocksOfLive?(element: Element): Block[];
}

type Look = Omit<StyledRun, "text">;

function hasClass({ properties: { className } }: Element, name: string): boolean {
  return Array.isArray(className) && className.includes(name);
}

function isLive(element: Element): boolean {
  return element.tagName === "live-example" || hasClass(element, "figure-box");
}

function isUnread(element: Element): boolean {
  const { hidden, ariaHidden, dataPointer } = element.properties;
  return (
    Boolean(hidden || dataPointer || ariaHidden === "true") ||
    UNREAD_TAGS.has(element.tagName) ||
    UNREAD_CLASSES.some((name) => hasClass(element, name))
  );
}

/** The blocks within an element, without its controls, ornaments and pointers. */
export function readWording(root: Element, reader: Reader): Reading {
  const reading: Reading = { blocks: [], texts: [], extents: new Map() };
  let runs: StyledRun[] = [];

  function add(text: string, look: Look): void {
    if (text === "") return;
    const last = runs.at(-1);
    const continues = last && last.style === look.style && last.href === look.href;
    runs.push({ text: continues ? runs.pop()?.text + text : text, ...look });
  }

  function endBlock(kind: Block["kind"]): void {
    const tidy = kind === "code" ? runs.map(({ text }) => text) : tidied(runs);
    if (tidy.some((run) => styled(run).text.trim())) {
      reading.blocks.push(kind ? { kind, runs: tidy } : { runs: tidy });
    }
    runs = [];
  }

  function visit(node: ElementContent, kind: Block["kind"], look: Look): void {
    if (node.type === "text") {
      reading.texts.push(node);
      add(kind === "code" ? node.value : node.value.replace(/[ \t\r\n]+/g, " "), look);
    }
    if (node.type !== "element" || isUnread(node)) return;
    const { tagName, children, properties } = node;
    const isInline = INLINE_TAGS.has(tagName);
    const isBlock = !isInline && kind !== "row" && kind !== "code" && tagName !== "br";
    const ownKind = /^h\d$/.test(tagName) ? "heading" : KINDS[tagName];
    const innerKind = isBlock ? (ownKind ?? kind) : kind;
    const innerLook = kind === "code" ? look : lookWithin(node, look, reader);

    if (isBlock) endBlock(kind);
    const from = reading.blocks.length;
    if (isLive(node)) reading.blocks.push(...(reader.blocksOfLive?.(node) ?? []));
    else {
      for (const [index, child] of children.entries()) {
        if (kind !== "code") add(gapBetween(children.slice(0, index), child), innerLook);
        visit(child, innerKind, innerLook);
      }
    }
    if (isBlock) endBlock(innerKind);
    else if (!isInline) add(tagName === "div" && kind === "row" ? "\n" : " ", look);
    if (properties.id) reading.extents.set(node, [from, reading.blocks.length]);
  }

  visit(root, undefined, {});
  return reading;
}

function lookWithin(element: Element, outer: Look, reader: Reader): Look {
  const { tagName, properties } = element;
  // The build links a term to the glossary, and the author did not.
  if (tagName === "a" && properties.href && !hasClass(element, "term")) {
    return { ...outer, href: reader.linkTo(String(properties.href)) };
  }
  const isStyle = STYLES.has(tagName) && (tagName !== "code" || !outer.style);
  return isStyle ? { ...outer, style: tagName as NonNullable<Look["style"]> } : outer;
}

const isTag = (node: ElementContent | undefined, ...names: string[]): node is Element =>
  node?.type === "element" && names.includes(node.tagName);
const isCell = (node: ElementContent): boolean => isTag(node, "td", "th");

/** The gaps that only layout makes: between cells, and between labels but not runs of digits. */
function gapBetween(before: readonly ElementContent[], node: ElementContent): string {
  if (isCell(node)) return before.some(isCell) ? "\t" : "";
  const previous = before.at(-1);
  return isTag(previous, "span") && isTag(node, "span", "a") && isLabel(previous) ? " " : "";
}

function isLabel(node: ElementContent): boolean {
  if (node.type === "element") return node.children.some(isLabel);
  return node.type === "text" && /\p{L}{3}/u.test(node.value);
}

/** Without the spaces that a browser would fold, and with plain text as strings. */
function tidied(runs: readonly StyledRun[]): Run[] {
  return runs.flatMap((run, index) => {
    let text = run.text.replace(/[ \n]*\t */g, "\t").replace(/ +/g, " ");
    if (index === 0) text = text.replace(/^ /, "");
    if (index === runs.length - 1) text = text.replace(/[ \n]+$/, "");
    if (text === "") return [];
    return run.style || run.href ? { ...run, text } : text;
  });
}
