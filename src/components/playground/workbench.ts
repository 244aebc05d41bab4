import { exceedsSourceLimit, SOURCE_LIMIT_MESSAGE } from "../../runner/limits.ts";
import { copyText } from "../clipboard.ts";
import { find } from "../dom.ts";
import type { LiveExample } from "../example/live-example.ts";
import { exampleState, publishedRun } from "../example/published.ts";
import type { Session } from "../example/session.ts";
import { html, setHtml, type HtmlPart } from "../html.ts";
import { DomPane } from "./dom-pane.ts";
import { loadDraft, saveDraft } from "./draft.ts";
import { decodeLink, encodeLink, LinkError, playgroundUrl, type LinkState } from "./links.ts";
import { loadStarter } from "./starters.ts";
import { ViewControls } from "./view-controls.ts";

/** Safari refuses more than 100 changes of address in 10 seconds. */
const ADDRESS_DELAY_MS = 150;

/**
 * Keeps the playground's program in one of two places. The reader's draft lives in storage. A
 * program from a link or an example lives in the address, edits included, and leaves the draft be.
 */
export class Workbench {
  readonly #root: HTMLElement;
  readonly #session: Session;
  readonly #controls: ViewControls;
  readonly #domPane: DomPane;
  /** The draft, if storage would not take it. */
  #unsavedDraft: LinkState | undefined;
  #isDraft = true;
  #addressTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(root: HTMLElement, example: LiveExample, session: Session) {
    this.#root = root;
    this.#session = session;
    this.#controls = new ViewControls(root, () => {
      this.#keep();
      if (this.#controls.view.panes.includes("compiled")) session.run();
    });
    this.#domPane = new DomPane(find(root, ".example-dom"), {
      reveal: () => this.#controls.reveal("dom"),
      rerun: () => session.run(),
    });
    session.runElsewhere = (program, context) => this.#domPane.run(program, context);
    session.addEventListener("change", () => this.#keep());
    addEventListener("hashchange", () => example.attempt(() => this.#follow()));

    const starters = find<HTMLSelectElement>(root, ".starters");
    starters.addEventListener("change", () => {
      const address = starters.value;
      starters.value = "";
      if (address) example.attempt(() => this.#startFrom(address));
    });
    const share = find(root, ".share");
    share.addEventListener("click", () => {
      if (exceedsSourceLimit(session.state.source)) this.#say(SOURCE_LIMIT_MESSAGE);
      else void copyText(share, playgroundUrl(this.#state));
    });
    find(root, ".playground-notice").addEventListener("click", ({ target }) => {
      const choice = (target as Element).closest("button")?.value;
      if (choice) example.attempt(() => this.#leaveLink(choice === "keep"));
    });
  }

  /** Opens what the address names, or else the draft. */
  async start(): Promise<void> {
    const typed = this.#session.isEdited;
    if (!(await this.#openLink()) && !typed) await this.#openDraft();
    await this.#session.openEditor();
  }

  /** Read each time, since another tab may have changed it. */
  get #draft(): LinkState | undefined {
    return this.#unsavedDraft ?? loadDraft();
  }

  get #state(): LinkState {
    return { ...this.#session.state, ...this.#controls.view };
  }

  /** An ordinary anchor changes nothing; going back to the bare address returns to the draft. */
  async #follow(): Promise<void> {
    clearTimeout(this.#addressTimer);
    if ((await this.#openLink()) || location.hash) return;
    this.#say("");
    await this.#openDraft();
  }

  async #openLink(): Promise<boolean> {
    try {
      const link = await decodeLink(location.hash.slice(1));
      if (link) await this.#openBorrowed(link, { mayDraw: false });
      return link !== undefined;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.#say(html`<span data-error>${error.message}</span> Your own program is untouched.`);
      return false;
    }
  }

  async #startFrom(address: string): Promise<void> {
    const starter = await loadStarter(address);
    clearTimeout(this.#addressTimer);
    history.pushState(null, "", `#${await encodeLink(starter)}`);
    await this.#openBorrowed(starter, { mayDraw: true });
  }

  async #openBorrowed(state: LinkState, { mayDraw }: { mayDraw: boolean }): Promise<void> {
    this.#isDraft = false;
    this.#domPane.mayRun = mayDraw;
    this.#controls.show(state);
    const hasDraft = this.#draft !== undefined;
    const keep = hasDraft ? "Replace my draft with this" : "Keep as my draft";
    this.#say(
      html`This program and your edits to it live in the address. ${hasDraft && html`<button type="button" class="control" value="back">Back to my draft</button>`} <button type="button" class="control" value="keep">${keep}</button>`,
    );
    await this.#session.load(exampleState(state));
  }

  async #openDraft(): Promise<void> {
    const draft = this.#draft;
    this.#isDraft = true;
    // A draft that draws waits for a click too: it may be what made the reader reload.
    this.#domPane.mayRun = !/\b(document|window)\b/.test(draft?.source ?? "");
    if (draft) this.#controls.show(draft);
    const first = exampleState(publishedRun(this.#session.published));
    await this.#session.load(first, exampleState(draft ?? first));
  }

  async #leaveLink(keepsProgram: boolean): Promise<void> {
    clearTimeout(this.#addressTimer);
    history.pushState(null, "", location.pathname);
    this.#say("");
    this.#isDraft = true;
    if (keepsProgram) this.#keep();
    else await this.#openDraft();
  }

  #keep(): void {
    if (this.#isDraft) {
      const draft = this.#state;
      const isSaved = saveDraft(draft);
      this.#unsavedDraft = isSaved ? undefined : draft;
      if (!isSaved) this.#say("This browser is not saving your draft. Share gives a link to it.");
      return;
    }
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(async () => {
      history.replaceState(null, "", `#${await encodeLink(this.#state)}`);
    }, ADDRESS_DELAY_MS);
  }

  #say(message: HtmlPart): void {
    setHtml(find(this.#root, ".playground-notice"), message);
  }
}
