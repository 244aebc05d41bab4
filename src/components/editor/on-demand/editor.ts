import { isolateHistory, undo } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { lineNumbers } from "@codemirror/view";
import { EditorView, minimalSetup } from "codemirror";
import type { ErrorEntry } from "../../../runner/transcript.ts";
import { unwrapPasted } from "../../../runner/pasted/unwrap-pasted.ts";
import type { Html } from "../../common/views/html.ts";
import { completions } from "./completions.ts";
import { diagnosticsFor } from "./diagnostics.ts";
import { findOnDemand } from "./find.ts";
import { hangingLines } from "./hanging-lines.ts";
import { help } from "./help.ts";
import { decimalJavaScript } from "./language.ts";
import { unwrapOnPaste } from "./paste.ts";
import { resultWidgets, setResults } from "./result-widgets.ts";
import { valuesInOrder } from "./right-to-left.ts";
import { setHoldsTab, tabKey } from "./tab-key.ts";
import { changeBetween } from "./text-change.ts";
import { theme } from "./theme.ts";

const common = (label: string): Extension => [
  minimalSetup,
  decimalJavaScript,
  theme,
  lineNumbers(),
  hangingLines,
  valuesInOrder,
  findOnDemand,
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
];

function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: changeBetween(view.state.doc.toString(), text),
    annotations: isolateHistory.of("full"),
  });
}

/** The CodeMirror editor of one example. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  #source: string;
  #isRewinding = false;

  constructor(source: string, onEdit: (source: string) => void) {
    this.#source = source;
    this.#extensions = [
      common("Code"),
      resultWidgets,
      completions,
      tabKey,
      help,
      indentOnInput(),
      bracketMatching(),
      unwrapOnPaste,
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged || this.#isRewinding) return;
        const text = state.doc.toString();
        if (text !== this.#source) onEdit((this.#source = text));
      }),
    ];
    this.#view = new EditorView({ doc: source, extensions: this.#extensions });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get source(): string {
    return this.#source;
  }

  /** Replaces the text as one step that the reader can undo. */
  setSource(source: string): void {
    if (source === this.#source) return;
    this.#source = source;
    replaceText(this.#view, source);
    this.showResults(new Map(), []);
  }

  /** Undoes steps until the text is `source` again, so that the next undo goes further back. */
  rewindTo(source: string): void {
    this.#isRewinding = true;
    while (this.#source !== source && undo(this.#view)) {
      this.#source = this.#view.state.doc.toString();
    }
    this.#isRewinding = false;
    this.setSource(source);
  }

  /** Takes over what was typed before the editor had loaded, as if it had been typed here. */
  takeTyped(source: string): void {
    this.setSource(unwrapPasted(source).code);
  }

  /** Takes another program, with no way to undo into the last one. */
  restart(source: string): void {
    this.#source = source;
    this.#view.setState(EditorState.create({ doc: source, extensions: this.#extensions }));
  }

  focus(anchor: number, head: number, holdsTab: boolean): void {
    const clamp = (offset: number): number => Math.min(offset, this.#view.state.doc.length);
    this.#view.dispatch({
      selection: { anchor: clamp(anchor), head: clamp(head) },
      effects: setHoldsTab.of(holdsTab),
    });
    this.#view.focus();
  }

  /** Takes the focus back, with the caret where it was. */
  resume(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }

  showResults(results: ReadonlyMap<number, Html>, errors: readonly ErrorEntry[]): void {
    const { state } = this.#view;
    this.#view.dispatch(setDiagnostics(state, diagnosticsFor(errors, state)), {
      effects: setResults.of(results),
    });
  }
}

/** Makes an unseen editor in `container` and edits in it. A page's first editor takes several times as long. */
export async function rehearse(
  container: Element,
  source: string,
  results: ReadonlyMap<number, Html>,
): Promise<void> {
  const editor = new Editor(source, () => {});
  const stage = container.appendChild(document.createElement("div"));
  stage.style.cssText = "position: absolute; inset: 0; visibility: hidden; overflow: hidden";
  stage.append(editor.element);
  editor.showResults(results, []);
  await new Promise(requestAnimationFrame);
  editor.setSource("");
  await new Promise(requestAnimationFrame);
  editor.destroy();
  stage.remove();
}

/** The compiled JavaScript, to read only. */
export class CompiledPane {
  readonly #view = new EditorView({
    extensions: [common("Compiled JavaScript"), EditorState.readOnly.of(true)],
  });

  get element(): HTMLElement {
    return this.#view.dom;
  }

  show(code: string): void {
    replaceText(this.#view, code);
  }
}
