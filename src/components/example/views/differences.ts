/** A piece of a text, and whether it differs from the text that it was compared with. */
export interface Segment {
  readonly text: string;
  readonly differs: boolean;
}

const TOKEN = /\d(?:[\d.,]*\d)?(?:e[+-]?\d+)?|[\p{L}_]+|[^]/gu;

/**
 * Marks where `text` departs from any of `others`. Texts of the same shape are compared number by
 * number, each from its first differing digit on; other texts by what they share at both ends.
 */
export function markDifferences(text: string, others: readonly string[]): Segment[] {
  const differs = new Array<boolean>(text.length).fill(false);
  for (const other of others) {
    for (const [start, end] of differingRanges(text, other)) differs.fill(true, start, end);
  }
  const segments: Segment[] = [];
  let start = 0;
  for (let index = 1; index <= text.length; index++) {
    if (differs[index] === differs[start]) continue;
    segments.push({ text: text.slice(start, index), differs: differs[start] ?? false });
    start = index;
  }
  return segments;
}

function differingRanges(text: string, other: string): [number, number][] {
  const tokens = [...text.matchAll(TOKEN)];
  const otherTokens = other.match(TOKEN) ?? [];
  if (tokens.length !== otherTokens.length) {
    const start = sharedPrefix(text, other);
    const reversedRest = (whole: string): string => whole.slice(start).split("").reverse().join("");
    return [[start, text.length - sharedPrefix(reversedRest(text), reversedRest(other))]];
  }
  return tokens.flatMap(({ 0: token, index }, position): [number, number][] => {
    const otherToken = otherTokens[position] ?? "";
    if (token === otherToken) return [];
    const shared = /^\d/.test(token) ? sharedPrefix(token, otherToken) : 0;
    return [[index + shared, index + token.length]];
  });
}

function sharedPrefix(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
