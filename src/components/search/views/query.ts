// How names and symbols are spelt in the index. The build writes them so, and a query is read so.

/** The index's filters, by what each says of a section. */
export interface Filters {
  /** The names for which it is the first result. */
  readonly opens: string[];
  /** The names that it shares with such a section, as Amount's `toString` does with Decimal's. */
  readonly named: string[];
  /** The symbols in its heading. */
  readonly heads: string[];
  /** The symbols in its prose. */
  readonly says: string[];
  /** The symbols in its code. */
  readonly uses: string[];
  readonly half: Half[];
}

/** The guide and the record, with the parts of each that few questions are meant for. */
export const HALVES = ["guide", "cookbook", "reference", "glossary", "record", "notes"] as const;

export type Half = (typeof HALVES)[number];

/** A signed zero, an operator or a sign. A hyphen that leads into a word or number is none. */
export const SYMBOL =
  /(?<![\w.)])[-−+]0(?:\.0+)?(?!\w|\.\d)|(?![-−][\w(])[-−!=<>*%+/&|^~]+|\?[?.]=?|[÷×∞†≤≥≠\p{Sc}]/gu;

/** Each symbol in a text, once. Pagefind itself indexes only words. */
export function symbolsIn(text: string): string[] {
  const symbols = text.match(SYMBOL) ?? [];
  return [...new Set(symbols.map((symbol) => symbol.replaceAll("−", "-").replace(/\.0+$/, "")))];
}

/** A name in one case, with spaces between its words: `HALF_UP` is `half up`. */
export function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/["'`‘’“”]/g, "")
    .replaceAll("−", "-")
    .replace(/(?<=[a-z])[-_](?=[a-z\d])|\s+/g, " ")
    .trim();
}

export const squeeze = (key: string): string => key.replaceAll(" ", "");

/** A path and its ends, longest first: `a.b.c`, `b.c`, `c`. */
export function endsOf(path: string): string[] {
  return path.split(".").map((_, index, parts) => parts.slice(index).join("."));
}

/** The member that a query names, if it is written as code: `new Decimal(1).add(x)` or `Decimal#add`. */
export function pathIn(query: string): string | undefined {
  const path = query
    .trim()
    .replace(/^new\s+|^[.#]|;$/gi, "")
    .replace(/\([^()]*\)(?=\.)/g, ".prototype")
    .replace(/\s*\(.*/, "")
    .replace(/#|::/, ".prototype.");
  return /^[a-z][\w$]*(\.[a-z][\w$]*)*$/i.test(path) ? path : undefined;
}

/** The keys that a query may mean, likeliest first. */
export function keysOf(query: string): string[] {
  const key = keyOf(query);
  const path = pathIn(query.replaceAll("`", ""))?.toLowerCase();
  const members = path ? endsOf(path) : [];
  const calls = query.includes("(") ? members.map((member) => `${member}()`) : [];
  const literal = /^\d[\d._]*m$/.test(key) ? ["m"] : [];
  // "a === b" and "the % operator" ask about their symbol.
  const symbol =
    /^(?:\w\s*|the )?([^\w\s]+)(?:\s*[a-z]| operator| sign)?$/.exec(key)?.slice(1) ?? [];
  const singular = key.replace(/(?<=[a-z]{3})s$/, "");
  return [...calls, key, squeeze(key), ...members, ...literal, ...symbol, singular];
}
