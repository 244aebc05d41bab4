import type { Program } from "../../../runner/program.ts";
import { isMouseDown } from "../../common/every-page/mouse-button.ts";
import { find } from "../../common/views/dom.ts";
import { setHtml, type Html } from "../../common/views/html.ts";
import type { CompiledPane, Editor } from "../../editor/on-demand/editor.ts";
import { listingSource, selectedSpan, type Span } from "../views/listing.ts";
import { lineResultsView } from "../views/line-results.ts";
import { sharedLinesView } from "../views/shared-results.ts";
import { listPlainly } from "./plain-listing.ts";
import type { Session } from "./session.ts";
import {
  hasOtherResults,
  runShown,
  uncheckedResults,
  type SessionEvent,
  type SessionState,
} from "./state.ts";

let editorModule: typeof import("../../editor/on-demand/editor.ts") | undefined;
let hasMadeEditor = false;

/** Even a loaded module takes `import()` a task, in which the browser would paint the page once more. */
async function loadEditor(): Promise<NonNullable<typeof editorModule>> {
  return (editorModule ??= await import("../../editor/on-demand/editor.ts"));
}

/** Draws a session's code and the results beside it: on the static listing at first, then in an editor. */
export class CodeView {
  readonly #root: HTMLElement;
  readonly #container: HTMLElement;
  readonly #listing: HTMLElement;
  readonly #session: Session;
  #listedSource: string;
  #editor: Editor | undefined;
  #compiledPane: CompiledPane | undefined;

  constructor(root: HTMLElement, session: Session) {
    this.#root = root;
    this.#session = session;
    this.#container = find(root, ".example-code");
    this.#listing = find(this.#container, ".listing");
    this.#listedSource = listingSource(this.#listing);
  }

  get hasEditor(): boolean {
    return this.#editor !== undefined;
  }

  /** Whether the static listing shows the current code. */
  get isListed(): boolean {
    return this.#listedSource === this.#session.state.source;
  }

  get showsCompiled(): boolean {
    return this.#root.querySelector(".example-compiled")?.checkVisibility() ?? false;
  }

  get #field(): HTMLTextAreaElement | null {
    return this.#container.querySelector(".typing-field");
  }

  show(state: SessionState, before: SessionState, { type }: SessionEvent): void {
    const { source } = state.current;
    const isOtherProgram = state.edition !== before.edition;
    const isOtherText = isOtherProgram || (source !== before.current.source && type !== "typed");
    if (!this.#editor) {
      if (isOtherText) this.#list(source, type === "opened");
    } else if (isOtherProgram) this.#editor.restart(source);
    else if (type === "undid") this.#editor.rewindTo(source);
    else this.#editor.setSource(source);
    if (isOtherText || hasOtherResults(state, before)) this.#showResults(state);
  }

  /** Fetches the editor. If the reader has not asked for one by then, there is time to rehearse it. */
  async prepareEditor(): Promise<void> {
    const { rehearse } = await loadEditor();
    if (hasMadeEditor || this.#field) return;
    hasMadeEditor = true;
    const run = runShown(this.#session.snapshot);
    await rehearse(this.#container, run.source, lineResultsView(run));
  }

  /** Swaps the listing for an editor, which takes over the selection and all that was typed. */
  async openEditor(): Promise<void> {
    const { CompiledPane, Editor } = await loadEditor();
    // A drag that began in the listing would end with it.
    if (isMouseDown() && document.activeElement === this.#listing) await release();
    if (this.#editor) return;
    hasMadeEditor = true;

    const session = this.#session;
    const field = this.#field;
    const selected = this.isListed ? selectedSpan(this.#listing) : undefined;
    const hadFocus = this.#container.contains(document.activeElement);
    const onEdit = (source: string): void => session.change({ type: "typed", source });
    const editor = new Editor(field?.defaultValue ?? session.state.source, onEdit);
    if (field && field.value !== field.defaultValue) editor.takeTyped(field.value);
    this.#editor = editor;
    this.#container.replaceChildren(editor.element);
    const holdsTab = selected !== undefined || (field?.classList.contains("holds-tab") ?? false);
    if (hadFocus || selected) editor.focus(...(selected ?? spanIn(field)), holdsTab);

    const compiled = this.#root.querySelector(".example-compiled > div");
    if (compiled) {
      this.#compiledPane = new CompiledPane();
      compiled.replaceChildren(this.#compiledPane.element);
    }
    // Even if the reader has typed: the old results stay until there are new ones.
    if (field) editor.showResults(resultsBeside(session.snapshot), []);
    this.#showResults(session.snapshot);
    if (editor.source !== session.state.source) onEdit(editor.source);
  }

  /** Gives the editor the focus back, if it is there to take it. */
  resume(): boolean {
    const isVisible = this.#editor?.element.checkVisibility() ?? false;
    if (isVisible) this.#editor?.resume();
    return isVisible;
  }

  showCompiled(program: Program | undefined): void {
    // Later output of a program compiled while the pane was closed must not empty it again.
    if (program && program.readable === undefined) return;
    this.#compiledPane?.show(program?.readable ?? "");
  }

  /** Shows other code until the editor comes. */
  #list(source: string, isOpened: boolean): void {
    if (source !== this.#listedSource && listPlainly(this.#listing, source)) {
      this.#listedSource = source;
    }
    // The playground's listing is hidden and inert until it holds the reader's program.
    if (this.isListed) this.#listing.inert = false;
    const field = this.#field;
    // The reader may have begun to type in this very program before the session came.
    if (isOpened && field?.defaultValue === source) return;
    if (field && field.value !== source) field.value = field.defaultValue = source;
  }

  #showResults(state: SessionState): void {
    const run = runShown(state);
    this.showCompiled(run.program);
    if (run.source !== (this.#editor?.source ?? this.#listedSource)) return;
    const results = resultsBeside(state);
    if (this.#editor) {
      const errors = run.results.transcript.entries.filter((entry) => entry.kind === "error");
      return this.#editor.showResults(results, errors);
    }
    for (const [index, line] of this.#listing.querySelectorAll(".line").entries()) {
      line.children[1]?.remove();
      const beside = results.get(index + 1);
      if (beside) setHtml(line.appendChild(document.createElement("span")), beside);
    }
  }
}

function resultsBeside(state: SessionState): ReadonlyMap<number, Html> {
  const shared = uncheckedResults(state);
  return shared ? sharedLinesView(shared) : lineResultsView(runShown(state));
}

function spanIn(field: HTMLTextAreaElement | null): Span {
  const { selectionStart: start = 0, selectionEnd: end = 0, selectionDirection } = field ?? {};
  return selectionDirection === "backward" ? [end, start] : [start, end];
}

/** Resolves once the mouse's button is up, and the click that follows has been handled. */
function release(): Promise<void> {
  return new Promise((resolve) => {
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(type, () => setTimeout(resolve), { once: true });
    }
  });
}
