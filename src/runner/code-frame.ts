import { LINE_BREAK } from "../../transforms/position.ts";
import type { Position } from "./program.ts";

const WIDTH = 72;

export interface FrameRow {
  /** The line's number, and a bar. */
  readonly label: string;
  readonly text: string;
  /** The offset in `text` of the column, on the position's own line. */
  readonly caretAt?: number;
}

export const sourceLines = (source: string): string[] => source.split(LINE_BREAK);

/** The line at `position` and the one before it, cut to the part around the column. */
export function frameRows(lines: readonly string[], { line, column }: Position): FrameRow[] {
  const from = column > WIDTH ? column - WIDTH / 2 : 0;
  const row = (number: number): FrameRow => ({
    label: `${String(number).padStart(String(line).length)} | `,
    text: (lines[number - 1] ?? "")
      .slice(from, from + WIDTH)
      .replace(/[\t\u2028\u2029]/g, " ")
      .trimEnd(),
  });
  const [before, own] = [row(line - 1), row(line)];
  const caretAt = Math.max(column - from - 1, 0);
  return [...(before.text ? [before] : []), { ...own, text: own.text.padEnd(caretAt), caretAt }];
}

/** Those rows for a terminal, with a caret under the column. */
export function codeFrame(source: string, position: Position): string {
  return frameRows(sourceLines(source), position)
    .flatMap(({ label, text, caretAt }) => [
      (label + text).trimEnd(),
      ...(caretAt === undefined ? [] : [`${"| ".padStart(label.length)}${" ".repeat(caretAt)}^`]),
    ])
    .join("\n");
}
