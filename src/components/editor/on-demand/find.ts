import type { Extension } from "@codemirror/state";
import { ViewPlugin, type EditorView } from "@codemirror/view";
import { announce } from "../../common/every-page/announce.ts";
import { isShortcut } from "../../common/every-page/shortcut.ts";

/** If the panel cannot be had, Ctrl+F is the browser's again. */
let hasFailed = false;

/** The browser's own search sees only the lines that the editor has drawn. */
function wantsPanel(view: EditorView, target: EventTarget | null): boolean {
  const { viewport, state, dom, inView } = view;
  const hidesLines = viewport.to - viewport.from < state.doc.length;
  return dom.contains(target as Node) || (target === document.body && inView && hidesLines);
}

/** Ctrl+F opens CodeMirror's search, which loads only then. */
export const findOnDemand: Extension = ViewPlugin.define((view) => {
  /** The keys pressed while it loads, which must not go into the code. */
  let typedAhead: string[] | undefined;

  async function open(): Promise<void> {
    typedAhead = [];
    try {
      (await import("./find-panel.ts")).openFindPanel(view, typedAhead);
    } catch {
      hasFailed = true;
      announce("The editor’s search failed to load. Press the keys again for the browser’s.");
    } finally {
      typedAhead = undefined;
    }
  }

  function onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, target, defaultPrevented } = event;
    if (defaultPrevented || hasFailed) return;
    if (isShortcut(event, "f") && wantsPanel(view, target)) {
      if (!typedAhead) void open();
    } else if (typedAhead && /^(.|Enter|Backspace)$/u.test(key) && !ctrlKey && !metaKey) {
      typedAhead.push(key);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  addEventListener("keydown", onKey, { capture: true });
  return { destroy: () => removeEventListener("keydown", onKey, { capture: true }) };
});
