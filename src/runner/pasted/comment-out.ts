import { parseClaim } from "../claims/read-claims.ts";

/** A line that is not code, as a comment that makes no claim. */
export function commentOut(line: string): string {
  if (line.trim() === "") return "";
  return parseClaim(line) ? `// - ${line}` : `// ${line}`;
}
