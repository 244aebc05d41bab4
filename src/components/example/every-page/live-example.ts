import { compiler } from "../../../runner/browser/compiler.ts";
import { copyText } from "../../common/every-page/clipboard.ts";
import { isShortcut } from "../../common/every-page/shortcut.ts";
import { isAllSaved } from "../../common/every-page/storage.ts";
import { reloadAdvice, showReloadBanner } from "../../common/every-page/this-build.ts";
import { find } from "../../common/views/dom.ts";
import type { ExampleElement } from "../on-demand/example-element.ts";
import type { SessionController } from "../on-demand/session-controller.ts";
import type { Session } from "../on-demand/session.ts";
import type { Notice } from "../on-demand/state.ts";
import { watchIntent } from "./intent.ts";
import type { Span } from "../views/listing.ts";
import { LOAD_FAILURE, OVERDUE, PATIENCE_MS } from "../views/load-notices.ts";
import { EditStore, type Edits } from "./saved-edits.ts";
import { onStartOfEditing } from "./start-editing.ts";
import { createTypingField } from "./typing-field.ts";

/**
 * The small part of an example that every reader downloads. It waits for an intent, then loads the
 * session, which owns the state from then on.
 */
export class LiveExample extends HTMLElement implements ExampleElement {
  /** Set by the playground, embedded or not, which starts the session in its own way. */
  playground: (() => Promise<SessionController>) | undefined;
  readonly ownEdits = new EditStore(`${this.page}#${this.id}`, this.dataset.was?.split(" "));
  /** The reader's own, unless a citation's link or the playground has put others in their place. */
  edits: Edits = this.ownEdits;
  readonly #models = find<HTMLSelectElement>(this, ".example-bar select");
  readonly #publishedModel = this.#models.value;
  #starting: Promise<SessionController> | undefined;
  #started: SessionController | undefined;
  #retry: (() => Promise<unknown>) | undefined;

  get page(): string {
    return this.dataset.page ?? "/";
  }

  connectedCallback(): void {
    const listing = find(this, ".example-code > .listing");
    find<HTMLFieldSetElement>(this, ".example-bar").disabled = false;
    listing.tabIndex = 0;
    // The playground loads everything anyway, and in its own order.
    watchIntent(this, listing, async () => this.playground ?? (await this.controller()).warmUp());
    onStartOfEditing(listing, (span) => this.#edit(listing, span));
    this.#models.addEventListener("change", () => {
      const choice = { model: this.#models.value };
      this.withSession((session) => session.change({ type: "chose", choice }));
    });
    this.addEventListener("click", ({ target }) => {
      const button = (target as Element).closest<HTMLElement>("button[data-action]");
      if (button) this.#act(button);
    });
    addEventListener("keydown", (event) => {
      if (!isShortcut(event, "s") || !this.ownsKey(event)) return;
      event.preventDefault();
      this.attempt(async () => (await this.controller()).save());
    });

    if (this.edits.load()) this.attempt(() => this.controller());
    // Or else this tab's next change would save its older text over the other tab's.
    this.ownEdits.watch(() => {
      if (this.edits !== this.ownEdits) return;
      this.withSession((session) =>
        session.dispatch({ type: "followed", edit: this.edits.load() }),
      );
    });
  }

  ownsKey({ target }: KeyboardEvent): boolean {
    return Boolean(this.playground) || this.contains(target as Node);
  }

  /** Shows what `edits` holds, and keeps changes there from now on. */
  async useEdits(edits: Edits): Promise<void> {
    this.edits = edits;
    (await this.session()).restore(edits.load());
  }

  /** The choices that its controls show. */
  get choice(): { model: string; compare: boolean } {
    const compare = find(this, "[data-action=compare]").ariaPressed === "true";
    return { model: this.#models.value, compare };
  }

  controller(): Promise<SessionController> {
    return (this.#starting ??= this.#start().catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    }));
  }

  async session(): Promise<Session> {
    return (await this.controller()).session;
  }

  /** Does something with the session. If a script fails to load, offers to try it again. */
  withSession(action: (session: Session) => unknown): void {
    this.attempt(async () => action(await this.session()));
  }

  attempt(task: () => Promise<unknown>): void {
    let isOverdue = false;
    // A script that stalls raises no error, and only a reload asks for it again.
    const timer = setTimeout(() => {
      // The session watches its own runs.
      if (this.#started?.session.isRunning) return;
      isOverdue = true;
      this.#retry = async () => (isAllSaved() ? location.reload() : task());
      this.#tell(OVERDUE);
    }, PATIENCE_MS);
    task()
      .then(
        () => isOverdue && this.#tell(),
        (error: unknown) => this.fail(error, task),
      )
      .finally(() => clearTimeout(timer));
  }

  async fail(error: unknown, retry: () => Promise<unknown>): Promise<void> {
    console.error(error);
    this.#retry = retry;
    const text = await reloadAdvice();
    if (!text) this.#tell(LOAD_FAILURE);
    // The playground's own notice may lie below the screen.
    else if (this.playground) showReloadBanner(text);
    else this.#tell({ text, offer: { label: "Reload", action: "reload" } });
  }

  showNotice({ text, offer, isWarning = false }: Partial<Notice> = {}): void {
    const notice = find(this, ".example-notice");
    notice.hidden = !text;
    notice.classList.toggle("warning", isWarning);
    notice.textContent = text ?? "";
    if (!offer) return;
    const button = notice.appendChild(document.createElement("button"));
    button.className = "control";
    button.dataset.action = offer.action;
    button.textContent = offer.label;
  }

  async #start(): Promise<SessionController> {
    const controller = await (this.playground?.() ??
      (await import("../on-demand/session-controller.ts")).startInPage(this));
    this.#started = controller;
    this.#takeTyping();
    return controller;
  }

  #tell(notice?: Notice): void {
    if (this.#started) return this.#started.session.dispatch({ type: "failed-to-load", notice });
    // The published results must not stand under another model's name.
    this.#models.value = this.#publishedModel;
    this.showNotice(notice);
  }

  #edit(listing: HTMLElement, span?: Span): void {
    // Babel is the largest download, so it starts first.
    compiler.warm();
    this.querySelector(".typing-field")?.remove();
    const { source } = this.#started?.session.state ?? this.edits.load() ?? {};
    createTypingField(listing, span, source).addEventListener("input", () => this.#takeTyping());
    this.attempt(async () => (await this.controller()).openEditor());
  }

  /** Hands the typing field's text to the session or, until there is one, stores it. */
  #takeTyping(): void {
    const source = this.querySelector<HTMLTextAreaElement>(".typing-field.typed")?.value;
    if (source === undefined) return;
    const session = this.#started?.session;
    // Until the session comes, the controls show the published choices and not the saved ones.
    if (!session) this.edits.save({ ...(this.edits.load() ?? this.choice), source });
    else if (source !== session.state.source) session.change({ type: "typed", source });
  }

  #act(button: HTMLElement): void {
    const { action } = button.dataset;
    if (action === "reload") return location.reload();
    if (action === "retry") return this.#tryAgain();
    const text = async (): Promise<string> => (await this.controller()).textWithClaims();
    this.attempt(async () =>
      action === "copy" ? copyText(button, text()) : (await this.controller()).act(button),
    );
  }

  #tryAgain(): void {
    const task = this.#retry;
    if (!task) return;
    this.#tell();
    this.attempt(() =>
      task().catch(async (error: unknown) => {
        // Some browsers remember a failed import until the page is reloaded.
        if (!isAllSaved() || !(error instanceof TypeError)) throw error;
        await fetch(location.href, { method: "HEAD", cache: "no-store" });
        location.reload();
      }),
    );
  }
}

customElements.define("live-example", LiveExample);
