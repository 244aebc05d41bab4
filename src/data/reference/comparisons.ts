import { STANDINGS } from "../standings.ts";
import { NEEDS_DECIMAL } from "./decimal.ts";
import { topic } from "./entry.ts";

/** The draft's methods that compare two Decimals. */
export const COMPARISONS = topic(
  { page: "/reference/decimal/", standing: STANDINGS.decimal, draft: "decimal" },
  [
    {
      id: "compare",
      member: "Decimal.prototype.compare",
      signature: "compare(other: Decimal): number",
      summary:
        "`-1`, `0` or `1` as this value is less than, equal to or greater than `other`, so it suits `sort`. It is `NaN` if either side is NaN.",
      errors: NEEDS_DECIMAL,
      clause: "sec-decimal.prototype.compare",
    },
    {
      id: "equals",
      member: "Decimal.prototype.equals",
      signature: "equals(other: Decimal): boolean",
      summary:
        "Whether the two have the same value. The two zeros are equal, and NaN equals nothing.",
      errors: NEEDS_DECIMAL,
      clause: "sec-decimal.prototype.equals",
    },
    {
      id: "not-equals",
      member: "Decimal.prototype.notEquals",
      signature: "notEquals(other: Decimal): boolean",
      summary:
        "Whether the two have different values. Unlike `!==`, it is `false` if either side is NaN.",
      errors: NEEDS_DECIMAL,
      clause: "sec-decimal.prototype.notequals",
    },
    {
      id: "less-than",
      member: "Decimal.prototype.lessThan",
      signature: "lessThan(other: Decimal): boolean",
      summary: "Whether this value is below `other`. It is `false` if either is NaN.",
      errors: NEEDS_DECIMAL,
      clause: "sec-decimal.prototype.lessthan",
    },
    {
      id: "less-than-or-equal",
      member: "Decimal.prototype.lessThanOrEqual",
      signature: "lessThanOrEqual(other: Decimal): boolean",
      summary: "Whether this value is at most `other`. It is `false` if either is NaN.",
      errors: NEEDS_DECIMAL,
      clause: "sec-decimal.prototype.lessthanorequal",
    },
    {
      id: "greater-than",
      member: "Decimal.prototype.greaterThan",
      signature: "greaterThan(other: Decimal): boolean",
      summary: "Whether this value is above `other`. It is `false` if either is NaN.",
      errors: NEEDS_DECIMAL,
      clause: "sec-decimal.prototype.greaterthan",
    },
    {
      id: "greater-than-or-equal",
      member: "Decimal.prototype.greaterThanOrEqual",
      signature: "greaterThanOrEqual(other: Decimal): boolean",
      summary: "Whether this value is at least `other`. It is `false` if either is NaN.",
      errors: NEEDS_DECIMAL,
      clause: "sec-decimal.prototype.greaterthanorequal",
    },
  ],
);
