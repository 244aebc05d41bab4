import type { BlockContent, ListItem } from "mdast";
import { plainText, styled, type Block, type Run } from "../wording/wording.ts";
import type { Input } from "./citation-link.ts";
import { code, paragraph, strong, table, type Phrase } from "./markdown.ts";

/** What a figure says for its inputs, or why it says nothing. */
export type FigureResults = { readonly inputs: readonly Input[] } & (
  { readonly blocks: readonly Block[] } | { readonly problem: string }
);

export function inputPhrases(inputs: readonly Input[]): Phrase[] {
  return inputs.flatMap(({ label, value }, index) => [
    `${index > 0 ? "; " : ""}${label}: `,
    value ? code(value) : "none",
  ]);
}

/** All of a figure's inputs, and then its drawing as paragraphs, lists and tables. */
export function figureBlocks(results: FigureResults): BlockContent[] {
  const inputs = paragraph(...inputPhrases(results.inputs), ".");
  if ("problem" in results) {
    return [inputs, paragraph(`It has no results to show. ${results.problem}`)];
  }
  return [inputs, ...groupsOf(withTermsAsItems(results.blocks)).map(groupMarkdown)];
}

/** A term and what follows it become one item. */
function withTermsAsItems(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block, index): Block[] => {
    if (block.kind === "term") return [];
    const before = blocks[index - 1];
    if (before?.kind !== "term") return [block];
    return [{ kind: "item", runs: [...before.runs, ": ", ...block.runs] }];
  });
}

type Group = [Block, ...Block[]];

/** Rows in a row are one table, and items one list. */
function groupsOf(blocks: readonly Block[]): Group[] {
  const groups: Group[] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    const isJoined = block.kind === "row" || block.kind === "item";
    if (isJoined && last && last[0].kind === block.kind) last.push(block);
    else groups.push([block]);
  }
  return groups;
}

function groupMarkdown(group: Group): BlockContent {
  const [first] = group;
  if (first.kind === "row") return table(group.map(cellsOf));
  if (first.kind === "code") return { type: "code", lang: "js", value: plainText(first) };
  if (first.kind !== "item") return paragraph(...first.runs.map(phraseOf));
  const children = group.map(({ runs }): ListItem => ({
    type: "listItem",
    children: [paragraph(...runs.map(phraseOf))],
  }));
  return { type: "list", spread: false, children };
}

/** A row of one cell heads those below it. */
function cellsOf({ runs }: Block): Phrase[] {
  const cells = runs.map(textOf).join("").split("\t");
  const lines = cells.map((cell) => cell.trim().replace(/ *\n */g, ", "));
  return lines.length === 1 ? [strong(...lines)] : lines;
}

function phraseOf(run: Run): Phrase {
  return styled(run).style === "code" ? code(styled(run).text) : textOf(run);
}

function textOf(run: Run): string {
  const { text, style } = styled(run);
  return style === "sup" ? `^${text}` : text;
}
