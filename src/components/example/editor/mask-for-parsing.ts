import { maskDecimalLiterals } from "../mask-literals.ts";

/**
 * Hides decimal literals from a JavaScript parser. The `5m` of `5m.abs()` becomes `.5`, because `50`
 * would take the dot for its own.
 */
export function maskForParsing(source: string): string {
  return maskDecimalLiterals(source.replace(/(?<![\w$.]|[\d.][eE][+-])(\d[\d_]*)m(?=\.)/g, ".$1"));
}
