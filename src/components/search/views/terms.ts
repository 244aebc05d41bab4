import { IDIOMS, SHAPES, STOP_WORDS, SYNONYMS, WEAK_WORDS } from "../../../data/search-words.ts";
import { SYMBOL } from "./query.ts";

/** One thing that a query asks for: a word, and others that would do nearly as well. */
export interface Term {
  readonly word: string;
  readonly alike: readonly string[];
  readonly isWeak: boolean;
}

/** A word, a number such as `0.1`, or a path such as `JSON.stringify`. */
const WORD = /[\p{L}\d_$]+(?:\.[\p{L}\d_$]+)*/gu;

/** Only for the lists of search-words.ts. Pagefind finds a word's other forms in the pages itself. */
export function roughStem(word: string): string {
  return word
    .replace(/(?<=\w{2}[^s])s$/, "")
    .replace(/(?<=\w{3})(ing|ed)$/, "")
    .replace(/is(?=e?$|ation$)/, "iz")
    .replace(/(?<=\w{3})(ie|[eiy])$/, "")
    .replace(/([^\d])\1$/, "$1");
}

const ALIKE = Map.groupBy(SYNONYMS, ([word]) => roughStem(word));

const WEAK = new Set(WEAK_WORDS.map(roughStem));

/** A number in a question is mostly an example. */
export const isWeak = (word: string): boolean =>
  WEAK.has(roughStem(word)) || /^\$?[\d.]+$/.test(word);

/** Every word of a text, in lower case. */
export function wordsOf(text: string): string[] {
  const plain = text.replace(SYMBOL, " ").replace(/(?<=\p{L})['’](?=\p{L})/gu, "");
  return plain.toLowerCase().match(WORD) ?? [];
}

/** The words that say what a text is about. */
export function subjectOf(text: string): string[] {
  return [...new Set(wordsOf(text))].filter(
    (word) => !STOP_WORDS.has(word) && !/^\p{L}$/u.test(word),
  );
}

/** A query in quotation marks is one term. One of stop words alone is taken at its word. */
export function termsOf(query: string): Term[] {
  const phrase = /^\s*["“]([^"“”]+)["”]\s*$/.exec(query)?.[1];
  if (phrase) return [{ word: phrase, alike: [], isWeak: false }];
  const implied = SHAPES.flatMap(([shape, words]) => (shape.test(query) ? words : []));
  const plain = IDIOMS.reduce((text, [idiom, meaning]) => text.replace(idiom, meaning), query);
  const subject = [...new Set([...subjectOf(plain), ...implied])];
  const hasSymbol = query.search(SYMBOL) >= 0;
  return (subject.length > 0 || hasSymbol ? subject : wordsOf(query)).map((word) => {
    const parts = /\p{L}\./u.test(word) ? word.split(".").filter((part) => !isWeak(part)) : [];
    const synonyms = ALIKE.get(roughStem(word))?.flatMap(([, others]) => others) ?? [];
    return {
      word,
      alike: [...new Set([...synonyms, ...parts])],
      isWeak: isWeak(word) && !implied.includes(word),
    };
  });
}

/** Whether one letter added, dropped, changed or swapped with the next makes one word the other. */
export function isTypoOf(typed: string, word: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const [rest, wanted] = [typed.slice(at), word.slice(at)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return (
    at > 0 &&
    (rest.slice(1) === wanted.slice(1) ||
      [rest.slice(1), swapped].includes(wanted) ||
      rest === wanted.slice(1))
  );
}
