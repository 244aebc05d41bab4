import type { InlineCode, Link, Paragraph, PhrasingContent, RootContent, Table, Text } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { toMarkdown } from "mdast-util-to-markdown";
import { escapeInvisible } from "../../runtime/display/invisible.ts";

/** A string is plain text, which is escaped when it is written. */
export type Phrase = string | PhrasingContent;

function phrasing(phrases: readonly Phrase[]): PhrasingContent[] {
  return phrases.map((value) => (typeof value === "string" ? { type: "text", value } : value));
}

export function paragraph(...phrases: Phrase[]): Paragraph {
  return { type: "paragraph", children: phrasing(phrases) };
}

export function link(url: string, ...phrases: Phrase[]): Link {
  return { type: "link", url, children: phrasing(phrases) };
}

export function strong(...phrases: Phrase[]): PhrasingContent {
  return { type: "strong", children: phrasing(phrases) };
}

/** Code within a line. Line breaks and invisible characters become escapes. */
export function code(source: string): InlineCode | Text {
  const value = escapeInvisible(source);
  return { type: value === "" ? "text" : "inlineCode", value };
}

/** The first row is the head. */
export function table(rows: readonly (readonly Phrase[])[]): Table {
  return {
    type: "table",
    children: rows.map((cells) => ({
      type: "tableRow",
      children: cells.map((cell) => ({
        type: "tableCell",
        children: phrasing([cell]).flatMap(inCell),
      })),
    })),
  };
}

/** Parsers disagree on whether `\|` in a code span ends a cell, so that bar goes between two spans. */
function inCell(node: PhrasingContent): PhrasingContent[] {
  if (node.type !== "inlineCode") return [node];
  return node.value
    .split(/(?<=\\)(\|)/)
    .flatMap((value, index) => (value ? { type: index % 2 ? "text" : "inlineCode", value } : []));
}

/** What GitHub would turn into a mention, or a link to an issue of the thread's own repository. */
const REFERENCE = /((?<!\w)@[a-z\d][\w/-]*|(?:[\w.-]+\/[\w.-]+)?#\d+|\bGH-\d+)/i;

/** Sets references as code, where GitHub leaves them alone, as it does within a link. */
function withoutReferences(node: RootContent): RootContent[] {
  if (node.type === "text" && REFERENCE.test(node.value)) {
    return node.value
      .split(REFERENCE)
      .flatMap((value, index) => (value ? { type: index % 2 ? "inlineCode" : "text", value } : []));
  }
  if (!("children" in node) || node.type === "link") return [node];
  const children = (node.children as RootContent[]).flatMap(withoutReferences);
  return [{ ...node, children: joinSpans(children) } as RootContent];
}

/** The backticks of two code spans in a row would run together. */
function joinSpans(nodes: readonly RootContent[]): RootContent[] {
  const joined: RootContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type === "inlineCode" && last?.type === "inlineCode") {
      joined[joined.length - 1] = { ...last, value: last.value + node.value };
    } else joined.push(node);
  }
  return joined;
}

/** GitHub Markdown. It is written from a tree, so that no text can pass for syntax. */
export function writeMarkdown(children: RootContent[]): string {
  const extensions = [gfmToMarkdown({ tablePipeAlign: false })];
  return toMarkdown(
    { type: "root", children: children.flatMap(withoutReferences) },
    { bullet: "-", extensions },
  );
}
