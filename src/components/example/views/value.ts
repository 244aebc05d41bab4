import {
  partsOf,
  SEPARATOR,
  textOf,
  type Inspected,
  type InspectedGroup,
  type InspectedItem,
} from "../../../runtime/display/inspected.ts";
import { deferred, html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { inOrder, type TextKind } from "../../common/views/right-to-left.ts";
import { inView, linesFor } from "./in-view.ts";

/** Longer values are cut, until the reader expands them. */
export const CUT_AT = 240;
/** A long text is drawn in pieces, which keep each character whole. */
const PIECE = /[^]{1,2000}/gu;

/** A checkbox, so that a built page unfolds without a script. CSS does the rest. */
function fold(label: string, preview: HtmlPart, whole: () => HtmlPart): Html {
  const content = deferred(
    html`<span data-deferred>${preview}</span>`,
    () => html`<span>${whole()}</span>`,
  );
  return html`<span class="fold"><input type="checkbox" aria-label="${label}">${content}</span>`;
}

const rest = (view: HtmlPart): Html => html`<span class="rest"><span>${view}</span></span>`;

/** As much of a text as shows while it is folded. */
export function headOf(text: string): string {
  return text.length <= CUT_AT ? text : text.slice(0, CUT_AT).replace(/[\ud800-\udbff]$/, "");
}

/** A line may wrap after `Decimal(`, so that a long number stays whole. */
function shortView(text: string, kind?: TextKind): HtmlPart {
  const parts = text.split(/\b\((?=-?[\d.]{20})/);
  return parts.map((part, index) => [index > 0 && html`(<wbr>`, inOrder(part, kind)]);
}

export function textView(text: string, kind?: TextKind): HtmlPart {
  const head = headOf(text);
  const start = shortView(head, kind);
  if (head === text) return start;
  return fold(`Show all ${text.length} characters`, [start, "… "], () => {
    const pieces = text.slice(head.length).match(PIECE) ?? [];
    const linesOf = ({ length }: string): number => linesFor(length);
    return [start, rest(inView(pieces, { draw: (piece) => inOrder(piece, kind), linesOf }))];
  });
}

/** A value as one line of source, whose objects and arrays unfold to a line for each item. */
export function inspectorView(value: Inspected, kind?: TextKind): HtmlPart {
  if (typeof value === "string" || value.size === 0) return textView(textOf(value), kind);
  const { text, size } = value;
  // A number that was cut short would pass for a smaller one.
  const preview = text.length <= CUT_AT ? text : `${headOf(text).replace(/ [^ ]{0,60}$/, " ")}… `;
  return fold(`Unfold ${size} ${size === 1 ? "item" : "items"}`, shortView(preview), () =>
    itemsView(value),
  );
}

function itemsView(group: InspectedGroup): HtmlPart {
  const { open, close, items } = partsOf(group);
  const draw = (item: InspectedItem): Html => {
    const { label = "", value } = item;
    return html`<span class="item">${textView(label)}${inspectorView(value)}${item !== items.at(-1) && SEPARATOR}</span>`;
  };
  let length = 0;
  const first = items.filter(({ label = "", value }) => {
    const fits = length <= CUT_AT;
    length += label.length + textOf(value).length + SEPARATOR.length;
    return fits;
  });
  const later = items.slice(first.length);
  const padding = close.slice(0, -close.trim().length);
  return html`${inOrder(open)}${first.map(draw)}${later.length > 0 && rest(inView(later, { draw }))}${padding && html`<span class="padding">${padding}</span>`}${close.trim()}`;
}

/** Beside a line, a short value stays plain text. */
export function resultView(value: Inspected): HtmlPart {
  const text = textOf(value);
  return text.length <= CUT_AT / 2 ? shortView(text) : inspectorView(value);
}
