import { DIRECTIVES } from "../../../runner/program.ts";

const DIRECTIVE = new RegExp(`^[ \\t]*(["'])${DIRECTIVES.numberCheck}\\1`, "m");

export function asksForCheck(source: string): boolean {
  return DIRECTIVE.test(source);
}

/** `source` with the check turned on. Only a `#!` line may come first. */
export function withCheck(source: string): string {
  if (asksForCheck(source)) return source;
  return source.replace(/^(#!.*\n)?/, `$&"${DIRECTIVES.numberCheck}";\n`);
}

/** How many characters a change must add to be a paste, and not a key. */
const PASTED_LENGTH = 8;

/** Whether `after` is `before` with something pasted into it or over it. */
export function isPasted(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return after.length - start - end >= PASTED_LENGTH;
}
