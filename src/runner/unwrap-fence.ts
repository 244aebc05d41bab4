const FENCED = /^(\s*)(`{3,}|~{3,})[^`\n]*\n([^]*)$/;

/** The code of a text that is one Markdown fence, and how many lines precede it. */
export function unwrapFence(text: string): { code: string; linesBefore: number } {
  const [, space = "", fence, rest = ""] = FENCED.exec(text.replaceAll("\r\n", "\n")) ?? [];
  const lines = rest.trimEnd().split("\n");
  if (!fence || !lines.pop()?.trim().startsWith(fence)) return { code: text, linesBefore: 0 };
  return { code: lines.join("\n"), linesBefore: space.split("\n").length };
}
