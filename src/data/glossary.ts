export const GLOSSARY_PATH = "/glossary/";
/** Written by the build, from the first paragraph of each entry. */
export const DEFINITIONS_FILE = `${GLOSSARY_PATH}definitions.json`;

/** What a page shows in place: an entry's heading, and the runs of its first paragraph. */
export interface Definition {
  readonly term: string;
  readonly runs: readonly { readonly text: string; readonly tag?: string }[];
}

export interface Term {
  /** Matches whole words of prose, and only where they have this term's sense. */
  readonly use: RegExp;
  /** What else a reader may search for, beside the entry's heading. */
  readonly aliases?: readonly string[];
}

/** By the id of the entry in glossary.mdx, which has the definitions. Of two uses that overlap, the longer counts. */
export const TERMS: Readonly<Record<string, Term>> = {
  "ieee-754": { use: /IEEE\s754/, aliases: ["IEEE", "IEEE 754-2019"] },
  "floating-point": { use: /floating[- ]point/i, aliases: ["float"] },
  double: {
    use: /(?<=\b(?:a|the|nearest|same|binary) )doubles?(?!-| (?:square|quot|check|count))/i,
    aliases: ["binary64"],
  },
  decimal128: { use: /(?<!class )Decimal128/ },
  bigdecimal: { use: /BigDecimals?/ },
  rational: { use: /rationals|rational numbers?/i, aliases: ["rational number"] },
  coefficient: { use: /coefficients?/i },
  significand: { use: /significands?/i },
  mantissa: { use: /mantissas?/i },
  // Not the second operand of a power.
  exponent: { use: /(?<!\b(?:whole|fractional|negative) )exponents?/i },
  "significant-digits": {
    use: /significant (?:digits?|figures)/i,
    aliases: ["significant figures"],
  },
  "fraction-digits": { use: /fraction digits?/i, aliases: ["places", "decimal places"] },
  precision: { use: /precision/i },
  scale: { use: /(?<=\b(?:(?<!\b(?:at|on) )a|one|sum of) )scales?/i },
  // After "keep" they are likely to be the name of the proposal.
  "trailing-zeros": { use: /(?<!\bkeep )trailing zeros?/i, aliases: ["trailing zeroes"] },
  // With a capital it is the name of a model.
  cohort: { use: /cohorts?/ },
  quantum: { use: /quantum|quanta/i, aliases: ["quanta"] },
  "preferred-exponent": { use: /preferred exponents?/i },
  normalization: {
    use: /normaliz(?:ation|e[ds]?|ing)/i,
    aliases: ["normalize", "normalized", "normalisation"],
  },
  subnormal: { use: /subnormals?/i, aliases: ["denormal", "denormalized", "underflow"] },
  overflow: { use: /(?<!stack )overflows?/i },
  infinity: { use: /infinit(?:y|ies)/i, aliases: ["infinities"] },
  nan: { use: /NaN/, aliases: ["not a number"] },
  "negative-zero": { use: /negative zeros?/i, aliases: ["minus zero", "signed zero"] },
  "rounding-mode": { use: /rounding modes?/i },
  // After these words it is the verb.
  tie: { use: /(?<!\b(?:this|that|which|it|to|would) )ties?/i },
  "bankers-rounding": { use: /banker[’']s rounding/i },
  "double-rounding": { use: /double rounding/i },
  increment: { use: /(?<=\b(?:an|any|the|positive) )increments?(?! operator)/i },
  primitive: { use: /primitives?/i },
  identity: { use: /identit(?:y|ies)/i },
  wrapper: { use: /wrappers?/i },
  // With a capital it is part of the name of a proposal.
  protocol: { use: /(?<!unit )protocols?/ },
  "options-bag": { use: /options bags?/i },
  "internal-slot": { use: /(?:internal )?slots?/i, aliases: ["slot"] },
  "mathematical-value": { use: /mathematical values?/i },
  engine: { use: /engines?/i, aliases: ["V8", "SpiderMonkey", "JavaScriptCore"] },
  polyfill: { use: /polyfills?/i },
  "ecma-402": { use: /ECMA-402/, aliases: ["ECMA-262"] },
  icu: { use: /ICU/ },
  cldr: { use: /CLDR/ },
  tc39: { use: /TC39/, aliases: ["committee", "Ecma"] },
  delegate: { use: /delegates?/i, aliases: ["member"] },
  "invited-expert": { use: /invited experts?/i },
  champion: { use: /champions?/i },
  consensus: { use: /consensus/i },
  // Most blocks are of code, so this lists the phrases that are not.
  block: {
    use: /block(?:s|ed)?(?= (?:it|a class|the proposal|today|Stage)\b)|(?<=\bnot )block|block(?= holds)/,
    aliases: ["veto"],
  },
  stage: { use: /stages?|Stage\s0/i, aliases: ["Stage 0"] },
  "stage-1": { use: /Stage\s1/ },
  "stage-2": { use: /Stage\s2/ },
  "stage-2-7": { use: /Stage\s2\.7|(?<=approved at )2\.7/ },
  "stage-3": { use: /Stage\s3/ },
  "stage-4": { use: /Stage\s4/ },
  // The playground's draft is the reader's own program.
  draft: {
    use: /(?<!\b(?:be|are|your|playground[’']s) )drafts?/i,
    aliases: ["spec text", "specification"],
  },
  readme: { use: /README/, aliases: ["explainer"] },
  "draft-notes": { use: /draft\snotes|notes that may still be drafts/i, aliases: ["dagger", "†"] },
  model: { use: /(?<!\bdata )models?/i },
  departure: { use: /departures?(?! from (?:the )?IEEE)/i },
};
