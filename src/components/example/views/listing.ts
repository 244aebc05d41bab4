/** Two offsets in the source. The head is the end that moves, and may come first. */
export type Span = readonly [anchor: number, head: number];

const linesOf = (listing: Element): Element[] => [...listing.querySelectorAll(".line")];
const codeOf = (line: Element): string => line.firstElementChild?.textContent ?? "";

/** The source that a static listing shows, without its results. */
export function listingSource(listing: Element): string {
  return linesOf(listing).map(codeOf).join("\n");
}

/** The offset in the source of a point in the document. One in a result is at the end of its line. */
function offsetAt(listing: Element, node: Node, index: number): number {
  let offset = -1;
  for (const line of linesOf(listing)) {
    const before = new Range();
    before.selectNode(line);
    if (before.comparePoint(node, index) < 0) break;
    before.setEnd(node, index);
    offset += 1 + Math.min(before.toString().length, codeOf(line).length);
  }
  return Math.max(offset, 0);
}

/** The code that the reader has selected in a listing, if any. */
export function selectedSpan(listing: Element): Span | undefined {
  const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = getSelection() ?? {};
  // A triple click on the last line, or a drag that overshoots, ends just outside.
  const isInside = listing.closest("live-example")?.contains(focusNode ?? null);
  if (!anchorNode || !focusNode || !isInside || !listing.contains(anchorNode)) return undefined;
  const anchor = offsetAt(listing, anchorNode, anchorOffset);
  const head = offsetAt(listing, focusNode, focusOffset);
  return anchor === head ? undefined : [anchor, head];
}

/** The offset in the source of the character that a click on a static listing was nearest to. */
export function offsetAtClick(listing: Element, { clientX, clientY }: MouseEvent): number {
  const lines = linesOf(listing);
  const line = lines.find((each) => clientY < each.getBoundingClientRect().bottom) ?? lines.at(-1);
  if (!line) return 0;
  const caret = caretAt(clientX, clientY);
  return caret && line.contains(caret[0])
    ? offsetAt(listing, ...caret)
    : offsetAt(listing, line, line.childNodes.length);
}

/**
 * Selects the word or number under a double click. Left alone, Chromium may take the mark after it
 * or its result too, and Firefox only one side of a decimal point.
 */
export function selectWordAt({ target, clientX, clientY }: MouseEvent): void {
  for (const text of (target as Element).childNodes) {
    for (const { 0: word, index } of text.nodeValue?.matchAll(/\d+\.\d\w*|[\p{L}\d_$]+/gu) ?? []) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      const { left, right, top, bottom } = range.getBoundingClientRect();
      if (clientX < left || clientX > right || clientY < top || clientY > bottom) continue;
      return getSelection()?.setBaseAndExtent(text, index, text, index + word.length);
    }
  }
}

function caretAt(x: number, y: number): [Node, number] | undefined {
  const position = document.caretPositionFromPoint?.(x, y);
  if (position) return [position.offsetNode, position.offset];
  // Safari before 26 has only the older method.
  const older = document as { caretRangeFromPoint?: (x: number, y: number) => Range | null };
  const range = older.caretRangeFromPoint?.(x, y);
  return range ? [range.startContainer, range.startOffset] : undefined;
}
