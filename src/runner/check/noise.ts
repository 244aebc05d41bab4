// How far apart two outputs are, where they differ only in their numbers.
import { fromNumeral, toNearestNumber } from "../../runtime/check/digits.ts";
import type { Cause } from "../../runtime/check/followed.ts";
import { add, negate, type Fraction } from "../../runtime/check/fraction.ts";
import { parseNumeral, type FiniteNumeral } from "../../runtime/numeral.ts";

const NUMERAL = /(-?\d+(?:\.\d+)?)…?(e[+-]\d+)?/g;
const { abs } = Math;

/** An error is noise if it is this small beside the value, or beside 1 where that is 0. */
const RELATIVE = 1e-9;
/** It must also be far less than a cent, unless the value is larger than any sum of money. */
const ABSOLUTE = 1e-4;
const NO_SUM = 1e21;

/** Each number of `right`, with how far `text` is from it. Nothing if more than numbers differ. */
function errorsIn(text: string, right: string): { value: number; error: number }[] | undefined {
  if (text.replace(NUMERAL, "0") !== right.replace(NUMERAL, "0")) return undefined;
  const [given, exact] = [text, right].map((each) =>
    Array.from(each.matchAll(NUMERAL), ([, digits, exponent = ""]) => `${digits}${exponent}`),
  ) as [string[], string[]];
  return exact.map((value, index) => ({
    value: +value,
    error: distance(given[index] as string, value),
  }));
}

/** Numbers would lose a cent between two large sums. */
function distance(left: string, right: string): number {
  if (!(abs(+right) > 1e9 && abs(+right) < NO_SUM) || left.includes("e"))
    return abs(+left - +right);
  const [first, second] = [left, right].map((text) =>
    fromNumeral(parseNumeral(text) as FiniteNumeral),
  ) as [Fraction, Fraction];
  return abs(toNearestNumber(add(first, negate(second))));
}

export function differByNoise(text: string, right: string): boolean {
  return (errorsIn(text, right) ?? [{ value: 0, error: 1 }]).every(
    ({ value, error }) =>
      (error < ABSOLUTE || abs(value) >= NO_SUM) && error <= RELATIVE * (abs(value) || 1),
  );
}

/** Whether an error changed a branch or a rounding. A format that asks for 20 digits only shows noise. */
export function isDecisive(cause: Pick<Cause, "kind" | "gave" | "right"> | undefined): boolean {
  if (cause?.kind !== "rounding") return cause?.kind === "branch";
  const { gave, right } = cause;
  return typeof gave !== "string" || typeof right !== "string" || !differByNoise(gave, right);
}

export function differByOneCent(text: string, right: string): boolean {
  const errors = errorsIn(text, right)?.filter(({ error }) => error >= ABSOLUTE) ?? [];
  return (
    !right.includes("%") &&
    errors.length > 0 &&
    errors.every(({ error }) => abs(error - 0.01) < ABSOLUTE)
  );
}
