import type { Problem } from "../claims/check-claims.ts";
import { codeFrame } from "../code-frame.ts";

/** `file:line: message`, for a program whose source starts after `linesBefore` lines of `file`. */
export function describeProblem(
  { line, position, message }: Problem,
  origin: { file: string; source: string; linesBefore: number },
): string {
  const { file, source, linesBefore } = origin;
  const place = `${file}:${line + linesBefore}`;
  if (!position) return `${place}: ${message}`;
  const frame = codeFrame("\n".repeat(linesBefore) + source, {
    line: position.line + linesBefore,
    column: position.column,
  });
  return `${place}:${position.column}: ${message}\n${frame}`;
}
