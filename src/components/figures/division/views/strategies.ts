/** What a strategy's call is written from: digit strings as source text, and a count of places. */
export interface Operands {
  readonly a: string;
  readonly b: string;
  readonly places: number;
}

/** A row of the figure. The strategy itself is the code of an example on the page. */
export interface Strategy {
  readonly name: string;
  /** The ids of its section and of its example. */
  readonly section: string;
  readonly example: string;
  /** What the call gives, if not one quotient. */
  readonly gives?: "remainder" | "shares" | "fraction";
  /** An expression to evaluate at the end of the example. */
  call(operands: Operands): string;
}

/** The page whose examples the figure runs. */
export const PAGE = "/debates/division/";

const both = ({ a, b }: Operands): string => `new Decimal(${a}), new Decimal(${b})`;

/** The strategies by family, in the order of the page. */
export const FAMILIES: Readonly<Record<string, readonly Strategy[]>> = {
  "The draft": [
    {
      name: "Decimal128",
      section: "decimal128",
      example: "quotients",
      call: ({ a, b }) => `divide(${a}, ${b})`,
    },
  ],
  "Pick a last digit": [
    {
      name: "Explicit precision",
      section: "explicit",
      example: "divide-to",
      call: (operands) => `divideTo(${both(operands)}, ${operands.places})`,
    },
    {
      name: "A fixed default",
      section: "fixed-default",
      example: "divide-default",
      call: (operands) => `divideByDefault(${both(operands)})`,
    },
    {
      name: "The sum of scales",
      section: "sum-of-scales",
      example: "divide-scales",
      call: ({ a, b }) => `divideByScales(${a}, ${b})`,
    },
    {
      name: "At least ten places",
      section: "ten-places",
      example: "divide-ten",
      call: ({ a, b }) => `divideAtLeastTen(${a}, ${b})`,
    },
    {
      name: "Significant figures",
      section: "significant-figures",
      example: "divide-figures",
      call: ({ a, b }) => `divideByFigures(${a}, ${b})`,
    },
    {
      name: "Exact when it ends",
      section: "exact",
      example: "divide-exact",
      call: (operands) => `divideExactOrTen(${both(operands)})`,
    },
  ],
  "Keep what is left": [
    {
      name: "divmod",
      section: "divmod",
      example: "divide-remainder",
      gives: "remainder",
      call: (operands) => `divmod(${both(operands)}, ${operands.places})`,
    },
    {
      name: "partition",
      section: "partition",
      example: "divide-shares",
      gives: "shares",
      call: ({ a, b, places }) => `partition(new Decimal(${a}), Number(${b}), ${places})`,
    },
    {
      name: "Rationals",
      section: "rationals",
      example: "divide-fraction",
      gives: "fraction",
      call: ({ a, b }) => `fraction(${a}, ${b})`,
    },
  ],
  "Let the context decide": [
    {
      name: "A directive",
      section: "directive",
      example: "divide-directive",
      call: (operands) =>
        `use("decimalDivision fractionDigits:${operands.places} round:down")(${both(operands)})`,
    },
    {
      name: "A scale for a block",
      section: "block",
      example: "divide-block",
      call: (operands) =>
        `withScale(${operands.places}, ({ divide }) => divide(${both(operands)}))`,
    },
    {
      name: "A scale for a type",
      section: "type",
      example: "divide-type",
      call: ({ a, b, places }) => `scaled(${places}, new Decimal(${a})).divide(new Decimal(${b}))`,
    },
    {
      name: "A global setting",
      section: "global",
      example: "divide-global",
      call: (operands) => `divideGlobally(${both(operands)})`,
    },
  ],
};

export const STRATEGIES = Object.values(FAMILIES).flat();
