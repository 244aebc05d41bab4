import { LINE_BREAK } from "../../../transforms/position.ts";
import { unfence } from "./fences.ts";
import { withoutPrompts } from "./prompts.ts";

export interface Unwrapped {
  readonly code: string;
  /** How many lines of the text came before the code's first. The rest keep their order. */
  readonly linesBefore: number;
  /** The language that a fence named. */
  readonly tag?: string | undefined;
}

const QUOTE_MARK = /^> ?/;

/** The program in a Markdown message or a REPL's transcript. Any other text is left as it is. */
export function unwrapPasted(text: string): Unwrapped {
  const written = text.split(LINE_BREAK);
  const isQuotedFence = written.some((line) => /^> ?```/.test(line));
  const { lines = written, tag } =
    unfence(isQuotedFence ? written.map((line) => line.replace(QUOTE_MARK, "")) : written) ?? {};
  const program = withoutPrompts(lines);
  if (program === written) return { code: text, linesBefore: 0 };
  const isFilled = (line: string): boolean => line.trim() !== "";
  const start = Math.max(0, program.findIndex(isFilled));
  const code = program.slice(start, program.findLastIndex(isFilled) + 1).join("\n");
  return { code, linesBefore: start, tag };
}
