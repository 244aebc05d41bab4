import { codeOnly } from "../../../transforms/parse/brackets.ts";
import { commentOut } from "./comment-out.ts";

export interface Unfenced {
  readonly lines: readonly string[];
  /** The language that the first fence of code names. */
  readonly tag?: string | undefined;
}

interface Fence {
  readonly marker: string;
  readonly indent: number;
  readonly isCode: boolean;
}

const MARKER = /^(\s*)(`{3,}|~{3,}(?=\s*[\w-]*\s*$))(.*)$/;
const TAG = /^\s*([\w+#-]+)(?:\s+[\w-]+(?:=(?:"[^"]*"|\S+))?)*\s*$/;
const RUNS = /^(?:[cm]?[jt]sx?|javascript|typescript|ecmascript|es\d*|node(?:js)?|repl|console)$/i;

/** The code in a Markdown text's fences, line for line, with all else as comments. */
export function unfence(lines: readonly string[]): Unfenced | undefined {
  if (!hasFence(lines)) return undefined;
  const tags = lines.flatMap((line) => tagOf(MARKER.exec(line)?.[3] ?? "") ?? []);
  // Beside a fence that says it is JavaScript, one that says nothing holds output.
  const bareIsCode = !tags.some((tag) => RUNS.test(tag));
  const isOnlyFence = lines.filter((line) => MARKER.test(line)).length <= 2;
  let fence: Fence | undefined;

  function inside({ marker, indent, isCode }: Fence, line: string): string {
    const text = line.trimEnd();
    // A chat program lets a fence end on the last line of its code.
    const closes = text.endsWith(marker);
    if (closes) fence = undefined;
    const content = closes ? text.replace(/(?:`+|~+)$/, "").trimEnd() : line;
    const outdented = content.slice(Math.min(indent, Math.max(0, content.search(/\S/))));
    return isCode ? outdented : commentOut(outdented);
  }

  const unfenced = lines.map((line) => {
    if (fence) return inside(fence, line);
    const [, space = "", marker, rest = ""] = MARKER.exec(line) ?? [];
    if (!marker) return commentOut(line);
    const tag = tagOf(rest);
    const isCode = isOnlyFence || (tag ? RUNS.test(tag) : bareIsCode);
    fence = { marker, indent: space.length, isCode };
    return tag ? "" : inside(fence, rest.replace(/^(?:[jt]s|javascript|typescript) +/, ""));
  });
  return { lines: unfenced, tag: tags.find((tag) => RUNS.test(tag)) ?? tags[0] };
}

/** What follows a fence's marker is a language and its options, or else the first line of code. */
function tagOf(info: string): string | undefined {
  const tag = TAG.exec(info)?.[1];
  return tag && (RUNS.test(tag) || /^[a-z][\w+#-]*$/i.test(info.trim())) ? tag : undefined;
}

/** A program may hold a fence in a comment, and `~~~x` is an expression. */
function hasFence(lines: readonly string[]): boolean {
  const first = lines.findIndex((line) => MARKER.test(line));
  if (first === -1) return false;
  if (/\/\*(?!.*\*\/)/s.test(codeOnly(lines.slice(0, first).join("\n")).replace(/\w\/\*/g, "")))
    return false;
  const isTildes = lines[first]?.includes("~~~");
  return !isTildes || lines.slice(first + 1).some((line) => /^\s*~{3,}\s*$/.test(line));
}
