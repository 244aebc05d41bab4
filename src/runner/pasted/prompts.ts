import { codeOnly, openBrackets } from "../../../transforms/parse/brackets.ts";
import { commentOut } from "./comment-out.ts";

const PROMPT = /^\s*(?:>{1,3}|js>|node>|[»›❯])(?:\s|$)/;
const CONTINUATION = /^\s*(?:\.{3,}|\|)(?:\s|$)/;
/** What may come before the first prompt. */
const PREAMBLE = /^\s*(?:$|\/\/|[$%] |Welcome to |Type "\.help"|Deno \d|exit using)/;
const CONTINUES_A_LINE = /^\s*[([`+\-/*]/;

/** What was typed in a REPL, line for line, with the REPL's answers as comments. */
export function withoutPrompts(lines: readonly string[]): readonly string[] {
  if (!PROMPT.test(lines.find((line) => !PREAMBLE.test(line)) ?? "")) return lines;
  const program: string[] = [];
  let input = "";
  let lastInputLine = -1;

  for (const line of lines) {
    const isOpen = openBrackets(codeOnly(input)).length > 0;
    const isContinued = lastInputLine === program.length - 1 && (isOpen || CONTINUATION.test(line));
    if (!isContinued && !PROMPT.test(line)) {
      program.push(/^\s*\/\//.test(line) ? line : commentOut(line));
      continue;
    }
    const typed = line.replace(PROMPT.test(line) ? PROMPT : CONTINUATION, "");
    const previous = program[lastInputLine];
    if (!isContinued && previous && CONTINUES_A_LINE.test(codeOnly(typed))) {
      program[lastInputLine] = withSemicolon(previous);
    }
    input = isContinued ? `${input}\n${typed}` : typed;
    lastInputLine = program.push(typed) - 1;
  }
  return program;
}

/** A REPL ends a statement where its line ends, and a program may not. */
function withSemicolon(line: string): string {
  const code = codeOnly(line).trimEnd();
  return code.endsWith(";") ? line : `${line.slice(0, code.length)};${line.slice(code.length)}`;
}
