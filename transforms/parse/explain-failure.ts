import { commaBefore, explainComma } from "./decimal-comma.ts";
import { explainLookAlike } from "./look-alikes.ts";
import { ParseError } from "./parse-error.ts";

/** What Babel's parser throws. */
export interface Failure extends SyntaxError {
  readonly reasonCode: string;
  readonly pos: number;
}

/**
 * Babel's complaint, put in terms of what the reader typed.
 * `failsAt` gives the index at which another text fails to parse, or Infinity.
 */
export function explainFailure(
  source: string,
  { message, reasonCode, pos }: Failure,
  failsAt: (source: string) => number,
): ParseError {
  const [restOfLine = ""] = source.slice(pos).split(/[\n\r]/, 1);
  const [character = ""] = restOfLine;

  const lookAlike = explainLookAlike(character);
  if (lookAlike) return new ParseError(lookAlike, source, pos);

  if (reasonCode === "UnterminatedString") {
    const closing = restOfLine.search(character === '"' ? /[“”]/ : /[‘’]/);
    const advice = explainLookAlike(restOfLine.charAt(closing));
    if (advice) return new ParseError(advice, source, pos + closing);
  }

  // The comma is to blame only if a point in its place helps: it does not in `[1,2 3]`.
  const comma = commaBefore(source, pos);
  if (comma !== undefined) {
    const repaired = source.slice(0, comma) + "." + source.slice(comma + 1);
    const isGrouped = /^,\d{3}[.,]\d/.test(source.slice(comma, comma + 6));
    if (isGrouped || failsAt(repaired) > pos) {
      return new ParseError(explainComma(source, comma), source, comma);
    }
  }

  const advice = adviceFor(reasonCode, restOfLine);
  return new ParseError(advice ?? message.replace(/ \(\d+:\d+\)$/, ""), source, pos);
}

function adviceFor(reasonCode: string, restOfLine: string): string | undefined {
  if (reasonCode === "ImportOutsideModule" || reasonCode === "ImportMetaOutsideModule") {
    return "A program here is a script, so it cannot use import or export. Decimal and Amount are already globals.";
  }
  if (reasonCode !== "NumberIdentifier") return undefined;
  if (/^m\b/.test(restOfLine)) {
    return "The suffix m goes only on a number in base ten, such as 16m: not after 0x, 0o, 0b or n.";
  }
  if (/^M\b/.test(restOfLine)) return "A decimal literal ends in a small m. Write m instead of M.";
  return undefined;
}
