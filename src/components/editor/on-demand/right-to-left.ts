import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from "@codemirror/view";
import { rightToLeftRanges } from "../../common/views/right-to-left.ts";

/** `null` lets the text choose its direction, as the element does. */
const isolate = Decoration.mark({ tagName: "bdi", bidiIsolate: null });

function isolatesOf({ state, viewport }: EditorView): DecorationSet {
  const text = state.sliceDoc(viewport.from, viewport.to);
  return Decoration.set(
    rightToLeftRanges(text, "code").map(([from, to]) =>
      isolate.range(viewport.from + from, viewport.from + to),
    ),
  );
}

const isolates = ViewPlugin.define((view) => ({
  marks: isolatesOf(view),
  update({ docChanged, viewportChanged }) {
    if (docChanged || viewportChanged) this.marks = isolatesOf(view);
  },
}));

const marksOf = (view: EditorView): DecorationSet =>
  view.plugin(isolates)?.marks ?? Decoration.none;

/** Keeps values in the order in which they are written, as the static listing does. */
export const valuesInOrder: Extension = [
  isolates,
  EditorView.outerDecorations.of(marksOf),
  EditorView.bidiIsolatedRanges.of(marksOf),
];
