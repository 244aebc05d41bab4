import { STANDINGS } from "../standings.ts";
import { membersOf, topic } from "./entry.ts";
import { MODE_OF_2021 } from "./options.ts";

const POSITIONAL = {
  options: [MODE_OF_2021],
  errors: { RangeError: "The count is too small, or the mode is unknown." },
};

const TAKE_CALLBACKS = "every filter find some";

/** How the 2021 design makes decimals primitives. */
export const OPERATORS = topic(
  { page: "/reference/decimal/operators/", standing: STANDINGS.operators },
  [
    {
      id: "use-decimal-operators",
      member: '"use decimal operators"',
      signature: '"use decimal operators"',
      summary:
        "Makes decimals act as primitives, with arithmetic, comparison, `typeof` and truthiness. A literal such as `1.5m` anywhere in a program does the same. Comparison with a Number or a BigInt is exact.",
      errors: { TypeError: "Arithmetic mixes a decimal with a Number or a BigInt." },
      onThisSite: "The directive is this site’s switch, written at the top of a program.",
    },
    {
      id: "call",
      member: "Decimal",
      signature: "Decimal(value: string | number | bigint | boolean | Decimal): Decimal",
      summary: "Converts a value without `new`, as `BigInt(value)` does.",
      errors: {
        TypeError: "`value` has another type.",
        SyntaxError: "The string is not a decimal number.",
      },
    },
    {
      id: "sameness",
      member: "Object.is",
      covers: [
        ...membersOf("Array.prototype", "includes indexOf lastIndexOf"),
        ...membersOf("Map.prototype", "get has delete set clear"),
        ...membersOf("Set.prototype", "has delete add clear union intersection difference"),
        ...membersOf("Set.prototype", "symmetricDifference isSubsetOf isSupersetOf isDisjointFrom"),
        "Map.groupBy",
        "WeakMap.prototype.set",
        "WeakSet.prototype.add",
      ],
      signature: "is(a: Decimal, b: Decimal): boolean",
      summary:
        "Compares decimals by value, and tells the two zeros apart. `Map`, `Set`, `includes`, `indexOf` and `lastIndexOf` also go by value, and treat zeros and NaN as they do for Numbers. `WeakMap` and `WeakSet` refuse a decimal.",
    },
    {
      id: "boolean",
      member: "Boolean",
      covers: [
        ...membersOf("Array.prototype", `${TAKE_CALLBACKS} findIndex findLast findLastIndex`),
        ...membersOf("Array.prototype", "sort toSorted"),
        ...membersOf("Iterator.prototype", TAKE_CALLBACKS),
      ],
      signature: "Boolean(value: Decimal): boolean",
      summary:
        "`false` for zero and NaN. The callbacks of `filter`, `find`, `sort` and their kin may return a decimal too.",
    },
    {
      id: "positional-to-fixed",
      member: "Decimal.prototype.toFixed",
      signature: "toFixed(digits?: number, options?: object): string",
      summary: "Text with exactly `digits` places after the point.",
      ...POSITIONAL,
    },
    {
      id: "positional-to-precision",
      member: "Decimal.prototype.toPrecision",
      signature: "toPrecision(precision?: number, options?: object): string",
      summary: "Text with exactly `precision` significant digits.",
      ...POSITIONAL,
    },
    {
      id: "positional-to-exponential",
      member: "Decimal.prototype.toExponential",
      signature: "toExponential(digits?: number, options?: object): string",
      summary: "Text in scientific notation, with `digits` places after the point.",
      ...POSITIONAL,
    },
  ],
);
