import type { Span, Word } from "../wording/words.ts";

/** A place in a page's text, which is a list of blocks: paragraphs, headings, cells. */
export interface TextPoint {
  readonly block: number;
  readonly offset: number;
}

/** A longer passage is named by this many words from each end. */
const END_WORDS = 4;
const MAX_CONTEXT_WORDS = 12;

/** Widens a selection to whole words: a browser matches nothing less. */
export function wordBounds(text: string, from: number, to: number): [number, number] {
  const segments = new Intl.Segmenter("en", { granularity: "word" }).segment(text);
  const [first, last] = [segments.containing(from), segments.containing(to - 1)];
  return [first?.index ?? from, last ? last.index + last.segment.length : to];
}

/**
 * The `:~:text=` that makes a browser find this passage and no earlier one, or "" if none can. No
 * term may cross from one block to the next.
 */
export function textDirective(blocks: readonly string[], from: TextPoint, to: TextPoint): string {
  const [first = "", last = ""] = [blocks[from.block], blocks[to.block]];
  const isOneBlock = from.block === to.block;
  const head = words(first.slice(from.offset, isOneBlock ? to.offset : undefined));
  const tail = isOneBlock ? head : words(last.slice(0, to.offset));
  const isWhole = isOneBlock && head.length <= 2 * END_WORDS;
  const start = (isWhole ? head : head.slice(0, END_WORDS)).join(" ");
  const end = isWhole ? "" : tail.slice(-END_WORDS).join(" ");

  const page = folded(blocks.join(""));
  const indexOf = ({ block, offset }: TextPoint): number =>
    folded(blocks.slice(0, block).join("") + blocks[block]?.slice(0, offset)).length;
  const [fromIndex, toIndex] = [indexOf(from), indexOf(to)];
  const [before, after] = [words(first.slice(0, from.offset)), words(last.slice(to.offset))];

  for (let count = 0; count <= MAX_CONTEXT_WORDS; count++) {
    const prefix = before.slice(Math.max(before.length - count, 0)).join(" ");
    const suffix = after.slice(0, count).join(" ");
    const opening = folded(prefix + start + (isWhole ? suffix : ""));
    const startsHere = page.indexOf(opening) === fromIndex - folded(prefix).length;
    const endsHere =
      isWhole ||
      page.indexOf(folded(end + suffix), fromIndex + folded(start).length) ===
        toIndex - folded(end).length;
    if (!startsHere || !endsHere) continue;
    const terms = [
      prefix && `${encode(prefix)}-`,
      encode(start),
      encode(end),
      suffix && `-${encode(suffix)}`,
    ];
    return `:~:text=${terms.filter(Boolean).join(",")}`;
  }
  return "";
}

/** The words that a `:~:text=` names, for a link that has nothing else to go by. */
export function findDirective(directive: string, page: readonly Word[]): Span | undefined {
  const terms = /^:~:text=([^&]+)/.exec(directive)?.[1]?.split(",") ?? [];
  const decode = (term = ""): string => folded(new URLSearchParams(`t=${term}`).get("t") ?? "");
  const prefix = terms[0]?.endsWith("-") ? decode(terms.shift()?.slice(0, -1)) : "";
  const suffix = terms.at(-1)?.startsWith("-") ? decode(terms.pop()?.slice(1)) : "";
  const [start, end] = [decode(terms[0]), decode(terms[1])];

  const letters = page.map(({ text }) => folded(text));
  const wordAt = letters.flatMap(({ length }, index) => Array<number>(length).fill(index));
  const text = letters.join("");
  const opening = text.indexOf(prefix + start + (end ? "" : suffix));
  if (!start || opening < 0) return undefined;
  const afterStart = opening + prefix.length + start.length;
  const closing = end ? text.indexOf(end + suffix, afterStart) : afterStart;
  const [from, last] = [wordAt[opening + prefix.length], wordAt[closing + end.length - 1]];
  return closing < 0 || from === undefined || last === undefined ? undefined : [from, last + 1];
}

/** A no-break space stays within its word, since the page shows it as it is. */
function words(text: string): string[] {
  return text.split(/[ \t\r\n]+/).filter(Boolean);
}

/** Ignores at least all that a browser's search does, so that no rival match is overlooked. */
function folded(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\s\p{M}'"‘’“”]/gu, "");
}

/** A hyphen is syntax here, and the rest would trouble Markdown. */
function encode(term: string): string {
  return encodeURIComponent(term).replace(
    /[-()*!'~]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}
