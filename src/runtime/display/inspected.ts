/** A value as plain data: text, or a bracketed list that an inspector can unfold. */
export type Inspected = string | InspectedGroup;

/** Flat, because the page receives it on every key, and would pay for an object for each item. */
export interface InspectedGroup {
  /** The value on one line, as JavaScript source would write it. */
  readonly text: string;
  readonly size: number;
  /** An `Outline`, as JSON. */
  readonly outline: string;
}

/** The lengths of the parts of a group's text. An item that is a group has its own outline. */
type Outline = [open: number, close: number, ...items: (number | NestedOutline)[]];
type NestedOutline = [label: number, length: number, outline: Outline];

export interface InspectedItem {
  /** Such as `price: `. */
  readonly label?: string;
  readonly value: Inspected;
}

export interface GroupParts {
  readonly open: string;
  readonly close: string;
  readonly items: readonly InspectedItem[];
}

export const SEPARATOR = ", ";

export function textOf(value: Inspected): string {
  return typeof value === "string" ? value : value.text;
}

export function groupOf({ open, close, items }: GroupParts): InspectedGroup {
  const padding = close === "}" && items.length > 0 ? " " : "";
  const texts = items.map(({ label = "", value }) => label + textOf(value));
  const outlines = items.map(({ label = "", value }) =>
    typeof value === "string"
      ? `,${label.length + value.length}`
      : `,[${label.length},${value.text.length},${value.outline}]`,
  );
  const [start, end] = [open + padding, padding + close];
  return {
    text: start + texts.join(SEPARATOR) + end,
    size: items.length,
    outline: `[${start.length},${end.length}${outlines.join("")}]`,
  };
}

/** One level of a group. An item that cannot unfold has its label in its text. */
export function partsOf({ text, outline }: InspectedGroup): GroupParts {
  const [open, close, ...outlines]: Outline = JSON.parse(outline);
  let offset = 0;
  const take = (length: number): string => text.slice(offset, (offset += length));
  const itemOf = (item: number | NestedOutline): InspectedItem => {
    if (typeof item === "number") return { value: take(item) };
    const [label, length, inner] = item;
    return {
      label: take(label),
      value: { text: take(length), size: inner.length - 2, outline: JSON.stringify(inner) },
    };
  };
  return {
    open: take(open),
    items: outlines.map((item, index) => {
      if (index > 0) offset += SEPARATOR.length;
      return itemOf(item);
    }),
    close: take(close),
  };
}
