import { fieldAt, type Field } from "../views/fields.ts";
import type { Found, Hit } from "../views/pagefind.ts";
import { keysOf, pathIn, symbolsIn } from "../views/query.ts";
import { rank, rarityOf, WEIGHTS, type Match } from "../views/ranking.ts";
import { termsOf, type Term } from "../views/terms.ts";
import type { SectionIndex } from "./section-index.ts";

/** A word that fewer sections than this have may be the start of another. */
const FEW = 3;

/** Fetches a section that was found, with the places of all the words that matched. */
export type Result = () => Promise<Found>;

/** The section that a query names, its namesakes, and then those that match its terms best. */
export async function findSections(index: SectionIndex, query: string): Promise<Result[]> {
  const name = keysOf(query).find((key) => index.names.has(key));
  const member = name && pathIn(query)?.split(".").at(-1);
  const [opened, namesakes, ranked] = await Promise.all([
    name ? index.filtered({ opens: [name] }) : [],
    name ? index.filtered({ named: [name] }) : [],
    rankedHits(index, member ? `${member} ` : query),
  ]);
  const places = new Map(ranked.map(({ id, words }) => [id, words]));
  const hits = new Map([...opened, ...namesakes, ...ranked].map((hit) => [hit.id, hit]));
  return [...hits].map(([id, hit]) => async () => ({
    ...(await hit.data()),
    locations: places.get(id) ?? [],
  }));
}

async function rankedHits(index: SectionIndex, query: string): Promise<Hit[]> {
  const isUnfinished = ({ word }: Term): boolean =>
    word.length > 1 && query.toLowerCase().endsWith(word);
  const asks = /\b(how many|how|why|when|who)\b/i.exec(query)?.[0].toLowerCase();
  const [asking, reasons, ...terms] = await Promise.all([
    asks ? wordMatches(index, asks) : [],
    wordMatches(index, "why"),
    ...termsOf(query).map((term) => termMatches(index, term, isUnfinished(term))),
    ...symbolsIn(query.replace(/(?<=\d)%/g, "")).map((symbol) => symbolMatches(index, symbol)),
  ]);
  return rank({ query, terms, asking, reasons, sections: index.sections });
}

async function wordMatches(index: SectionIndex, word: string): Promise<Match[]> {
  const hits = await index.withWord(word);
  const weight = rarityOf(hits.length, index.sections.size);
  return hits.map((hit) => {
    const ends = index.sections.get(hit.id)?.ends ?? [];
    return { hit, weight, fields: hit.words.map((at) => fieldAt(at, ends)) };
  });
}

/** A word that the site lacks may be half typed, or mistyped. */
async function termMatches(
  index: SectionIndex,
  { word, alike, isWeak }: Term,
  isUnfinished: boolean,
): Promise<Match[]> {
  const own = await wordMatches(index, word);
  const likely = [...alike, ...(isUnfinished && own.length < FEW ? index.completions(word) : [])];
  const others = own.length + likely.length === 0 ? index.corrections(word) : likely;
  const theirs = await Promise.all(others.map((other) => wordMatches(index, other)));
  // A rare synonym does not make a common word rare.
  const most = own[0]?.weight ?? Infinity;
  const share = isWeak ? WEIGHTS.weakWord : 1;
  return [
    ...own,
    ...theirs
      .flat()
      .map((match) => ({ ...match, weight: WEIGHTS.synonym * Math.min(match.weight, most) })),
  ].map((match) => ({ ...match, weight: share * match.weight }));
}

/** Pagefind indexes only words, so symbols are filters. */
async function symbolMatches(index: SectionIndex, symbol: string): Promise<Match[]> {
  const [heads, says, uses] = await Promise.all([
    index.filtered({ heads: [symbol] }),
    index.filtered({ says: [symbol] }),
    index.filtered({ uses: [symbol] }),
  ]);
  const weight = rarityOf(says.length, index.sections.size);
  const within = (field: Field, hits: Hit[]): Match[] =>
    hits.map((hit) => ({ hit: { ...hit, words: [] }, weight, fields: [field] }));
  return [...within("subject", heads), ...within("prose", says), ...within("code", uses)];
}
