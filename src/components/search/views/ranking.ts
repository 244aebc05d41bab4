// How well a section answers a query. docs/search.md says how these numbers were chosen.
import { COMMITTEE_WORDS, SPECIFICATION_WORDS } from "../../../data/search-words.ts";
import { lengthOf, type Field } from "./fields.ts";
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
  readonly sections: ReadonlyMap<string, Section>;
}

export const WEIGHTS = {
  /** A word that is not the reader's own, and one that says little. */
  synonym: 0.75,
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
  nearAnother: 0.25,
  /** What a section gets besides. */
  wholeHeading: 0.3,
  sameQuestion: 0.8,
  /** The power of the share of the query that a section matches. */
  coverage: 0.55,
  /** The halves, against the guide. Some count for more if the query is about them. */
  reference: 0.7,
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
/** In words: about a sentence, and a section. */
const NEAR = 10;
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
export function rank({ query, terms, asking, sections }: Evidence): Hit[] {
  const wanted = sum(terms.map((matches) => Math.max(0, ...matches.map(({ weight }) => weight))));
  const bySection = terms.map((matches) => Map.groupBy(matches, ({ hit }) => hit.id));
  const asksTheSame = new Set(asking.filter(isInHeading).map(({ hit }) => hit.id));
  const halves = weightsOfHalves(query);

  const scored = [...sections].flatMap(([id, section]) => {
    const best = (a: Match, b: Match): Match => (scoreOf(b, section) > scoreOf(a, section) ? b : a);
    const matches = bySection.flatMap((term) => term.get(id)?.reduce(best) ?? []);
    const [first] = matches;
    if (!first) return [];
    const score =
      relevanceOf(matches, section) *
      (weightOf(matches) / wanted) ** WEIGHTS.coverage *
      headingFit(matches, section, asksTheSame.has(id)) *
      halves[section.half];
    return { score, hit: { ...first.hit, words: matches.flatMap(({ hit }) => hit.words) } };
  });
  const least = CUT_OFF * Math.max(...scored.map(({ score }) => score));
  return scored
    .filter(({ score }) => score >= least)
    .sort((a, b) => b.score - a.score)
    .map(({ hit }) => hit);
}

/** As in BM25, each further mention adds less, and a long section needs more of them. */
function scoreOf(match: Match, { ends }: Section): number {
  const mentions = sum(match.fields.map((field) => WEIGHTS[field]));
  const enough = 0.5 + (0.5 * lengthOf("prose", ends)) / USUAL_LENGTH;
  return (
    match.weight * (mentions / (mentions + enough) + (isInHeading(match) ? WEIGHTS.inHeading : 0))
  );
}

function relevanceOf(matches: readonly Match[], section: Section): number {
  const isNearAnother = ({ hit }: Match): boolean =>
    matches.some(({ hit: other }) =>
      other.words.some(
        (at) => !hit.words.includes(at) && hit.words.some((own) => Math.abs(own - at) <= NEAR),
      ),
    );
  return (
    sum(matches.map((match) => scoreOf(match, section))) +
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

/** The guide comes before the record, unless the query is about the committee or a draft's text. */
function weightsOfHalves(query: string): Record<Half, number> {
  const stems = wordsOf(query).map(roughStem);
  const mentions = (words: readonly string[]): boolean =>
    words.some((word) => stems.includes(roughStem(word)));
  const isForMeaning =
    stems.length <= 2 || /^(what|who).?(s| is| are)( \S+){1,3}$|\bmean/i.test(query.trim());
  return {
    guide: 1,
    reference: IDENTIFIER.test(query) ? WEIGHTS.referenceIfAsked : WEIGHTS.reference,
    glossary: isForMeaning ? WEIGHTS.glossaryIfAsked : WEIGHTS.glossary,
    record: mentions(COMMITTEE_WORDS)
      ? WEIGHTS.recordIfAsked
      : stems.includes("why")
        ? WEIGHTS.recordIfWhy
        : WEIGHTS.record,
    notes: mentions(SPECIFICATION_WORDS) ? WEIGHTS.notesIfAsked : WEIGHTS.notes,
  };
}
