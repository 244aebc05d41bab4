import { EditorView } from "@codemirror/view";
import { unwrapPasted } from "../../../runner/pasted/unwrap-pasted.ts";

/** Takes the program out of pasted Markdown or a REPL's transcript. */
export const unwrapOnPaste = EditorView.clipboardInputFilter.of((text, { doc, selection }) => {
  const { from } = selection.main;
  const isMidLine = /\S/.test(doc.sliceString(doc.lineAt(from).from, from));
  // After `a`, the text `> b` is a comparison.
  return isMidLine && /^\s*>.*$/.test(text) ? text : unwrapPasted(text).code;
});
