import { textDirective, wordBounds } from "../../../formats/citation/text-directive.ts";
import { DATED, LIVE, UNQUOTED } from "./unquoted.ts";

/** A selected passage of the page's prose. */
export interface Passage {
  /** The id of the smallest section that holds all of it. */
  readonly section: string;
  readonly directive: string;
  /** From its first whole word to its last. */
  readonly range: Range;
}

/** Text nodes that run on without a break, with where each starts in `text`. */
interface Block {
  text: string;
  readonly container: Element;
  readonly nodes: { readonly node: Text; readonly start: number }[];
}

/** The prose within a range, widened to whole words. Undefined if it has none. */
export function readPassage(selected: Range): Passage | undefined {
  const range = withWholeEntries(selected);
  const blocks = visibleBlocks();
  const parts = blocks.flatMap((block, index) => {
    const bounds = selectedBounds(block, range);
    return bounds && block.container.closest("article") ? [{ block, index, bounds }] : [];
  });
  const quoted = parts.filter(({ block }) => !block.container.closest(`${LIVE}, ${UNQUOTED}`));
  const [first, last] = [quoted[0], quoted.at(-1)];
  if (!first || !last) return undefined;

  const words = new Range();
  words.setStart(...pointAt(first.block, first.bounds[0], "start"));
  words.setEnd(...pointAt(last.block, last.bounds[1], "end"));
  return {
    section: sectionAround(first.block.container, last.block.container),
    directive: textDirective(
      blocks.map(({ text }) => text),
      { block: first.index, offset: first.bounds[0] },
      { block: last.index, offset: last.bounds[1] },
    ),
    range: words,
  };
}

/** A dated entry is quoted whole, and so is a row unless the selection lies within one cell. */
function withWholeEntries(selected: Range): Range {
  const around = (node: Node, selector: string): Element | null | undefined =>
    (node instanceof Element ? node : node.parentElement)?.closest(selector);
  if (around(selected.commonAncestorContainer, UNQUOTED)) return selected;
  const whole = around(selected.commonAncestorContainer, "td, th") ? DATED : `${DATED}, tr`;
  const range = selected.cloneRange();
  const [first, last] = [around(range.startContainer, whole), around(range.endContainer, whole)];
  // A triple click ends at the very start of the next block, and takes nothing of it.
  const takesOf = (entry: Element): boolean => {
    const part = selected.cloneRange();
    if (entry.contains(part.startContainer)) return true;
    part.setStart(entry, 0);
    return part.toString().trim() !== "";
  };
  if (first) range.setStart(first, 0);
  if (last && takesOf(last)) range.setEnd(last, last.childNodes.length);
  return range;
}

function visibleBlocks(): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  function visit(node: Node, container: Element): void {
    if (node instanceof Text) {
      if (!open) blocks.push((open = { text: "", container, nodes: [] }));
      open.nodes.push({ node, start: open.text.length });
      open.text += node.data;
    }
    if (!(node instanceof Element)) return;
    const { display } = getComputedStyle(node);
    if (display === "none") return;
    const isInline = (display === "inline" || display === "contents") && !node.matches("br");
    if (!isInline) open = undefined;
    for (const child of node.childNodes) visit(child, isInline ? container : node);
    if (!isInline) open = undefined;
  }
  visit(document.body, document.body);
  return blocks;
}

function selectedBounds({ text, nodes }: Block, range: Range): [number, number] | undefined {
  const selected = nodes.filter(({ node }) => range.intersectsNode(node));
  const [first, last] = [selected[0], selected.at(-1)];
  if (!first || !last) return undefined;
  const from = first.start + (first.node === range.startContainer ? range.startOffset : 0);
  const to = last.start + (last.node === range.endContainer ? range.endOffset : last.node.length);
  const part = text.slice(from, to);
  if (part.trim() === "") return undefined;
  return wordBounds(text, to - part.trimStart().length, from + part.trimEnd().length);
}

/** The text node, and the offset within it, that an offset into a block's text lies in. */
function pointAt({ nodes }: Block, offset: number, side: "start" | "end"): [Text, number] {
  const found = nodes.findLast(({ start }) =>
    side === "start" ? start <= offset : start < offset,
  );
  if (!found) throw new RangeError("The offset lies outside its block.");
  return [found.node, offset - found.start];
}

function sectionAround(first: Element, last: Element): string {
  const headings = [...document.querySelectorAll("article :is(h2, h3, h4)[id]")];
  const openAt = (element: Element): Element[] =>
    headings
      .filter(
        (heading) => !(heading.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_PRECEDING),
      )
      .reduce<Element[]>(
        (outer, heading) => [...outer.filter(({ tagName }) => tagName < heading.tagName), heading],
        [],
      );
  const [atStart, atEnd] = [openAt(first), openAt(last)];
  // A passage that runs from one main section into the next goes by the one where it starts.
  return (atStart.findLast((heading) => atEnd.includes(heading)) ?? atStart[0])?.id ?? "top";
}
