import { html, type Html } from "../../common/views/html.ts";
import { proseOf } from "./fields.ts";
import type { Found } from "./pagefind.ts";
import { keyOf, squeeze, SYMBOL, symbolsIn } from "./query.ts";
import { isRow, shortRow, type Word } from "./row.ts";

/** An excerpt takes further sentences until it is this long. */
const MIN_CHARACTERS = 110;
/** Only a sentence that is longer than this is cut. */
const MAX_WORDS = 60;

export function resultView(found: Found, query: string): Html {
  const { url, meta } = found;
  return html`<li><p><a href="${url}">${meta.title}</a> <span class="result-place">${meta.place}</span></p><p class="result-excerpt">${excerptView(found, query)}</p></li>`;
}

/** Whole sentences, from the one with the most matches, or else from the section's first. Prose beats a table's row that matches no better. */
export function excerptView(found: Found, query: string): Html {
  const symbols = symbolsIn(query);
  const hasSymbol = (text: string): boolean =>
    symbolsIn(text).some((each) => symbols.includes(each));
  const isWanted = ({ text, isMatch }: Word): boolean => isMatch || hasSymbol(text);
  const sentences = sentencesOf(wordsOf(found, query)).filter((words) => words.length > 0);
  // A word counts once in a sentence, so that one with every word of the query wins.
  const scores = sentences.map((words) => {
    const stems = words
      .filter(isWanted)
      .map(({ text }) => text.toLowerCase().replace(/\W/g, "").slice(0, 3));
    return new Set(stems).size - (isRow(words) ? 0.5 : 0);
  });

  const best = scores.indexOf(Math.max(...scores));
  const [first, chosen = []] = [sentences[0] ?? [], sentences[best]];
  // A section's second sentence often leans on its first.
  const lead = best === 1 && !isRow(first) && textOf(first).length < MIN_CHARACTERS ? first : [];

  const words = [...lead, ...(isRow(chosen) ? shortRow(chosen, isWanted) : chosen)];
  for (const sentence of isRow(chosen) ? [] : sentences.slice(best + 1)) {
    if (isRow(sentence) || textOf(words).length >= MIN_CHARACTERS) break;
    if (words.length + sentence.length > MAX_WORDS) break;
    words.push(...sentence);
  }
  return html`${wordsView(words.slice(0, MAX_WORDS), hasSymbol)}${words.length > MAX_WORDS && " …"}`;
}

/** Backticks turn code on and off, and it may run over several words. */
function wordsView(words: readonly Word[], hasSymbol: (text: string) => boolean): Html[] {
  let isCode = false;
  return words.map(({ text, isMatch }, index) => {
    const parts = text.split("`").map((part, at) => {
      if (at > 0) isCode = !isCode;
      const runs = part
        .split(new RegExp(`(${SYMBOL.source})`, "u"))
        .map((run, at) => (at % 2 && !isMatch && hasSymbol(run) ? html`<mark>${run}</mark>` : run));
      return isCode && part ? html`<code>${runs}</code>` : runs;
    });
    return html`${index > 0 && " "}${isMatch ? html`<mark>${parts}</mark>` : parts}`;
  });
}

const textOf = (words: readonly Word[] = []): string => words.map(({ text }) => text).join(" ");

/** A section that was found by its name has no locations. If its title lacks that name, its text has it. */
function wordsOf({ meta, content = "", locations = [] }: Found, query: string): Word[] {
  const bare = (text: string): string => squeeze(keyOf(text)).replace(/^\W+|\W+$/g, "");
  const isNamed = locations.length === 0 && symbolsIn(query).length === 0;
  const name = isNamed && !bare(meta.title ?? "").includes(bare(query)) && bare(query);
  return proseOf(content).map(([index, text]) => ({
    text,
    isMatch: locations.includes(index) || bare(text) === name,
  }));
}

function sentencesOf(words: readonly Word[]): Word[][] {
  const sentences: Word[][] = [[]];
  let backticks = 0;
  for (const word of words) {
    sentences.at(-1)?.push(word);
    backticks += word.text.split("`").length - 1;
    if (backticks % 2 === 0 && /[.?!][”’")]*$/.test(word.text)) sentences.push([]);
  }
  return sentences;
}
