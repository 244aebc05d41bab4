import type { ExampleState, Run } from "../../../formats/example/published.ts";
import { inserted } from "../../../runner/check/report/insertion.ts";
import { announce } from "../../common/every-page/announce.ts";
import { addStyles } from "../../common/on-demand/add-styles.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml } from "../../common/views/html.ts";
import styles from "../check.css?inline";
import { asksForCheck, isPasted, withCheck } from "../views/directive.ts";
import { markedSpans, reportView } from "../views/report.ts";

interface Snapshot {
  readonly current: ExampleState;
  readonly shown: Run | undefined;
  readonly phase: string;
  readonly turn: number;
  readonly hasOwnText: boolean;
}

/** What the panel needs of an example's session. */
interface Host {
  readonly published: { readonly program: { readonly source: string } };
  readonly snapshot: Snapshot;
  subscribe(
    listener: (state: Snapshot, before: Snapshot, event: { type: string }) => void,
  ): unknown;
  change(change: { type: "rewrote"; edit: Partial<ExampleState> }): void;
}

const CHECK_IS_OFF = html`<p class="offers">The number check is off. <button type="button" class="control" data-action="check">Check this code</button></p>`;

addStyles(styles);

/** Keeps an example's report, and the marks in its code, in step with its runs. */
export class CheckPanel {
  readonly #host: Host;
  readonly #code: HTMLElement;
  readonly #panel: HTMLElement;
  /** The page put this example here for checking, so code that is pasted over it is checked too. */
  readonly #isForChecking: boolean;
  /** The code that the buttons on the screen would add to. */
  #source: string;
  #drawn: string | undefined;
  /** The reader pressed a button, and should hear and see what came of it. */
  #isAwaited = false;

  constructor(root: HTMLElement, host: Host) {
    this.#host = host;
    this.#code = find(root, ".example-code");
    this.#panel = root.querySelector(".example-check") ?? createPanel(root);
    this.#source = host.published.program.source;
    this.#isForChecking = asksForCheck(this.#source);
    const { snapshot } = host;
    this.#show(snapshot.shown);
    if (snapshot.hasOwnText) this.#keepChecking(this.#source, snapshot.current.source);

    host.subscribe((state, before, { type }) => {
      if (state.turn !== before.turn || state.phase !== "running") this.#progress?.remove();
      if (state.shown !== before.shown) this.#show(state.shown);
      if (type === "typed") this.#keepChecking(before.current.source, state.current.source);
    });
    new MutationObserver(() => this.#mark(host.snapshot.shown)).observe(this.#code, {
      childList: true,
    });
  }

  get #progress(): HTMLElement | null {
    return this.#panel.querySelector(".progress");
  }

  /** Adds what a button offers to the program. A button that offers nothing turns the check on. */
  act({ dataset: { insert } }: HTMLElement): void {
    const { source } = this.#host.snapshot.current;
    if (insert && source !== this.#source) return;
    const edit = {
      source: insert ? inserted(source, JSON.parse(insert)) : withCheck(source),
      compare: false,
    };
    this.#isAwaited = true;
    this.#host.change({ type: "rewrote", edit });
  }

  showProgress(text: string, share: number): void {
    const progress =
      this.#progress ??
      this.#panel.insertBefore(document.createElement("label"), this.#panel.firstChild);
    progress.className = "progress";
    setHtml(progress, html`<progress value="${share}"></progress>${text}`);
  }

  #keepChecking(before: string, source: string): void {
    if (!this.#isForChecking || asksForCheck(source) || !isPasted(before, source)) return;
    // The editor is still in the middle of its own update.
    queueMicrotask(() => {
      const edit = { source: withCheck(this.#host.snapshot.current.source) };
      this.#host.change({ type: "rewrote", edit });
    });
  }

  #show(run: Run | undefined): void {
    // Through a syntax error the report stays, so that typing moves nothing.
    const isBroken = run !== undefined && !run.program;
    this.#panel.classList.toggle("stale", isBroken);
    this.#panel.inert = isBroken;
    this.#mark(run);
    if (isBroken) return;

    const view = html`${run && (reportView(run) ?? (this.#isForChecking && CHECK_IS_OFF))}`;
    const hadFocus = this.#panel.contains(document.activeElement);
    // Drawing the page's own report again would take away what the reader has selected in it.
    const isDrawn =
      this.#drawn === undefined
        ? run?.source === this.#source && this.#isForChecking
        : this.#drawn === String(view);
    if (!isDrawn) setHtml(this.#panel, view);
    this.#drawn = String(view);
    this.#source = run?.source ?? "";
    if (!hadFocus && !this.#isAwaited) return;
    this.#isAwaited = false;
    this.#panel.focus({ preventScroll: true });
    this.#panel.firstElementChild?.scrollIntoView({ block: "nearest" });
    announce(run?.results.transcript.report?.lines[0] ?? "");
  }

  #mark(run: Run | undefined): void {
    const editor = this.#code.querySelector<HTMLElement>(":scope > .cm-editor");
    if (!editor || !run) return;
    import("./editor-marks.ts").then(
      ({ markInEditor }) => markInEditor(editor, run.source, markedSpans(run)),
      // The report names each line as well.
      () => {},
    );
  }
}

function createPanel(root: HTMLElement): HTMLElement {
  const panel = Object.assign(document.createElement("div"), {
    ...{ className: "example-check", role: "group", ariaLabel: "Number check", tabIndex: -1 },
  });
  find(root, ".example-console").after(panel);
  return panel;
}
