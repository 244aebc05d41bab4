import type { Element as HastElement, ElementContent } from "hast";
import { linksFrom } from "../../../formats/wording/links.ts";
import { readWording, type Reading } from "../../../formats/wording/read-wording.ts";
import { wordsOf, type Span, type Word } from "../../../formats/wording/words.ts";
import { find } from "../../common/views/dom.ts";
import { sitePath, siteUrl } from "../../common/views/site-url.ts";
import { pagePath } from "./fetch-record.ts";
import { LIVE } from "./unquoted.ts";

const SOURCES = new WeakMap<object, Text>();

/** Reads an element as the build reads its HTML. */
export function readElement(element: Element): Reading {
  const linkTo = linksFrom(sitePath(pagePath()), siteUrl("/"));
  return readWording(treeOf(element), { linkTo });
}

function treeOf(element: Element): HastElement {
  const children = [...(element.matches(LIVE) ? [] : element.childNodes)];
  return {
    type: "element",
    tagName: element.localName,
    properties: {
      className: [...element.classList],
      href: element.getAttribute("href") ?? undefined,
      hidden: element.hasAttribute("hidden"),
      ariaHidden: element.getAttribute("aria-hidden") ?? undefined,
      dataPointer: element.getAttribute("data-pointer"),
    },
    children: children.flatMap((child): ElementContent[] => {
      if (!(child instanceof Text)) return child instanceof Element ? [treeOf(child)] : [];
      const text = { type: "text", value: child.data } as const;
      SOURCES.set(text, child);
      return [text];
    }),
  };
}

/** The page's prose as words, each with its place in the document. */
export class PageWords {
  readonly words: readonly Word[];
  /** Each character that is not a space. A word's are the next so many. */
  readonly #characters: (readonly [Text, number])[];
  /** For each word, and one more, the index of its first character. */
  readonly #starts = [0];

  constructor() {
    const { blocks, texts } = readElement(find(document, "article"));
    this.words = wordsOf(blocks);
    this.#characters = texts.flatMap((text) =>
      [...text.value.matchAll(/\S/g)].map(
        ({ index }) => [SOURCES.get(text) as Text, index] as const,
      ),
    );
    for (const { text } of this.words) this.#starts.push((this.#starts.at(-1) ?? 0) + text.length);
  }

  /** The words that a range touches. */
  spanOf(range: Range): Span {
    const side = (character: number, shift: number): number => {
      const [node, offset] = this.#characters[character] as [Text, number];
      return range.comparePoint(node, offset + shift);
    };
    return [
      this.#firstWord((_, last) => side(last, 0) >= 0),
      this.#firstWord((first) => side(first, 1) > 0),
    ];
  }

  /** An empty span lies after the word before it. */
  rangeOf([from, to]: Span): Range {
    const range = new Range();
    const first = this.#characters[this.#starts[from] ?? 0];
    const last = this.#characters[Math.max((this.#starts[to] ?? 0) - 1, 0)];
    if (first) range.setStart(...first);
    if (last) range.setEnd(last[0], last[1] + 1);
    return range;
  }

  /** By bisection: `isReached` must hold for all later words too. */
  #firstWord(isReached: (first: number, last: number) => boolean): number {
    let [low, high] = [0, this.words.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isReached(this.#starts[middle] ?? 0, (this.#starts[middle + 1] ?? 0) - 1)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
