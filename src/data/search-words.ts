// How search reads the words of a question. It holds no whole question, and no page's address.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** They shape a question, and say nothing of its subject. Apostrophes are left out. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  words(`
    a about actually after again all already also always am an and another any anyone anything
    anyway are arent as at be because been before being best both but by can cannot cant could did
    didnt do does doesnt doing done dont each else ever every for from get gets getting give gives
    go going got had happen happened happens has have having here how i id if im in into is isnt it
    its ive just kind let lets like look many may me mean means might much must my need needs no
    normal not of off on one only onto or other our out please possible properly rather really
    regular should shouldnt so some someone something still such than that the their them then there
    theres these they thing this those to too us use used uses using very via vs want was way we
    were what whats when where whether which while whom whose why will with within without wont work
    worked working works would yet you your
  `),
);

/** A question uses these in passing, so they count for less than their rarity would say. */
export const WEAK_WORDS = words(`
  accept actual against allow answer app apply argue argument array ask away back behave behavior
  better call check code come committee correct correctly current customer debate decide decimal
  delegate developer enough everything exactly example existing expect feature finally find first
  function given go good handle hard idea include instance instead interact item javascript js know
  last list lose main make method multiple new next object old ordinary people pick plain problem
  program project proposal proposed provide put quantity real reason relate related rest result
  return right safe safely say see several shop simple standard suitable support take tc39 tell
  thing think three total treat two type usual value write
`);

/** Each line is words that a reader may use for one another. Other forms of a word count too. */
const ALIKE = `
  create construct constructor make initialize instantiate declare
  add addition sum plus
  subtract subtraction minus
  multiply multiplication times
  divide division quotient
  remainder modulo modulus mod
  power pow exponentiation
  root sqrt
  compare comparison
  equal equality same identical equivalent
  convert conversion cast
  print display show output format
  store storage save persist keep
  database sql postgres postgresql mysql column
  json serialize serialization stringify deserialize
  money currency price monetary financial
  tax vat
  invoice bill receipt
  split share allocate distribute partition
  largest biggest maximum max
  smallest tiniest minimum min
  error throw exception fail
  fast speed performance slow faster slower cost overhead
  library package npm polyfill
  today now currently meanwhile production
  break compatible compatibility backward
  ship available release ready land arrive
  browser engine
  dispute debate controversy disagree argument objection concern
  oppose against
  drop remove strip lose disappear vanish
  keep preserve retain
  literal suffix syntax
  infinity infinite
  zero 0
  absolute abs
  locale localize language international i18n country
  separator grouping comma
  percent percentage
  unit measurement
  accurate accuracy exact precise
  wrong incorrect inaccurate inexact
  differ difference different versus
  migrate migration switch replace port
  parse read
  invalid bad malformed
  truncate trunc chop
  negative minus
  unlimited arbitrary bigdecimal
  float double binary
  champion author
  exchange forex
  immutable mutable mutate
  plural pluralization singular
`;

/** The word on the left may mean those on the right, which do not mean it. */
const LEADS_TO = `
  arithmetic: add
  assert: equals
  attach: unit
  banker: halfEven tie
  big: largest
  bigger: compare
  bitcoin: unlimited
  bug: slip wrong
  cart: invoice
  celsius: unit
  checkout: invoice
  chrome: browser ship
  cos: trigonometry
  crypto: unlimited
  customer: user
  cut: truncate
  dedupe: Set
  discount: invoice percentage
  dollar: currency
  duplicate: Set
  euro: currency
  excel: tie
  fee: invoice
  feet: unit
  final: ship stage
  firefox: browser ship
  float: Number
  french: locale
  garbage: invalid SyntaxError
  german: locale
  greater: compare
  halve: half tie
  hash: Map
  history: timeline
  hold: store
  inch: unit
  indian: locale grouping
  infix: operator
  input: user
  install: polyfill playground
  integer: BigInt whole
  invalid: SyntaxError
  japanese: locale
  jest: equals
  kg: unit
  kilogram: unit
  kilometer: unit
  large: largest
  less: compare
  limit: range largest
  loan: interest
  log: logarithm
  meter: unit
  mile: unit
  minus: operator
  mix: operand
  mongodb: database
  mortgage: loan interest
  node: ship
  object: objection
  orm: database
  overflow: range largest
  overload: operator
  plus: operator
  pound: currency unit
  precision: digits
  prisma: database
  rationale: reason
  safari: browser ship
  school: tie
  science: trigonometry
  scientific: trigonometry exponential
  sin: trigonometry
  smaller: compare
  sort: compare
  spanish: locale
  stable: ship stage
  stage: status
  status: stage
  store: hold
  string: print
  temperature: unit
  text: string
  thousand: separator
  tie: half
  tip: invoice percentage
  token: unlimited
  try: playground
  turn: convert
  underflow: subnormal smallest
  user: input
  vendor: engine
  weight: unit
  who: champion
  worker: clone
  yen: currency
`;

const lines = (text: string): string[] => text.trim().split("\n");

export const SYNONYMS: readonly (readonly [word: string, others: readonly string[]])[] = [
  ...lines(ALIKE)
    .map(words)
    .flatMap((group) =>
      group.map((word) => [word, group.filter((each) => each !== word)] as const),
    ),
  ...lines(LEADS_TO).map((line) => {
    const [word = "", ...others] = words(line.replace(":", ""));
    return [word, others] as const;
  }),
];

/** Words that mean something else together than apart. */
export const IDIOMS: readonly (readonly [idiom: RegExp, meaning: string])[] = [
  [/(?<=(write|use|instead of) (an? |the )?)(plus|minus|times) signs?/gi, "operator"],
  [/(digits|numbers|figures) after the (decimal )?(point|comma|dot)/gi, "places"],
  [/\b(the )?first place|\bso on\b|\bat all\b|\bin fact\b/gi, ""],
  [/\bthrown? away/gi, "dropped"],
  [/\bcompares? (with|to)(?= [A-Z])/g, "versus"],
  [/\bthird.party|\buserland/gi, "library"],
  [/\bstandard library|\bin(to)? the language/gi, "built"],
];

/** What a query is about if it has something of this shape, whatever its words. */
export const SHAPES: readonly (readonly [shape: RegExp, words: readonly string[]])[] = [
  [/\d\.\d*0\b/, ["trailing", "zeros"]],
  [/\b\d[\d.]*m\b|\bm suffix/, ["literal"]],
  [/\b\d[\d.]*[KM]\b/, ["compact"]],
  [/\d%/, ["percentage"]],
  [/\d ?[/÷] ?\d/, ["divide"]],
  [/(?<!\d) ([-+*/<>]|[<>=!]==?)[ ?,]|\b[a-z][+*<>][a-z]\b/, ["operator"]],
];

/** A query with one of these asks about the committee's work. */
export const COMMITTEE_WORDS = words(`
  against argue argument block champion chosen committee concern consensus controversy debate decide
  delegate disagree dispute engine evidence history meeting objection oppose plenary presentation
  rationale reject stage tc39 timeline vendor vote who whom withdraw withdrawn
`);

/** And with one of these, about the text of a specification. */
export const SPECIFICATION_WORDS = words(`
  clause conformance departure editorial errata erratum implement implementer slip spec
  specification step test262
`);
