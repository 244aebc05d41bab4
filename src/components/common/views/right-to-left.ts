// Right-to-left text draws the punctuation and numbers beside it into its own order, so that
// ["תה", 3, 40] would show 40 before 3. Each stretch of it is therefore isolated.
import { html, type HtmlPart } from "./html.ts";

/** The blocks of the right-to-left scripts, with their digits, and the marks that turn text around. */
const RTL = String.raw`\u0590-\u08ff\u200f\u202b\u202e\u2067\u2068\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}`;
const HAS_RTL = new RegExp(`[${RTL}]`, "u");
const LETTER = new RegExp(String.raw`^(?=[${RTL}])[\p{L}\p{M}]$`, "u");

/** Punctuation that belongs to a formatted price: its sign, its separators, and a dot in its currency. */
const IN_PRICE = String.raw`(?<=[\p{Nd}\p{Cf}])[-+.,](?=[\p{Nd}\p{Cf}])|\.(?=\u200f)|(?<=\u00a0\p{L}+)\.|[$%](?!\{)`;
/** A no-break space does not end a word, so such a price is one. */
const WORD = String.raw`(?:[\w\P{ASCII}]|${IN_PRICE})+`;
const quoted = (quote: string): string => String.raw`${quote}((?:[^${quote}\\\n]|\\.)*)${quote}?`;
const IN_CODE = new RegExp(`${quoted('"')}|${quoted("'")}|(//.*)|${WORD}`, "gu");
const IN_PROSE = new RegExp(`${quoted('"')}|${WORD}`, "gu");

/** In code a comma parts two values. In prose, such as a logged string, it parts two words of a sentence. */
export type TextKind = "code" | "prose";

/** The stretches to isolate: what is in a string, and each run of words elsewhere. */
export function rightToLeftRanges(text: string, kind: TextKind): [from: number, to: number][] {
  if (!HAS_RTL.test(text)) return [];
  const betweenWords = kind === "code" ? /^ +$/ : /^[ ,.;:!?'-]+$/;
  const ranges: [number, number][] = [];
  for (const match of text.matchAll(kind === "code" ? IN_CODE : IN_PROSE)) {
    if (match[3]) {
      const inComment = rightToLeftRanges(match[3], "prose");
      for (const [from, to] of inComment) ranges.push([match.index + from, match.index + to]);
      continue;
    }
    const inner = match[1] ?? match[2];
    if (!HAS_RTL.test(inner ?? match[0])) continue;
    const from = match.index + (inner === undefined ? 0 : 1);
    const to = from + (inner ?? match[0]).length;
    const last = ranges.at(-1);
    const continues =
      last &&
      betweenWords.test(text.slice(last[1], from)) &&
      [text.charAt(last[1] - 1), text.charAt(from)].every((each) => LETTER.test(each));
    if (continues) last[1] = to;
    else ranges.push([from, to]);
  }
  return ranges;
}

/** Text whose values stay in the order in which they were written. */
export function inOrder(text: string, kind: TextKind = "code"): HtmlPart {
  let end = 0;
  const parts = rightToLeftRanges(text, kind).map(([from, to]) => [
    text.slice(end, from),
    html`<bdi>${text.slice(from, (end = to))}</bdi>`,
  ]);
  return [parts, text.slice(end)];
}
