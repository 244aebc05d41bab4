import { deferred, html, type Html, type HtmlPart } from "../../common/views/html.ts";

/** How much is drawn at once, in lines: more than a screen shows. */
const SCREENFUL = 54;
/** What is left is split this many ways, and each part again when it is reached. */
const STAND_INS = 8;
/** About as many characters as fill a line. */
const LINE_LENGTH = 80;

/** How many more lines may be drawn now. Lists within a list share it. */
export interface Room {
  lines: number;
}

export const screenful = (): Room => ({ lines: SCREENFUL });

export const linesFor = (characters: number): number => Math.ceil(characters / LINE_LENGTH) || 1;

interface List<Item> {
  draw(item: Item, room: Room): HtmlPart;
  /** About how high an item is, without the lists within it. */
  linesOf?(item: Item): number;
  /** What holds the place of items that are not drawn yet. */
  standIn?(lines: number): Html;
}

/** It has a text, so that a screen reader stops at it, which brings it into view. */
export const gap = (lines: number): Html =>
  html`<span class="gap" data-deferred style="height:${lines}lh">…</span>`;

/** Draws as many items as there is room for, and the others as the reader comes to them. */
export function inView<Item>(
  items: readonly Item[],
  list: List<Item>,
  room: Room = screenful(),
): HtmlPart {
  const { draw, linesOf = (): number => 1, standIn = gap } = list;
  const views: HtmlPart[] = [];
  for (const item of items) {
    if (room.lines <= 0) break;
    room.lines -= linesOf(item);
    views.push(draw(item, room));
  }
  const size = Math.max(Math.ceil((items.length - views.length) / STAND_INS), SCREENFUL / 2);
  for (let start = views.length; start < items.length; start += size) {
    const part = items.slice(start, start + size);
    const lines = part.reduce((sum, item) => sum + linesOf(item), 0);
    views.push(deferred(standIn(lines), () => inView(part, list)));
  }
  return views;
}
