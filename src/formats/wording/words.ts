import { styled, type Block, type StyledRun } from "./wording.ts";

/** A word, a number or a mark: the unit that citations count and compare. */
export interface Word {
  readonly text: string;
  /** The whitespace before it. */
  readonly gap: string;
  /** Equal for two words that say the same. Fingerprints are made of these, so it never changes. */
  readonly key: string;
  readonly run: StyledRun;
  readonly block: Block;
}

/** From one word up to, and without, another. */
export type Span = readonly [from: number, to: number];

const WORD = /(\s*)((?:[\p{L}\p{N}\p{M}_]|(?<=\d)[.,](?=\d))+|\S|$)/gu;

export function wordsOf(blocks: readonly Block[]): Word[] {
  return blocks.flatMap((block) => {
    let gap = "";
    return block.runs.map(styled).flatMap((run) =>
      [...run.text.matchAll(WORD)].flatMap(([, space = "", text = ""]) => {
        gap += space;
        if (text === "") return [];
        const word = { text, gap, run, block, key: keyOf(text, gap, run, block) };
        gap = "";
        return word;
      }),
    );
  });
}

function keyOf(text: string, gap: string, { style, href }: StyledRun, { kind }: Block): string {
  const spaced = kind === "output" ? gap + text : text;
  const shifted = style && style !== "code" ? `${style}(${spaced})` : spaced;
  return (href ? `${shifted}<${href}>` : shifted).normalize("NFC");
}

/** What fingerprints hash. Two wordings say the same if this is equal. */
export function keysOf(words: readonly Word[]): string {
  return words.map(({ key }) => key).join("\n");
}

/** The words that a passage can hold. Examples and drawings have citations of their own. */
export function proseWords(blocks: readonly Block[]): Word[] {
  return wordsOf(blocks.filter((block) => !block.of));
}
