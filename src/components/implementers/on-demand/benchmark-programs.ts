import type { LibraryName } from "../../../runner/libraries/registry.ts";

export const OPERATIONS = [
  "parse",
  "add",
  "multiply",
  "divide",
  "round",
  "compare",
  "print",
] as const;

export type Operation = (typeof OPERATIONS)[number];

/** How one kind of number spells each operation, on the string `text` or the values `x` and `y`. */
interface Dialect extends Readonly<Record<Operation, string>> {
  readonly opening: string;
}

const decimalJs: Dialect = {
  opening: `import Library from "decimal.js";
Library.set({ precision: 34, rounding: Library.ROUND_HALF_EVEN });`,
  parse: "new Library(text)",
  add: "x.plus(y)",
  multiply: "x.times(y)",
  divide: "x.div(y)",
  round: "x.toDecimalPlaces(1)",
  compare: "x.cmp(y)",
  print: "x.toString()",
};

// No class is named Decimal, or the runner would watch its calls in order to give hints.
export const CONTENDERS: Readonly<Record<"Number" | LibraryName, Dialect>> = {
  Number: {
    opening: "// Binary floating point, for scale. Its results are not the exact ones.",
    parse: "parseFloat(text)",
    add: "x + y",
    multiply: "x * y",
    divide: "x / y",
    round: "Math.round(x * 10) / 10",
    compare: "Math.sign(x - y)",
    print: "x.toString()",
  },
  "decimal.js": decimalJs,
  "big.js": {
    ...decimalJs,
    opening: `import Library from "big.js";
Library.DP = 34;
Library.RM = Library.roundHalfEven;`,
    round: "x.round(1)",
  },
  "bignumber.js": {
    ...decimalJs,
    opening: `import Library from "bignumber.js";
Library.config({ DECIMAL_PLACES: 34, ROUNDING_MODE: Library.ROUND_HALF_EVEN });`,
    round: "x.decimalPlaces(1)",
    compare: "x.comparedTo(y)",
  },
  "proposal-decimal": {
    ...decimalJs,
    opening: 'import { Decimal as Library } from "proposal-decimal";',
    add: "x.add(y)",
    multiply: "x.multiply(y)",
    divide: "x.divide(y)",
    round: "x.round(1)",
    compare: "x.compare(y)",
  },
};

export type Contender = keyof typeof CONTENDERS;

/** Makes the operands, and `results`, which keeps the engine from skipping any work. */
export function setUp({ opening, parse }: Dialect): string {
  return `${opening}

// Every quotient lies between 0.1 and 1, so 34 places are 34 significant digits.
const prices = (from) =>
  Array.from({ length: 200 }, (_, i) => (from + ((i * 7919) % 40000) / 100).toFixed(2));
const texts = prices(100);
const xs = texts.map((text) => ${parse});
const ys = prices(500).reverse().map((text) => ${parse});
const results = [];`;
}

/** A loop that does one operation on all the operands. */
export function loopOf(dialect: Dialect, operation: Operation): string {
  const operands = operation === "parse" ? "text = texts[i]" : "x = xs[i], y = ys[i]";
  return `for (let i = 0; i < texts.length; i++) {
    const ${operands};
    results[i] = ${dialect[operation]};
  }`;
}

const TIMER = `// Logs the nanoseconds that one operation takes: the median of five samples.
function time(name, loop) {
  function sample(passes) {
    const start = performance.now();
    for (let pass = 0; pass < passes; pass++) loop();
    return performance.now() - start;
  }
  // Finding a count that takes 20 ms also warms the code up.
  let passes = 1;
  while (sample(passes) < 20 || sample(passes) < 20) passes *= 2;
  const [, , median] = Array.from({ length: 5 }, () => sample(passes)).sort((a, b) => a - b);
  console.log(name, (median * 1e6) / (passes * texts.length));
}`;

/** A program that logs each operation's name and its time in nanoseconds. */
export function benchmarkProgram(contender: Contender): string {
  const dialect = CONTENDERS[contender];
  const timings = OPERATIONS.map(
    (operation) => `time("${operation}", () => {\n  ${loopOf(dialect, operation)}\n});`,
  );
  return [setUp(dialect), TIMER, ...timings].join("\n\n");
}
