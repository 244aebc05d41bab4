import type { Nodes, Parent, RootContent } from "mdast";
import { paragraph, writeMarkdown } from "./markdown.ts";

/** What fits a comment on GitHub, with room for the citer's own words. */
export const MAX_CITATION_LENGTH = 60_000;

/** A longer link would leave no room for what it cites. */
export const MAX_LINK_LENGTH = MAX_CITATION_LENGTH / 3;

const SHORTENED = `Shortened at each “…” to stay within ${MAX_CITATION_LENGTH.toLocaleString("en")} characters.`;

/** Markdown within the limit. The longest blocks lose their middles first, and the text says so. */
export function writeWithinLimit(blocks: RootContent[]): string {
  let text = writeMarkdown(blocks);
  for (let room = MAX_CITATION_LENGTH; text.length > MAX_CITATION_LENGTH && room > 1; room *= 0.8) {
    text = writeMarkdown([...blocks.map((block) => cut(block, room)), paragraph(SHORTENED)]);
  }
  return text;
}

/** A copy of about `room` characters at most. */
function cut<T extends Nodes>(node: T, room: number): T {
  if (node.type === "code") {
    const lines = node.value.split("\n").map((line) => cutText(line, room / 4));
    const kept = ends(
      lines,
      room,
      ({ length }) => length + 1,
      (count) => `… ${count} more lines`,
    );
    return { ...node, value: kept.join("\n") };
  }
  if ("value" in node) return { ...node, value: cutText(node.value, room / 16) };
  if (!("children" in node)) return node;
  const children = (node as Parent).children.map((child) => cut(child, room));
  const gap = GAPS[node.type];
  return { ...node, children: gap ? ends(children, room, lengthOf, gap) : children };
}

const GAPS: Partial<Record<Nodes["type"], (count: string) => RootContent>> = {
  blockquote: (count) => paragraph(`… ${count} more blocks`),
  list: (count) => ({ type: "listItem", children: [paragraph(`… ${count} more items`)] }),
  table: (count) => ({
    type: "tableRow",
    children: [{ type: "tableCell", children: [{ type: "text", value: `… ${count} more rows` }] }],
  }),
};

function cutText(text: string, room: number): string {
  return text.length > room ? `${text.slice(0, room).toWellFormed()}…` : text;
}

/** The first and the last items that fit, around a word on the rest. A total is often the last. */
function ends<T>(
  items: T[],
  room: number,
  size: (item: T) => number,
  gap: (count: string) => T,
): T[] {
  const fitting = (list: T[], share: number): number => {
    let used = 0;
    const count = list.findIndex((item) => (used += size(item)) > room * share);
    return count < 0 ? list.length : count;
  };
  const [head, tail] = [Math.max(fitting(items, 0.75), 1), fitting(items.toReversed(), 0.25)];
  const left = items.length - head - tail;
  if (left <= 0) return items;
  return [...items.slice(0, head), gap(left.toLocaleString("en")), ...items.slice(head + left)];
}

/** With a little for each node's own marks. */
function lengthOf(node: Nodes): number {
  const own = ("value" in node ? node.value.length : 0) + ("url" in node ? node.url.length : 0) + 2;
  return "children" in node
    ? node.children.reduce((sum, child) => sum + lengthOf(child), own)
    : own;
}
