import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType, type DecorationSet } from "@codemirror/view";
import { setHtml, type Html } from "../../common/views/html.ts";

class ResultWidget extends WidgetType {
  readonly content: Html;

  constructor(content: Html) {
    super();
    this.content = content;
  }

  override eq(other: ResultWidget): boolean {
    return other.content.equals(this.content);
  }

  toDOM(): HTMLElement {
    const holder = document.createElement("span");
    setHtml(holder, this.content);
    return holder;
  }

  /** A click on a result puts the caret at the end of its line; its toggles work as usual. */
  override ignoreEvent({ target }: Event): boolean {
    return target instanceof Element && target.closest("input, label, button, summary, a") !== null;
  }
}

const LONG_SELECTION = 200;

/**
 * To type over a selection of several lines, a browser joins them by copying what remains of the
 * last, its result included, and CodeMirror would read that copy as code. So we make these edits.
 * It also takes seconds to remove a long line's tokens one by one.
 */
const keepResultsOutOfSource = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const isEdit = inputType === "insertText" || inputType.startsWith("deleteContent");
    if (!isEdit || !selectsMuch(view)) return false;
    replaceSelection(view, data ?? "");
    return true;
  },
  compositionstart(_, view) {
    if (selectsMuch(view)) replaceSelection(view, "");
  },
});

function selectsMuch({ state }: EditorView): boolean {
  const { from, to } = state.selection.main;
  return state.doc.lineAt(from).to < to || to - from > LONG_SELECTION;
}

function replaceSelection(view: EditorView, text: string): void {
  view.dispatch(view.state.replaceSelection(text), {
    userEvent: "input.type",
    scrollIntoView: true,
  });
}

export const setResults = StateEffect.define<ReadonlyMap<number, Html>>();

/** The results beside the lines. Until new ones come, each stays at the end of its line. */
export const resultWidgets = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(widgets, { effects, changes, docChanged, newDoc }) {
    const results = effects.find((effect) => effect.is(setResults))?.value;
    if (results) return widgetsFor(results, newDoc);
    if (!docChanged) return widgets;
    const moved = new Map<number, Html>();
    for (const cursor = widgets.iter(); cursor.value; cursor.next()) {
      // Leaning left keeps a result on its own line when Enter is pressed at the end of it.
      const line = newDoc.lineAt(changes.mapPos(cursor.from, -1)).number;
      moved.set(line, (cursor.value.spec.widget as ResultWidget).content);
    }
    return widgetsFor(moved, newDoc);
  },
  provide: (field) => [EditorView.decorations.from(field), keepResultsOutOfSource],
});

function widgetsFor(results: ReadonlyMap<number, Html>, doc: Text): DecorationSet {
  const ranges = [...results].map(([line, content]) =>
    Decoration.widget({ widget: new ResultWidget(content), side: 1 }).range(
      doc.line(Math.min(line, doc.lines)).to,
    ),
  );
  return Decoration.set(ranges, true);
}
