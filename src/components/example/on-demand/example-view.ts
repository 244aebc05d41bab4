import { LONG_RUN_SECONDS } from "../../../runner/limits.ts";
import { transcriptLines } from "../../../runner/transcript-text.ts";
import { entryText } from "../../../runner/transcript.ts";
import type { Run } from "../../../formats/example/published.ts";
import { announce } from "../../common/every-page/announce.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml } from "../../common/views/html.ts";
import { compareView } from "../views/compare.ts";
import { consoleView } from "../views/console.ts";
import { sharedConsoleView } from "../views/shared-results.ts";
import { standingView } from "../views/standing.ts";
import type { CodeView } from "./code-view.ts";
import type { ExampleElement } from "./example-element.ts";
import type { Session } from "./session.ts";
import {
  choiceShown,
  hasOtherResults,
  isEdited,
  isSameState,
  runShown,
  uncheckedResults,
  type Notice,
  type SessionState,
} from "./state.ts";
import type { TracePanel } from "./trace/trace-panel.ts";

/** A screen reader hears of new results once the typing pauses. */
const ANNOUNCE_DELAY_MS = 900;
const MOST_ENTRIES_HEARD = 50;
/** Escaping all of a long text would cost more than drawing it, and only its start is spoken. */
const LONGEST_HEARD = 2000;

/** Draws all of a session's state but its code: the output, the notice and the controls. */
export class ExampleView {
  readonly #root: ExampleElement;
  readonly #session: Session;
  readonly #code: CodeView;
  #tracePanel: TracePanel | undefined;
  #announced: Run;
  #announcement: ReturnType<typeof setTimeout> | undefined;
  // Drawing either of these again would close an opened note, or drop the keyboard's focus.
  #standings: string | undefined;
  #notice: string | undefined;

  constructor(
    root: ExampleElement,
    session: Session,
    code: CodeView,
    noticeOf: (state: SessionState) => Notice | undefined,
  ) {
    this.#root = root;
    this.#session = session;
    this.#code = code;
    this.#announced = runShown(session.snapshot);
    session.subscribe((state, before, event) => {
      const hadFocus = root.contains(document.activeElement);
      code.show(state, before, event);
      this.#showControls(state);
      const wasLong = isLongRun(before);
      if (isLongRun(state)) this.#showLongRun(wasLong);
      else if (hasOtherResults(state, before) || wasLong) this.#showRun(state);
      this.#showNotice(noticeOf(state));
      root.dataset.state =
        state.phase === "running" || state.phase === "done" ? state.phase : "static";
      // The keyboard may have been on a control among the old results.
      if (hadFocus && document.activeElement === document.body) this.#focusControls();
    });
  }

  async toggleTrace(index: number): Promise<void> {
    const { TracePanel } = await import("./trace/trace-panel.ts");
    (this.#tracePanel ??= new TracePanel(this.#root)).toggle(
      index,
      runShown(this.#session.snapshot),
    );
  }

  #showControls(state: SessionState): void {
    const { model, compare } = choiceShown(state);
    const canUndo = state.undo.length > 0;
    const canReset = !isSameState(state.current, state.baseline);
    this.#root.toggleAttribute("data-edited", isEdited(state));
    find<HTMLSelectElement>(this.#root, ".example-bar select").value = model;
    find(this.#root, "[data-action=compare]").ariaPressed = String(compare);
    const changes = find(this.#root, ".changes");
    const undo = find(changes, "[data-action=undo]");
    const focused = document.activeElement;
    undo.hidden = !canUndo;
    changes.classList.toggle("changed", canReset);
    // A button that vanishes must not take the keyboard's focus with it.
    const staysVisible = focused === undo ? canUndo : canReset;
    if (staysVisible || !changes.contains(focused)) return;
    if (canUndo) undo.focus({ preventScroll: true });
    else if (focused !== undo || !this.#code.resume()) this.#focusControls();
  }

  #showRun(state: SessionState): void {
    const run = runShown(state);
    const shared = uncheckedResults(state);
    setHtml(
      find(this.#root, ".example-console"),
      shared ? sharedConsoleView(shared) : consoleView(run),
    );
    // Through a syntax error the table and the standings stay, so that typing moves nothing.
    const table = find(this.#root, ".example-compare");
    table.classList.toggle("stale", !run.program);
    if (run.program || !run.compare) setHtml(table, compareView(run));
    if (run.program || !state.shown) {
      const standings = state.shown ? standingView(run) : html``;
      if (String(standings) !== this.#standings) setHtml(find(this.#root, ".standings"), standings);
      this.#standings = String(standings);
    }
    this.#tracePanel?.show(run);

    clearTimeout(this.#announcement);
    this.#announcement = setTimeout(() => this.#announceChanges(run), ANNOUNCE_DELAY_MS);
  }

  /** Takes the place of the time limit's message and its button. */
  #showLongRun(isShown: boolean): void {
    if (isShown) return;
    const message = `Running, for up to ${LONG_RUN_SECONDS} s. An edit stops it.`;
    setHtml(find(this.#root, ".example-console"), html`<div>${message}</div>`);
    this.#focusControls();
    announce(message);
  }

  #showNotice(notice: Notice | undefined): void {
    const text = notice?.text ?? "";
    if (text !== this.#notice) this.#root.showNotice(notice);
    this.#notice = text;
  }

  /** Gives the keyboard a place to stay, when the control that it is on goes away. */
  #focusControls(): void {
    find(this.#root, ".example-bar select").focus({ preventScroll: true });
  }

  #announceChanges(run: Run): void {
    const heard = new Set(spokenLines(this.#announced));
    const news = spokenLines(run).filter((line) => !heard.has(line));
    this.#announced = run;
    if (news.length === 0) return;
    const more = news.length > 3 ? `, and ${news.length - 3} more` : "";
    announce(
      news
        .slice(0, 3)
        .map((line) => line.slice(0, 160))
        .join(". ") + more,
    );
  }
}

function isLongRun({ phase, seconds }: SessionState): boolean {
  return phase === "running" && seconds !== undefined;
}

function spokenLines({ program, results: { transcript } }: Run): string[] {
  const entries = transcript.entries.slice(0, MOST_ENTRIES_HEARD);
  if (!program) return entries.map(entryText);
  const verdict = transcript.report?.lines.slice(0, 1) ?? [];
  return [...verdict, ...transcriptLines(program, { ...transcript, entries }, LONGEST_HEARD)];
}
