import { EditorView } from "codemirror";

/** Matches `.listing` in example.css to the pixel, so that opening an editor moves nothing. */
export const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "inherit" },
  ".cm-content": { padding: "var(--code-padding) 0" },
  ".cm-line": { padding: "0 var(--code-padding) 0 0" },
  ".cm-gutters": { background: "none", border: "none", color: "var(--ink-faint)" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "var(--gutter)", padding: "0 1.5ch 0 0" },
  ".cm-cursor": { borderLeft: "2px solid var(--accent)", marginLeft: "-1px" },
  "&.cm-editor > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
    background: "var(--selection) !important",
  },
  "&.cm-focused .cm-matchingBracket": { background: "var(--selection)" },
  ".cm-lintRange-error": {
    background: "none",
    padding: "0",
    textDecoration: "underline wavy var(--error) 1px",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
  ".cm-tooltip": {
    maxWidth: "min(30rem, 90vw)",
    border: "1px solid var(--rule-strong)",
    borderRadius: "6px",
    background: "var(--paper)",
    color: "var(--ink)",
    boxShadow: "var(--shadow)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--accent)",
    color: "var(--paper)",
  },
  ".cm-diagnostic-error": { borderLeft: "none", padding: "0.4rem 0.7rem" },
});
