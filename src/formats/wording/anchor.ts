// Finds a passage again, as annotation tools do with a text position and a text quote selector:
// https://www.w3.org/TR/annotation-model/#text-quote-selector
import search from "approx-string-match";
import { diffArrays } from "diff";
import type { Span, Word } from "./words.ts";

/** The words that were cited, and those on either side of them. */
export interface Quote {
  readonly prefix: readonly Word[];
  readonly exact: readonly Word[];
  readonly suffix: readonly Word[];
  /** Where it began. Of equally good matches, the nearest wins. */
  readonly position: number;
}

const CONTEXT_WORDS = 10;
/** So many words in a row are hardly there by chance. */
const TELLING_WORDS = 5;
/** The share of its words that may differ in a match, for one to be taken at once, and at all. */
const [CLOSE, LOOSE] = [0.25, 0.6];

export function quoteAt(words: readonly Word[], [from, to]: Span): Quote {
  return {
    prefix: words.slice(Math.max(from - CONTEXT_WORDS, 0), from),
    exact: words.slice(from, to),
    suffix: words.slice(to, to + CONTEXT_WORDS),
    position: from,
  };
}

/**
 * What stands for a quote among today's words, altered or not. Its context decides between twins,
 * and so does `section`, where it is expected. The span is empty where only the context is left.
 */
export function anchor(quote: Quote, words: readonly Word[], section: Span): Span | undefined {
  const spell = speller();
  const text = spell(words);
  const [prefix, exact, suffix] = [spell(quote.prefix), spell(quote.exact), spell(quote.suffix)];
  const isTelling = exact.length >= TELLING_WORDS;

  function match(before: string, after: string, share: number, [from, to]: Span): Span | undefined {
    const pattern = before + exact + after;
    const distance = ({ start }: { start: number }): number =>
      Math.abs(from + start + before.length - quote.position);
    const [best] = search(text.slice(from, to), pattern, Math.floor(pattern.length * share)).sort(
      (a, b) => distance(a) - distance(b),
    );
    if (!best) return undefined;
    const found = text.slice(from + best.start, from + best.end);
    const intact = isTelling ? found.indexOf(exact) : -1;
    const [start, end] =
      intact >= 0 ? [intact, intact + exact.length] : carried(pattern, found, before, after);
    return [from + best.start + start, from + best.start + end];
  }

  const page: Span = [0, text.length];
  const near: Span = [Math.max(section[0] - CONTEXT_WORDS, 0), section[1] + CONTEXT_WORDS];
  const inContext = match(prefix, suffix, CLOSE, near) ?? match(prefix, suffix, CLOSE, page);
  if (inContext && inContext[0] < inContext[1]) return inContext;
  return (
    (isTelling ? match("", "", 0, section) : undefined) ??
    inContext ??
    (isTelling ? match("", "", 0, page) : undefined) ??
    match(prefix, suffix, LOOSE, near) ??
    (isTelling ? match("", "", 2 * CLOSE, page) : undefined)
  );
}

/** Writes each word as one character, so that a search for strings counts its errors in words. */
function speller(): (words: readonly Word[]) => string {
  const letters = new Map<string, string>();
  const letterOf = ({ text }: Word): string => {
    if (!letters.has(text)) letters.set(text, String.fromCharCode(letters.size));
    return letters.get(text) ?? "";
  };
  return (words) => words.map(letterOf).join("");
}

/** Where the middle of `pattern` lies in `found`, taking in whatever replaced its ends. */
function carried(pattern: string, found: string, before: string, after: string): Span {
  const places: (number | undefined)[] = [];
  let next = 0;
  for (const { added, removed, count } of diffArrays([...pattern], [...found])) {
    if (added) next += count;
    else for (let index = 0; index < count; index++) places.push(removed ? undefined : next++);
  }
  const [from, to] = [before.length, pattern.length - after.length];
  const isKept = (place: number | undefined): boolean => place !== undefined;
  const start = places[from] ?? (places.slice(0, from).findLast(isKept) ?? -1) + 1;
  const last = places[to - 1];
  return [start, last === undefined ? (places.slice(to).find(isKept) ?? found.length) : last + 1];
}
