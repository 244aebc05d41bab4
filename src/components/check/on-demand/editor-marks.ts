import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Span } from "../../../runner/check/checked-program.ts";

const mark = Decoration.mark({ class: "check-mark" });
const setMarks = StateEffect.define<readonly Span[]>();

const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(shown, { changes, effects }) {
    const spans = effects.find((effect) => effect.is(setMarks))?.value;
    return spans
      ? Decoration.set(spans.map((span: Span) => mark.range(...span)))
      : shown.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** Marks `spans` of `source` in the editor within `element`, unless that holds other text by now. */
export function markInEditor(element: HTMLElement, source: string, spans: readonly Span[]): void {
  const view = EditorView.findFromDOM(element);
  if (view?.state.doc.toString() !== source) return;
  if (!view.state.field(marks, false))
    view.dispatch({ effects: StateEffect.appendConfig.of(marks) });
  view.dispatch({ effects: setMarks.of(spans) });
}
