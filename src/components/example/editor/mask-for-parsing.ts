import { maskDecimalLiterals } from "../mask-literals.ts";

const WHOLE_BEFORE_DOT = /(?<![\w$.]|[\d.][eE][+-])(\d[\d_]*)m(?=\.)/g;

/**
 * Hides decimal literals from a JavaScript grammar. In `5m.abs()`, `50` would take the dot for its
 * own, so `respell` writes the digits as a number, one character longer, that the grammar ends there.
 */
export function maskForParsing(source: string, respell: (digits: string) => string): string {
  return maskDecimalLiterals(source.replace(WHOLE_BEFORE_DOT, (_, digits) => respell(digits)));
}
