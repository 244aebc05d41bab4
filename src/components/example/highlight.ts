import { createHighlighter, type ThemeRegistration } from "shiki";
import { html, type Html } from "../common/views/html.ts";
import { maskForParsing } from "../common/views/mask-literals.ts";
import { inOrder } from "../common/views/right-to-left.ts";

// Shiki's grammar looks inside regular expressions and doc comments. The editor's does not.
const within = (outer: string): string[] =>
  ["keyword", "keyword.operator", "storage", "constant.numeric", "string"].map(
    (scope) => `${outer} ${scope}`,
  );

// Only kinds on which Shiki's grammar and the editor's agree, so that opening it changes no colour.
const SCOPES = {
  plain: [
    "keyword.operator",
    "storage.type.function.arrow",
    "meta.template.expression",
    "meta.method.declaration > storage.type.ts",
  ],
  keyword: [
    "keyword",
    "storage",
    "keyword.operator.new",
    "keyword.operator.expression",
    "keyword.operator.type.asserts",
    "constant.language.import-export-all",
  ],
  string: ["string", ...within("string.regexp")],
  number: ["constant.numeric", "storage.type.numeric"],
  comment: ["comment", ...within("comment")],
};

// Shiki deals in colours, so each kind travels as one.
const colourOf = (kind: string): string => `var(--${kind})`;
const kindOf = (colour = ""): string => colour.slice("var(--".length, -1);

const theme: ThemeRegistration = {
  name: "kinds",
  fg: colourOf("plain"),
  settings: Object.entries(SCOPES).map(([kind, scope]) => ({
    scope,
    settings: { foreground: colourOf(kind) },
  })),
};

const highlighter = await createHighlighter({ langs: ["typescript"], themes: [theme] });

export type Marked = readonly [start: number, end: number];

/** Each line of a program as highlighted markup. For the build only. */
export function highlightLines(source: string, marks: readonly Marked[] = []): Html[] {
  const masked = maskForParsing(source, (digits) => `.${digits}`);
  const lines = highlighter.codeToTokensBase(masked, {
    lang: "typescript",
    theme,
    tokenizeTimeLimit: 0,
  });
  return lines.map((tokens) => {
    const spans = tokens.map(({ offset, content, color }) => {
      const end = offset + content.length;
      const cuts = [offset, ...marks.flat().filter((cut) => cut > offset && cut < end), end];
      return cuts.slice(1).map((to, index) => {
        const from = cuts[index] as number;
        const isMarked = marks.some(([start, end]) => start <= from && from < end);
        const text = inOrder(source.slice(from, to));
        const kind = isMarked ? "check-mark" : kindOf(color);
        return kind === "plain" ? text : html`<span class="${kind}">${text}</span>`;
      });
    });
    return html`${spans}`;
  });
}
