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
    apparently automatically basically definitely directly easily eventually generally honestly
    literally maybe normally probably quickly simply somehow supposed typically usually
  `),
);

/** A question uses these in passing, so they count for less than their rarity would say. */
export const WEAK_WORDS = words(`
  able case deal calculate depend position recommended become accidentally achieve avoid build care common compute easier easiest easy else
  end explain figure fine later ok okay own plan point prevent say sense short
  similar situation sometimes somewhere start stay stop sure think time together try understand
  version whole wonder
  accept actual against allow answer app apply argue argument array ask away behave behavior
  better call check code come committee correct correctly current customer debate decide decimal
  delegate developer enough everything exactly example existing expect feature finally find first
  function given go good handle hard idea include instance instead interact item javascript js know
  last list lose main make method multiple new next object old ordinary people pick plain problem
  program project proposal proposed provide put quantity real reason rest result
  return right safe safely say see several shop simple standard suitable support take tc39 tell
  thing think three total treat two type user usual value write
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
  locale localize international i18n country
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
  immutable mutable mutate modify
  plural pluralization singular
  sort ascending descending
  array list
  feedback contribute participate suggest
  limitation downside drawback disadvantage caveat pitfall gotcha shortcoming
  separate apart distinct
  truthiness truthy falsy
  global configure configuration setting
  valid validate validation
  assert assertion matcher
  typescript typings ts
  cryptocurrency crypto bitcoin ethereum blockchain
  instalment installment
  cent penny pence
`;

/** The word on the left may mean those on the right, which do not mean it. */
const LEADS_TO = `
  abbreviate: shorten compact
  accountant: accounting
  advance: stage
  amortization: loan
  angular: React
  apple: JavaScriptCore engine
  arithmetic: add
  babel: polyfill
  benchmark: speed
  bundle: size
  cheapest: min
  catch: limitation
  clash: break
  collide: break
  concatenate: join
  conflict: break
  constant: operand
  contact: feedback
  copy: clone
  crash: throw
  crore: India grouping
  d.ts: TypeScript
  experiment: playground
  fahrenheit: temperature unit
  gram: unit
  google: V8 engine
  graphql: JSON
  gross: tax
  highest: max
  km: unit
  language: locale
  lakh: India grouping
  latest: timeline
  litre: unit
  liter: unit
  localstorage: store JSON
  lowest: min
  metric: unit
  mocha: assert
  mozilla: SpiderMonkey engine
  nodejs: Node
  online: playground
  original: immutable
  parenthesis: accounting
  parsefloat: constructor convert
  physics: science
  presented: timeline
  recent: timeline
  related: neighbouring
  repl: playground
  roadmap: ship
  sandbox: playground
  simulation: science
  prorate: subscription divide
  sqlite: database
  internally: coefficient
  until: today
  stalled: stage block
  stuck: stage block
  superscript: style
  svelte: React
  symbol: currency
  transpile: polyfill
  usestate: React
  attach: unit Amount
  banker: halfEven tie
  big: largest
  bigger: compare
  bug: slip wrong
  cart: invoice
  celsius: unit temperature
  checkout: invoice
  chrome: browser
  cos: trigonometry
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
  firefox: browser
  float: Number
  french: locale
  garbage: invalid SyntaxError
  german: locale
  greater: compare
  halve: half tie
  hash: Map
  history: timeline
  hold: store
  goal: purpose
  motivation: purpose
  overview: purpose
  inch: unit
  indian: India grouping
  infix: operator
  input: user typed
  install: polyfill playground
  integer: BigInt whole
  invalid: SyntaxError
  japanese: locale
  kg: unit
  kilogram: unit weight
  kilometer: unit length
  large: largest
  less: compare
  limit: range largest
  loan: interest
  log: logarithm
  meter: unit
  mile: unit length
  minus: operator
  mix: operand
  mongodb: database
  mortgage: loan interest
  object: objection
  orm: database
  overflow: range largest
  overload: operator
  plus: operator
  pound: currency unit weight
  precision: digits
  prisma: database
  rationale: reason
  safari: browser
  school: tie
  scientific: exponential science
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
  token: cryptocurrency
  try: playground
  turn: convert
  underflow: subnormal smallest
  website: existing code
  vendor: engine implementers
  weight: unit
  who: champion
  worker: clone
  wrap: operand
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
  [/\badd(s|ing)? up\b/gi, "sum"],
  [/\bblows? up\b/gi, "throw"],
  [/\b(shows?|comes?|ends?|set) up\b/gi, "$1"],
  [/\bget rid of\b/gi, "hide"],
  [/\boperations?\b/gi, "arithmetic"],
  [/\bwhole numbers?\b/gi, "integer"],
  [/\b(make|build)(?= (one|it|them|an? decimal)\b)/gi, "create"],
  [/\b(what.s|what is|anything) wrong with\b/gi, "why not"],
  [/\b(know|tell|see|detect|test) (if|whether)\b/gi, "check tell"],
  [/\bES ?20\d\d\b|\bESNext\b/gi, "ship"],
  [/\btoday['’]s\b/gi, ""],
  [/\b(open|unresolved|outstanding) (questions?|issues|problems)\b/gi, "live disputes"],
  [/(?<=\b[Hh]ow (does|do) (?!I |you |we ).*)\bcompare\b/g, "versus"],
  [/(?<=\bdivi\w+ .*by )0\b(?!\.\d)/gi, "zero"],
  [/\bnumber of\b/gi, ""],
  [/\bthe same way\b/gi, ""],
  [/\bhow (big|large|high)\b/gi, "largest"],
  [/\bhow (small|tiny)\b/gi, "smallest"],
  [/\b(dinero(\.js)?|(currency|money)\.js)\b/gi, "library"],
  [/\bsavings\b/gi, "interest"],
  [/\bright now\b/gi, "today"],
  [/\btriple equals?\b/gi, "identity equal"],
  [/\b(dollar|euro|pound|currency) (sign|symbol)s?/gi, "format currency"],
  [
    /(?<=\b(to|show|display|print|with|has|have|exactly) (two|three|four|\d+) )decimals\b/gi,
    "places",
  ],
  [/\b(convert|turn|cast)\w*\b(.*)\b(in)?to (an? )?(string|text)\b/gi, "print toString $2"],
  [/\b(in)?to an? (\w+ )?(number|float|double)\b/gi, "back Number"],
  // Only the class is "an amount", or has a capital.
  [/(?<=\S )(?<!\b([Aa]n|is|does|and|or|can) )amounts?\b(?= |\?|$)/g, "value"],
  [/\bthrown? away/gi, "dropped"],
  [/\bcompares? (with|to)(?= [A-Z])/g, "versus"],
  [/\bthird.party|\buserland/gi, "library"],
  [/\bstandard library|\bin(to)? the language/gi, "built"],
];

/** What a query is about if it has something of this shape, whatever its words. */
export const SHAPES: readonly (readonly [shape: RegExp, words: readonly string[]])[] = [
  [/\.\d*(0{8}|9{8})|\d\.\d+ ?\+ ?\d+\.\d/, ["0.1", "0.2", "0.3"]],
  [/\bC#|\.NET\b/i, ["python", "java"]],
  [/\d\.\d*0\b/, ["trailing", "zeros"]],
  [/\b\d[\d.]*m\b|\bm suffix/, ["literal"]],
  [/\b\d[\d.]*[KM]\b/, ["compact"]],
  [/\d%/, ["percentage"]],
  [/\d ?[/÷] ?\d/, ["divide"]],
  [/(?<!\d) ([-+*/<>]|[<>]=)[ ?,]|\b[a-z][+*<>][a-z]\b/, ["operator"]],
  [/^(?=.*[a-z]{3}).*[=!]=/, ["equal", "identity"]],
];

/** A query with one of these asks about the committee's work. */
export const COMMITTEE_WORDS = words(`
  against alternative argue argument block champion chosen committee concern consensus controversy debate decide
  delegate disagree dispute engine evidence history meeting objection oppose plenary position presentation presented
  rationale reject stage tc39 timeline vendor vote who whom withdraw withdrawn
`);

/** And with one of these, about the text of a specification. */
export const SPECIFICATION_WORDS = words(`
  clause conformance departure editorial errata erratum implement implementer slip spec
  specification step test262
`);
