const NAME_PART = String.raw`(?:[\p{ID_Continue}$\u200c\u200d]|\\u\{\w+\}|\\)`;
const NUMBER = String.raw`(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d[\d_]*)?`;

// Names and spreads are matched only to step over them: `a1.m` and `...1m` hold no `1.m` or `.1m`.
const WORDS = new RegExp(
  String.raw`\.{3}|0[boxBOX]\w*|(?<number>${NUMBER})(?<suffix>m(?![\p{ID_Start}\w$\\]))?|${NAME_PART}+`,
  "gu",
);

/** An `m` that follows a number. Only the parser can tell whether it is in code or in text. */
export interface Suffix {
  readonly index: number;
  /** A character that continues the number, so that the literal's node covers the suffix too. */
  readonly standIn: "." | "0";
}

/** Every `m` that may end a decimal literal, in order. */
export function findSuffixes(source: string): Suffix[] {
  const suffixes: Suffix[] = [];
  for (const { groups, index } of source.matchAll(WORDS)) {
    if (!groups?.number || !groups.suffix) continue;
    const standIn = /[.e]/i.test(groups.number) ? "0" : ".";
    suffixes.push({ index: index + groups.number.length, standIn });
  }
  return suffixes;
}

/** Standard JavaScript of the same length: `1m` becomes `1.`, and `1.5m` becomes `1.50`. */
export function maskSuffixes(source: string, suffixes: readonly Suffix[]): string {
  let masked = "";
  for (const { index, standIn } of suffixes) masked += source.slice(masked.length, index) + standIn;
  return masked + source.slice(masked.length);
}
