import { positionAfter } from "../../../../transforms/position.ts";
import type { Program } from "../../program.ts";
import type { Span } from "../checked-program.ts";
import type { Sentence } from "./report.ts";

const MAX_QUOTE = 48;

/** A sentence in which each string that is put in is code. Words go in as a sentence of their own. */
export function say(words: TemplateStringsArray, ...parts: (string | Sentence)[]): Sentence {
  return words.flatMap((text, index) => {
    const part = parts[index] ?? [];
    return [text, ...(typeof part === "string" ? [{ code: part }] : part)];
  });
}

export function plainText(sentence: Sentence): string {
  return sentence.map((part) => (typeof part === "string" ? part : `\`${part.code}\``)).join("");
}

export function figure(count: number): string {
  return count.toLocaleString("en");
}

export function counted(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export interface Place {
  readonly span: Span;
  readonly line: number;
  /** The code there, on one line, and shortened if it is long. */
  readonly quote: string;
}

export function placeOf({ source, check }: Program, site: number): Place {
  const span = check?.sites[site] ?? [0, 0];
  const code = source.slice(...span).replace(/\s+/g, " ");
  const quote =
    code.length > MAX_QUOTE
      ? `${code.slice(0, MAX_QUOTE / 2)}…${code.slice(-MAX_QUOTE / 2)}`
      : code;
  return { span, line: positionAfter(source.slice(0, span[0])).line, quote };
}
