// Engines write a BigInt slowly: Chromium takes 5 µs for any that is longer than a machine word.
// So one of up to 128 bits is taken apart as Numbers.
import { apply } from "../../intrinsics.ts";
import { floor } from "../../natives.ts";
import { ZERO_CODE } from "../../numeral.ts";

const { fromCharCode } = String;

export const TWO_WORD_DIGITS = 38;
const HALF_WORD = 2 ** 32;
const GROUP_DIGITS = 6;
const GROUP = 10 ** GROUP_DIGITS;
const POINT_CODE = ".".charCodeAt(0);

const words = new BigUint64Array(2);
const halves = new Uint32Array(words.buffer);
/** Which of a word's halves is the high one. */
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0] as number;
/** A list of character codes for each length, to be filled again and again. */
const LISTS = Array.from({ length: TWO_WORD_DIGITS + 2 }, (_, length) =>
  Array.from({ length }, () => 0),
);

/** The Number nearest to a whole number below 2^64. `Number(whole)` takes several times as long. */
export function wordToNumber(whole: bigint, lowestBit = 0): number {
  words[0] = whole;
  return (halves[HIGH] as number) * HALF_WORD + (((halves[1 - HIGH] as number) | lowestBit) >>> 0);
}

/** The `length` digits of a whole number, with a point before the last `places` of them, if any. */
export function digitsOf(whole: bigint, length: number, places = 0): string {
  if (places === 0 && length <= 9) return `${wordToNumber(whole)}`;
  if (length > TWO_WORD_DIGITS) return `${whole}`;
  words[0] = length > 19 ? whole >> 64n : 0n;
  words[1] = whole;
  let first = halves[HIGH] as number;
  let second = halves[1 - HIGH] as number;
  let third = halves[2 + HIGH] as number;
  let fourth = halves[3 - HIGH] as number;

  let index = places > 0 ? length + 1 : length;
  const point = places > 0 ? length - places : -1;
  const codes = LISTS[index] as number[];
  while (index > 0) {
    // A step of long division by a million, all of which Numbers hold exactly.
    let rest = (first - (first = floor(first / GROUP)) * GROUP) * HALF_WORD + second;
    rest = (rest - (second = floor(rest / GROUP)) * GROUP) * HALF_WORD + third;
    rest = (rest - (third = floor(rest / GROUP)) * GROUP) * HALF_WORD + fourth;
    let group = (rest - (fourth = floor(rest / GROUP)) * GROUP) | 0;
    for (let count = 0; count < GROUP_DIGITS && index > 0; count++) {
      if (index - 1 === point) codes[--index] = POINT_CODE;
      codes[--index] = ZERO_CODE + (group % 10);
      group = (group / 10) | 0;
    }
  }
  return apply(fromCharCode, undefined, codes);
}
