import { LINE_BREAK } from "../position.ts";
import { commaBefore, explainComma } from "./decimal-comma.ts";
import { explainForeignSyntax } from "./foreign-syntax.ts";
import { explainLookAlike } from "./look-alikes.ts";
import { ParseError, type Failure } from "./parse-error.ts";
import { explainBrackets } from "./unclosed-bracket.ts";

/**
 * Babel's complaint, put in terms of what the reader typed.
 * `failsAt` gives the index at which another text fails to parse, or Infinity.
 */
export function explainFailure(
  source: string,
  { message, reasonCode, pos }: Failure,
  failsAt: (source: string) => number,
): ParseError {
  const [restOfLine = ""] = source.slice(pos).split(LINE_BREAK, 1);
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

  const advice = explainForeignSyntax({ message, reasonCode }, source.slice(0, pos), restOfLine);
  if (advice) return new ParseError(advice, source, pos);
  const plain = message.replace(/ \(\d+:\d+\)$/, "");
  return explainBrackets(source, pos, failsAt) ?? new ParseError(plain, source, pos);
}
