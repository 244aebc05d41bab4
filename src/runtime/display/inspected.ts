/** A value as plain data: text, or a bracketed list that an inspector can unfold. */
export type Inspected = string | InspectedGroup;

export interface InspectedGroup {
  readonly open: string;
  readonly close: string;
  readonly items: readonly InspectedItem[];
}

export interface InspectedItem {
  readonly key?: string;
  readonly value: Inspected;
}

/** The value on one line, as JavaScript source would write it. */
export function textOf(value: Inspected): string {
  if (typeof value === "string") return value;
  const items = value.items.map(({ key, value }) => (key ? `${key}: ` : "") + textOf(value));
  const padding = value.close === "}" && items.length > 0 ? " " : "";
  return value.open + padding + items.join(", ") + padding + value.close;
}
