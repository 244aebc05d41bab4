import { checksum } from "../checksum.ts";
import { keysOf, type Span, type Word } from "../wording/words.ts";

/** Of the cited words alone. The browser makes it, so it is a checksum and no SHA-256. */
export function passageFingerprint(words: readonly Word[], [from, to]: Span): string {
  return checksum(keysOf(words.slice(from, to)));
}
