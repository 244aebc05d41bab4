import { copiedCode } from "../../../formats/example/copied-code.ts";
import type { PublishedExample } from "../../../formats/example/published.ts";
import { compiler } from "../../../runner/browser/compiler.ts";
import { withClaimsUnchecked } from "../../../runner/claims/write-claims.ts";
import type { Program } from "../../../runner/program.ts";
import type { Results } from "../../../runner/run-models.ts";
import { announce } from "../../common/every-page/announce.ts";
import { publicUrl } from "../../common/every-page/public-origin.ts";
import { isShortcut } from "../../common/every-page/shortcut.ts";
import { canStore } from "../../common/every-page/storage.ts";
import { ACTIONS } from "./actions.ts";
import { CodeView } from "./code-view.ts";
import { clock } from "./clock.ts";
import type { ExampleElement, RunContext } from "./example-element.ts";
import { ExampleView } from "./example-view.ts";
import { compileUnlessKnown, givesPublishedResults, runInSandbox, sandbox } from "./execute.ts";
import { fetchExample } from "./fetch-examples.ts";
import { inTurnOnceNear } from "./in-turn.ts";
import { checkPanel } from "./number-check.ts";
import { NOT_SAVED, noticeOf, SAVED } from "./notices.ts";
import { Session, type Keep, type Runner } from "./session.ts";
import { editOf, type SessionState } from "./state.ts";
import { neverEnded, whileMarked } from "./unfinished-runs.ts";

/** Bubbles from an example whenever its code or choices change, for code that must not load a session. */
const CHANGE_EVENT = "example-change";

/** What the playground and the embedded example do otherwise than a page's example. */
export interface Setting {
  readonly keep: Keep;
  /** Answers Ctrl+S. */
  save?(): void;
  /** Runs a program that draws, and returns nothing for the others. */
  draw?(program: Program, context: RunContext): Promise<Results> | undefined;
  /** On another site, where it stores not even the mark of an unfinished run, and says little. */
  readonly isEmbedded?: boolean;
}

/** Starts a page's example, with the reader's saved edit if there is one. */
export async function startInPage(element: ExampleElement): Promise<SessionController> {
  const published = await fetchExample(element.page, element.id);
  const keep: Keep = (state) => ({ isSaved: element.edits.save(editOf(state)) });
  const controller = new SessionController(element, published, { keep });
  const edit = element.edits.load();
  // What has been typed meanwhile is in the saved edit too, but the element hands it over as typing.
  const source = element.querySelector<HTMLTextAreaElement>(".typing-field")?.defaultValue;
  if (edit) controller.session.restore({ ...edit, source: source ?? edit.source });
  return controller;
}

/** Joins a session to the browser: its element, keys and buttons, the compiler and the sandbox. */
export class SessionController {
  readonly session: Session;
  readonly #element: ExampleElement;
  readonly #setting: Setting;
  readonly #code: CodeView;
  readonly #view: ExampleView;
  /** This browser has given the published results, so opening the editor need start no run. */
  #isConfirmed = false;

  constructor(element: ExampleElement, published: PublishedExample, setting: Setting) {
    this.#element = element;
    this.#setting = setting;
    const session: Session = (this.session = new Session(published, {
      keep: setting.keep,
      runner: this.#runner(published),
      clock,
      onFailure: (error) =>
        element.fail(error, () => {
          session.run();
          return session.settled();
        }),
    }));
    const where = { canDraw: setting.draw !== undefined, isEmbedded: setting.isEmbedded ?? false };
    this.#code = new CodeView(element, session);
    this.#view = new ExampleView(element, session, this.#code, (state) =>
      noticeOf(state, published, where),
    );
    session.subscribe((state, before) => state.turn !== before.turn && this.#prepareFor(state));
    session.subscribe(({ current }, before) => {
      if (current !== before.current)
        element.dispatchEvent(new Event(CHANGE_EVENT, { bubbles: true }));
    });
    if (published.program.features.numberCheck) element.attempt(() => checkPanel(element, session));
    // The mark may be that of another tab's run, which has now ended after all.
    addEventListener("storage", () => {
      const { phase, current } = session.snapshot;
      if (phase === "held" && !neverEnded(current.source)) session.run();
    });
    // Before the editor's own undo, which knows only the text.
    addEventListener("keydown", (event) => this.#undoByKey(event), { capture: true });
  }

  /** The code, with its current results written as claims. */
  async textWithClaims(): Promise<string> {
    const run = await this.session.settled().catch(() => undefined);
    return run ? copiedCode(run, publicUrl) : withClaimsUnchecked(this.session.state.source);
  }

  /** Loads all that an edit needs, and gives Babel a first program, which takes it the longest. */
  async warmUp(): Promise<void> {
    sandbox.warm();
    const { published, snapshot } = this.session;
    [this.#isConfirmed] = await Promise.all([
      snapshot.phase === "published" && givesPublishedResults(published),
      compiler.compile(snapshot.current.source, {}, new AbortController().signal),
      this.#code.prepareEditor(),
    ]);
  }

  /** The reader wants to edit. */
  async openEditor(): Promise<void> {
    compiler.warm();
    sandbox.warm();
    await this.#code.openEditor();
    const { phase, shown, turn } = this.session.snapshot;
    if (phase === "published" && this.#isConfirmed && shown) {
      this.session.dispatch({ type: "ran", turn, run: shown });
    } else if (["published", "waiting", "failed"].includes(phase)) this.session.run();
  }

  /** Fills a compiled pane that has just opened, and leaves the running program be. */
  async showCompiled(): Promise<void> {
    const { current, shown } = this.session.snapshot;
    const options = { readable: true, signal: new AbortController().signal };
    const { program } = await compileUnlessKnown(current.source, [shown?.program], options);
    if (current.source === this.session.state.source) this.#code.showCompiled(program);
  }

  /** Does what a button with a `data-action` stands for. */
  async act(button: HTMLElement): Promise<void> {
    const { action = "", trace } = button.dataset;
    if (action === "trace") return this.#view.toggleTrace(Number(trace));
    if (action === "check") return this.check(button);
    await ACTIONS[action]?.(this.session, button);
  }

  /** Turns the number check on, or adds what a button of its report offers. */
  async check(button: HTMLElement): Promise<void> {
    (await checkPanel(this.#element, this.session)).act(button);
  }

  save(): void {
    if (this.#setting.save) return this.#setting.save();
    const text = this.session.snapshot.isSaved && canStore() ? SAVED : NOT_SAVED;
    this.session.dispatch({ type: "remarked", notice: { text } });
    announce(text);
  }

  #runner({ program: published, besideSteps }: PublishedExample): Runner {
    const { draw, isEmbedded } = this.#setting;
    const needsMark = (source: string): boolean => !isEmbedded && source !== published.source;
    return {
      compile: (source, known, signal) =>
        compileUnlessKnown(source, known, { readable: this.#code.showsCompiled, signal }),
      run: async (program, context) => {
        const { state, seconds, signal } = context;
        const panel = program.features.numberCheck
          ? await checkPanel(this.#element, this.session)
          : undefined;
        const onProgress = panel?.showProgress.bind(panel);
        const run = (): Promise<Results> =>
          draw?.(program, context) ??
          runInSandbox(program, { ...state, besideSteps }, { seconds, signal, onProgress });
        return needsMark(state.source) ? whileMarked(state.source, run) : run();
      },
      neverEnded: (source) => needsMark(source) && neverEnded(source),
    };
  }

  /** Loads what a new state needs: its run, once it is in view, and an editor for changed code. */
  #prepareFor({ phase, current: { source } }: SessionState): void {
    const { session } = this;
    if (phase === "waiting") inTurnOnceNear(this.#element, () => session.settled());
    const { hasEditor, isListed } = this.#code;
    const canStayListed = !this.#element.playground && source === session.published.program.source;
    if (hasEditor || (canStayListed && isListed)) return;
    if (isListed && phase === "waiting") return;
    compiler.warm();
    sandbox.warm();
    this.#element.attempt(async () => {
      // A listing can show the results, which come sooner if Babel has a slow link to itself.
      if (isListed && source !== session.published.program.source)
        await Promise.resolve().then(() => compiler.idle());
      await this.#code.openEditor();
    });
  }

  #undoByKey(event: KeyboardEvent): void {
    const canUndo = this.session.snapshot.undo.length > 0;
    if (!canUndo || !isShortcut(event, "z") || !this.#element.ownsKey(event)) return;
    if ((event.target as Element).matches("dialog *, textarea, input:not([type=checkbox])")) return;
    event.preventDefault();
    event.stopPropagation();
    this.session.change({ type: "undid" });
  }
}
