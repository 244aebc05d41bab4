import { positionAfter } from "../position.ts";
import { CLOSERS, codeOnly, openBrackets } from "./brackets.ts";
import { ParseError } from "./parse-error.ts";

interface Repair {
  readonly opener: number;
  /** Where the opener's partner may be missing. */
  readonly gap: number;
}

/**
 * Names the bracket that lacks a partner, if that is why `source` stops parsing at `pos`.
 * A guess counts only if the parser gets further once the partner is put in.
 */
export function explainBrackets(
  source: string,
  pos: number,
  failsAt: (source: string) => number,
): ParseError | undefined {
  const code = codeOnly(source);
  const innermost = openBrackets(code.slice(0, pos)).at(-1);
  const found = code.charAt(pos);
  if (innermost === undefined) {
    if (!/[)\]}]/.test(found)) return undefined;
    return new ParseError(
      `This ${found} closes nothing. Delete it, or add its partner.`,
      source,
      pos,
    );
  }
  if (openBrackets(code).length === 0) return undefined;

  const repairs = [outdented(code, pos), { opener: innermost, gap: pos }];
  for (const { opener, gap } of repairs.filter((repair) => repair !== undefined)) {
    const bracket = code.charAt(opener);
    const closer = `\n${CLOSERS[bracket]}\n`;
    const repaired = source.slice(0, gap) + closer + source.slice(gap);
    const isAtEnd = pos >= code.trimEnd().length;
    const reached = failsAt(repaired) - closer.length;
    // At the end, several partners may be missing, and the parser then stops there again.
    if (reached < (isAtEnd ? pos : pos + 1)) continue;
    const { line } = positionAfter(source.slice(0, gap));
    const place =
      gap >= code.trimEnd().length ? "" : ` It may belong ${placeOf(code, gap)} line ${line}.`;
    return new ParseError(
      `This ${bracket} is never closed: a ${CLOSERS[bracket]} is missing.${place}`,
      source,
      opener,
    );
  }
  return undefined;
}

function placeOf(code: string, gap: number): string {
  return /(?:^|[\r\n])[ \t]*$/.test(code.slice(Math.max(0, gap - 200), gap)) ? "before" : "on";
}

/** The first block that its indentation ends, and no bracket does. A parser blames a later one. */
function outdented(code: string, pos: number): Repair | undefined {
  const open: { opener: number; indent: number; isBlock: boolean }[] = [];
  for (const { 0: line, index: start } of code.matchAll(/[^\r\n]*\S/g)) {
    if (start > pos) break;
    const indent = line.search(/\S/);
    const block = open.at(-1);
    const closes = /[)\]}]/.test(line.charAt(indent));
    if (block?.isBlock && indent < block.indent + (closes ? 0 : 1)) {
      return { opener: block.opener, gap: start };
    }
    const next = /[\r\n]([ \t]*)\S/.exec(
      code.slice(start + line.length, start + line.length + 200),
    );
    const isIndented = (next?.[1]?.length ?? 0) > indent;
    for (const { 0: bracket, index } of line.matchAll(/[()[\]{}]/g)) {
      const isBlock = isIndented && index === line.length - 1;
      if (bracket in CLOSERS) open.push({ opener: start + index, indent, isBlock });
      else open.pop();
    }
  }
  return undefined;
}
