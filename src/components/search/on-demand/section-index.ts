import { END_OF_FIELD } from "../views/fields.ts";
import type { Hit, Pagefind } from "../views/pagefind.ts";
import { HALVES, type Filters } from "../views/query.ts";
import type { Section } from "../views/ranking.ts";
import { isTypoOf } from "../views/terms.ts";

/** A shorter word is too easily one letter from another. */
const MIN_TYPO_LENGTH = 5;

const missingPiece = (): Error => new Error("A piece of the search index failed to load.");

/** Asks Pagefind one thing at a time. Pagefind takes a piece that failed to load for empty; this throws. */
export class SectionIndex {
  readonly #pagefind: Pagefind;
  readonly #vocabulary: ReadonlySet<string>;
  readonly names = new Set<string>();
  /** By the id of their hits. */
  readonly sections = new Map<string, Section>();

  static async open(pagefind: Pagefind, vocabulary: readonly string[]): Promise<SectionIndex> {
    const index = new SectionIndex(pagefind, vocabulary);
    const [{ opens, named, says, uses, heads, half }, markers] = await Promise.all([
      pagefind.filters(),
      index.withWord(END_OF_FIELD),
    ]);
    if (!opens || !named || !says || !uses || !heads || !half) throw missingPiece();
    for (const name of Object.keys(opens)) index.names.add(name);
    const ends = new Map(markers.map(({ id, words }) => [id, words]));
    for (const half of HALVES) {
      for (const { id } of await index.filtered({ half: [half] })) {
        index.sections.set(id, { half, ends: ends.get(id) ?? [] });
      }
    }
    return index;
  }

  private constructor(pagefind: Pagefind, vocabulary: readonly string[]) {
    this.#pagefind = pagefind;
    this.#vocabulary = new Set([...vocabulary, END_OF_FIELD]);
  }

  /** In the order of the site. */
  async filtered(filters: Partial<Filters>): Promise<Hit[]> {
    return this.#search(null, { filters, sort: { order: "asc" } });
  }

  /** Pagefind's worker forgets a hit once its very object is collected, so every copy must hold that. */
  async #search(...query: Parameters<Pagefind["search"]>): Promise<Hit[]> {
    const { results } = await this.#pagefind.search(...query);
    return results.map((hit) => ({ id: hit.id, words: hit.words, data: () => hit.data() }));
  }

  /**
   * The sections with a form of this word. In quotation marks Pagefind finds only its first place,
   * and without them "do" matches "dollar", so the first search decides and the second adds places.
   */
  async withWord(word: string): Promise<Hit[]> {
    const [whole, loose] = await Promise.all([
      this.#search(`"${word}"`),
      word.includes(" ") ? [] : this.#search(word),
    ]);
    if (whole.length === 0 && this.#vocabulary.has(word)) throw missingPiece();
    const places = new Map(loose.map(({ id, words }) => [id, words]));
    return whole.flatMap((hit) => {
      const [first] = hit.words;
      if (first === undefined) return [];
      return { ...hit, words: places.get(hit.id)?.filter((at) => at >= first) ?? hit.words };
    });
  }

  /** The site's commonest words that start so. */
  completions(start: string): string[] {
    const words = [...this.#vocabulary].slice(0, -1);
    return words.filter((word) => word.startsWith(start) && word !== start).slice(0, 4);
  }

  corrections(typed: string): string[] {
    if (typed.length < MIN_TYPO_LENGTH) return [];
    return [...this.#vocabulary].filter((word) => isTypoOf(typed, word)).slice(0, 2);
  }
}
