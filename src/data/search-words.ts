// How search reads the words of a question. It holds single words only, and no page's address.

const words = (text: string): string[] => text.trim().split(/\s+/);

/** They shape a question, and say nothing of its subject. Apostrophes are left out. */
export const STOP_WORDS: ReadonlySet<string> = new Set(
  words(`
    a about actually after again all already also always am an and another any anyone anything
    anyway are arent as at be because been before being best both but by can cannot cant could did
    didnt do does doesnt doing done dont each else ever every for from get gets getting give
    gives go going got had happen happened happens has have having here how i id if im in into is isnt it its
    ive just kind let lets like look many may me mean means might much must my need needs no normal not of
    off on one only onto or other our out please possible rather regular properly really should shouldnt so some
    someone something still such than that the their them then there theres these they thing this
    those to too us use used uses using very via vs want was way we were what whats when where
    whether which while whom whose why will with within without wont work worked working works would yet you your
  `),
);

/** A question uses these in passing, so they count for less than their rarity would say. */
export const WEAK_WORDS = words(`
  two three several multiple value result answer check tell say ask know find see think put take
  call write make support allow handle include provide plain ordinary usual standard
  thing rest enough finally everything treat behave behavior interact given lose
  existing current new old correct correctly right good better safe safely list array code app
  program project example method function feature instead back first last next main exactly simple
  instance object type javascript js proposal proposed decimal problem reason people developer
  total item customer shop quantity away go committee tc39 argue argument debate delegate decide against
  idea apply simple accept relate suitable actual real expect come hard pick last related return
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
  sort: compare
  greater: compare
  less: compare
  object: objection
  bigger: compare
  smaller: compare
  dollar: currency
  euro: currency
  yen: currency
  pound: currency unit
  banker: halfEven tie
  tie: half
  overflow: range largest
  underflow: subnormal smallest
  limit: range largest
  big: largest
  large: largest
  precision: digits
  string: print
  text: string
  integer: BigInt whole
  mile: unit
  kilometer: unit
  kilogram: unit
  meter: unit
  celsius: unit
  stage: status
  status: stage
  history: timeline
  overload: operator
  arithmetic: add
  plus: operator
  minus: operator
  cut: truncate
  infix: operator
  cart: invoice
  checkout: invoice
  vendor: engine
  german: locale
  french: locale
  spanish: locale
  japanese: locale
  indian: locale grouping
  bug: slip
  crypto: unlimited
  rationale: reason
  back: convert
  who: champion
  install: polyfill playground
  try: playground
  stable: ship stage
  final: ship stage
  discount: invoice percentage
  tip: invoice percentage
  fee: invoice
  excel: tie
  school: tie
  float: Number
  garbage: invalid SyntaxError
  invalid: SyntaxError
  sin: trigonometry
  cos: trigonometry
  log: logarithm
  scientific: trigonometry exponential
  science: trigonometry
  assert: equals
  jest: equals
  orm: database
  prisma: database
  mongodb: database
  feet: unit
  inch: unit
  kg: unit
  temperature: unit
  weight: unit
  bitcoin: unlimited
  token: unlimited
  duplicate: Set
  dedupe: Set
  hash: Map
  node: ship
  chrome: browser ship
  firefox: browser ship
  safari: browser ship
  loan: interest
  mortgage: loan interest
  user: input
  input: user
  turn: convert
  halve: half tie
  store: hold
  hold: store
  worker: clone
  customer: user
  mix: operand
  attach: unit
  thousand: separator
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
  committee tc39 delegate champion meeting plenary consensus stage vote dispute debate controversy
  disagree argue argument objection oppose concern against block reject withdraw withdrawn decide
  history timeline who whom vendor presentation rationale evidence chosen engine
`);

/** And with one of these, about the text of a specification. */
export const SPECIFICATION_WORDS = words(`
  spec specification clause step slip editorial erratum errata implementer implement conformance
  test262 departure
`);
