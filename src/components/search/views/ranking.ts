// How well a section answers a query. docs/search.md says how these numbers were chosen.
import { COMMITTEE_WORDS, SPECIFICATION_WORDS } from "../../../data/search-words.ts";
import { fieldAt, lengthOf, startOf, type Field } from "./fields.ts";
import type { Hit } from "./pagefind.ts";
import type { Half } from "./query.ts";
import { roughStem, wordsOf } from "./terms.ts";

export interface Section {
  readonly half: Half;
  /** Where its fields end. */
  readonly ends: readonly number[];
}

/** One word or symbol in one section. */
export interface Match {
  readonly hit: Hit;
  /** How much the word tells. */
  readonly weight: number;
  /** The field of each mention. */
  readonly fields: readonly Field[];
}

interface Evidence {
  readonly query: string;
  /** For each term of the query, its matches and those of its synonyms. */
  readonly terms: readonly (readonly Match[])[];
  /** The matches of the query's "how", "why", "when" or "who". */
  readonly asking: readonly Match[];
  /** The matches of "why", whatever the query asks. */
  readonly reasons: readonly Match[];
  readonly sections: ReadonlyMap<string, Section>;
}

export const WEIGHTS = {
  /** A word that is not the reader's own, and one that says little. */
  synonym: 0.82,
  weakWord: 0.25,
  /** Even a common word, such as "round", may be a question's subject. */
  commonest: 1,
  /** A rarer word than this is more likely a detail of the reader's case than its subject. */
  rarest: 4,
  /** A mention in each field. Together they give a term at most 1. */
  subject: 1,
  heading: 1,
  captions: 2,
  links: 1,
  place: 1.5,
  prose: 1,
  code: 0.3,
  /** What a term gets besides. */
  inHeading: 1.1,
  inPlace: 0.4,
  inOpening: 0.2,
  nearAnother: 0.15,
  inOrder: 0.2,
  /** What a section gets besides. */
  wholeHeading: 0.3,
  sameQuestion: 0.8,
  /** Factors for a "why" heading that was not asked for, and for a page's opening that was. */
  unaskedWhy: 0.88,
  pageOpeningIfAsked: 1.4,
  /** The power of the share of the query that a section matches. */
  coverage: 0.55,
  /** The halves, against the guide. Some count for more if the query is about them. */
  cookbook: 0.95,
  reference: 0.63,
  referenceIfAsked: 0.9,
  glossary: 0.4,
  glossaryIfAsked: 0.75,
  record: 0.65,
  recordIfWhy: 0.8,
  recordIfAsked: 1.5,
  notes: 0.38,
  notesIfAsked: 0.95,
};
const IDENTIFIER = /\b[a-z]+[A-Z]|[A-Za-z]\.[a-z]{3}|\w\(/;
/** In words: a clause, the sentence or two that answer a heading, and a section. */
const NEAR = 10;
const OPENING = 25;
const USUAL_LENGTH = 100;
/** A section that scores less than this part of the best one's score is left out. */
const CUT_OFF = 0.15;

/** The inverse document frequency of BM25. */
export function rarityOf(sections: number, all: number): number {
  const rarity = Math.log(1 + (all - sections + 0.5) / (sections + 0.5));
  return WEIGHTS.commonest + Math.min(rarity, WEIGHTS.rarest);
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const weightOf = (matches: readonly Match[]): number => sum(matches.map(({ weight }) => weight));
const isInHeading = ({ fields }: Match): boolean =>
  fields.includes("subject") || fields.includes("heading");

/** The best sections first, each with the places of its matches. No term must match. */
export function rank({ query, terms, asking, reasons, sections }: Evidence): Hit[] {
  const wanted = sum(terms.map((matches) => Math.max(0, ...matches.map(({ weight }) => weight))));
  const bySection = terms.map((matches) => Map.groupBy(matches, ({ hit }) => hit.id));
  const asksTheSame = new Set(asking.filter(isInHeading).map(({ hit }) => hit.id));
  const givesReasons = new Set(reasons.filter(isInHeading).map(({ hit }) => hit.id));
  const opening = isForMeaning(query) ? WEIGHTS.pageOpeningIfAsked : 1;
  const halves = weightsOfHalves(query);

  const scored = [...sections].flatMap(([id, section]) => {
    const best = (a: Match, b: Match): Match => (scoreOf(b, section) > scoreOf(a, section) ? b : a);
    const matches = distinct(bySection.flatMap((term) => term.get(id)?.reduce(best) ?? []));
    const [first] = matches;
    if (!first) return [];
    const score =
      relevanceOf(matches, section) *
      (weightOf(matches) / wanted) ** WEIGHTS.coverage *
      headingFit(matches, section, asksTheSame.has(id)) *
      (givesReasons.has(id) && !asksTheSame.has(id) ? WEIGHTS.unaskedWhy : 1) *
      (lengthOf("place", section.ends) === 0 && matches.every(isInHeading) ? opening : 1) *
      halves[section.half];
    return { score, hit: { ...first.hit, words: matches.flatMap(({ hit }) => hit.words) } };
  });
  const least = CUT_OFF * Math.max(...scored.map(({ score }) => score));
  return scored
    .filter(({ score }) => score >= least)
    .sort((a, b) => b.score - a.score)
    .map(({ hit }) => hit);
}

/** A word of a section answers one term, though "dollars" and "yen" both lead to "currency". */
function distinct(matches: readonly Match[]): Match[] {
  const heaviestFirst = matches.toSorted((a, b) => b.weight - a.weight);
  const places = ({ hit }: Match): string => hit.words.join();
  return matches.filter(
    (match) =>
      match.hit.words.length === 0 ||
      match === heaviestFirst.find((other) => places(other) === places(match)),
  );
}

/** As in BM25, each further mention adds less, and a long section needs more of them. */
function scoreOf(match: Match, { ends }: Section): number {
  const mentions = sum(match.fields.map((field) => WEIGHTS[field]));
  const enough = 0.5 + (0.5 * lengthOf("prose", ends)) / USUAL_LENGTH;
  const opens = match.hit.words.some(
    (at) => fieldAt(at, ends) === "prose" && at < startOf("prose", ends) + OPENING,
  );
  // A section need not repeat its page's title to be about it.
  const inherited = match.fields.includes("place") ? WEIGHTS.inPlace : 0;
  const besides =
    (isInHeading(match) ? WEIGHTS.inHeading : inherited) + (opens ? WEIGHTS.inOpening : 0);
  return match.weight * (mentions / (mentions + enough) + besides);
}

function relevanceOf(matches: readonly Match[], section: Section): number {
  const isNearAnother = ({ hit }: Match): boolean =>
    matches.some(({ hit: other }) =>
      other.words.some(
        (at) => !hit.words.includes(at) && hit.words.some((own) => Math.abs(own - at) <= NEAR),
      ),
    );
  const followsTheLast = ({ hit }: Match, index: number): boolean =>
    hit.words.some((at) => matches[index - 1]?.hit.words.includes(at - 1));
  return (
    sum(matches.map((match) => scoreOf(match, section))) +
    WEIGHTS.inOrder * weightOf(matches.filter(followsTheLast)) +
    WEIGHTS.nearAnother * weightOf(matches.filter(isNearAnother))
  );
}

/** Favours a heading that asks what the query asks, and little else. */
function headingFit(matches: readonly Match[], { ends }: Section, asksTheSame: boolean): number {
  const inSubject = matches.filter(({ fields }) => fields.includes("subject")).length;
  const length = lengthOf("subject", ends);
  const covered = Math.min(inSubject / (length || 1), 1);
  const answered = weightOf(matches.filter(isInHeading)) / weightOf(matches);
  return 1 + answered * (WEIGHTS.wholeHeading * covered + (asksTheSame ? WEIGHTS.sameQuestion : 0));
}

/** Whether a query asks what something is, as the glossary and a page's opening say. */
function isForMeaning(query: string): boolean {
  const asksWhat = /^(what|who).?(s| is| are)( \S+){1,3}$|\bmean|\bwhat .* is for\b/i;
  return wordsOf(query).length <= 2 || asksWhat.test(query.trim());
}

/** The guide comes before the record, unless the query is about the committee or a draft's text. */
function weightsOfHalves(query: string): Record<Half, number> {
  const stems = wordsOf(query).map(roughStem);
  const mentions = (words: readonly string[]): boolean =>
    words.some((word) => stems.includes(roughStem(word)));
  return {
    guide: 1,
    cookbook: WEIGHTS.cookbook,
    reference: IDENTIFIER.test(query) ? WEIGHTS.referenceIfAsked : WEIGHTS.reference,
    glossary: isForMeaning(query) ? WEIGHTS.glossaryIfAsked : WEIGHTS.glossary,
    record: mentions(COMMITTEE_WORDS)
      ? WEIGHTS.recordIfAsked
      : stems.includes("why")
        ? WEIGHTS.recordIfWhy
        : WEIGHTS.record,
    notes: mentions(SPECIFICATION_WORDS) ? WEIGHTS.notesIfAsked : WEIGHTS.notes,
  };
}
