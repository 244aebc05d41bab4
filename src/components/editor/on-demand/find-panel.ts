import {
  closeSearchPanel,
  findNext,
  findPrevious,
  openSearchPanel,
  search,
  SearchQuery,
  setSearchQuery,
} from "@codemirror/search";
import { Facet, Prec, StateEffect, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { typedText } from "../../common/on-demand/typed-text.ts";

const FIELD = {
  minHeight: "1.75rem",
  margin: "0.15rem 0.3rem 0.15rem 0",
  padding: "0 0.5rem",
  border: "1px solid var(--rule-strong)",
  borderRadius: "5px",
  background: "var(--paper)",
  color: "var(--ink)",
};

const theme = EditorView.theme({
  "& .cm-panels.cm-panels-top": {
    // In a page it stays below the site's header, as a long example scrolls by.
    top: "var(--header-height) !important",
    zIndex: "2",
    borderBottom: "1px solid var(--rule)",
    borderRadius: "var(--radius) var(--radius) 0 0",
    background: "var(--paper)",
    color: "var(--ink-soft)",
  },
  "& .cm-panel.cm-search": {
    padding: "0.3rem 2rem 0.3rem var(--code-padding)",
    font: "var(--text-tiny) / 1.75rem var(--sans)",
    "& label": { display: "inline-block", fontSize: "inherit" },
    "& input[type=checkbox]": { accentColor: "var(--accent)", verticalAlign: "middle" },
    "& .cm-textfield": { ...FIELD, width: "min(14rem, 100%)", font: "1rem var(--mono)" },
    "& .cm-button": { ...FIELD, font: "inherit", cursor: "pointer" },
    // The editor has one selection, so it cannot select all matches.
    "& [name=select]": { display: "none" },
    "& [name=close]": { top: "0.4rem", width: "1.75rem", color: "inherit", fontSize: "1.1rem" },
  },
  "& .cm-searchMatch": { background: "var(--mark)" },
  "& .cm-searchMatch-selected": { outline: "1px solid var(--ink)" },
  "@media print": { ".cm-panels": { display: "none" } },
});

const isInstalled = Facet.define<true>();
const scope = "editor search-panel";

const finding: Extension = [
  isInstalled.of(true),
  search({
    top: true,
    scrollToMatch: (range) => EditorView.scrollIntoView(range, { y: "center" }),
  }),
  theme,
  Prec.high(
    keymap.of([
      { key: "F3", run: findNext, shift: findPrevious, scope, preventDefault: true },
      { key: "Mod-g", run: findNext, shift: findPrevious, scope, preventDefault: true },
    ]),
  ),
  keymap.of([{ key: "Escape", run: closeSearchPanel, scope }]),
];

/** Opens the panel, with the keys that the reader pressed while it loaded. */
export function openFindPanel(view: EditorView, keys: readonly string[]): void {
  if (view.state.facet(isInstalled).length === 0) {
    view.dispatch({ effects: StateEffect.appendConfig.of(finding) });
  }
  openSearchPanel(view);
  const typed = typedText(keys);
  if (!typed) return;
  view.dispatch({ effects: setSearchQuery.of(new SearchQuery({ search: typed })) });
  if (keys.at(-1) === "Enter") findNext(view);
}
