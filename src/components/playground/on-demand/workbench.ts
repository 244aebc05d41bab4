import type { PublishedExample } from "../../../formats/example/published.ts";
import type { TabProgram } from "../../../formats/stored/saved-program.ts";
import { exceedsSourceLimit, SOURCE_LIMIT_MESSAGE } from "../../../runner/limits.ts";
import { copyText } from "../../common/every-page/clipboard.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml } from "../../common/views/html.ts";
import { siteUrl } from "../../common/views/site-url.ts";
import type { LiveExample } from "../../example/every-page/live-example.ts";
import { offerEmbed } from "../../example/on-demand/embed-offer.ts";
import { sandbox } from "../../example/on-demand/execute.ts";
import { fetchExample } from "../../example/on-demand/fetch-examples.ts";
import { SessionController } from "../../example/on-demand/session-controller.ts";
import { sharedUrl } from "../../example/on-demand/shared-url.ts";
import type { SessionState } from "../../example/on-demand/state.ts";
import { MORE_EXAMPLES } from "../views/starter-groups.ts";
import { BROWSER } from "./browser-world.ts";
import { DomPane } from "./dom-pane.ts";
import { showExamplesDialog } from "./examples-dialog.ts";
import { noticeView } from "./notice.ts";
import { addPaneDividers } from "./pane-dividers.ts";
import { showProgramsDialog } from "./programs-dialog.ts";
import { loadStarter } from "./starters.ts";
import { Tab } from "./tab.ts";
import { showView, viewAfter, withPane } from "./view-controls.ts";

/** Opens what the address names, or else the tab's own program. */
export async function startPlayground(
  root: HTMLElement,
  example: LiveExample,
): Promise<SessionController> {
  sandbox.warm();
  const published = await fetchExample(example.page, example.id);
  const { controller, tab } = new Workbench(root, example, published);
  await tab.followAddress();
  find<HTMLFieldSetElement>(root, ".playground-bar").disabled = false;
  return controller;
}

/** Joins a tab to the playground's bar, notice and panes. */
class Workbench {
  readonly tab: Tab;
  controller!: SessionController;
  readonly #root: HTMLElement;
  readonly #example: LiveExample;
  readonly #domPane: DomPane;
  readonly #notice: HTMLElement;
  readonly #starters: HTMLSelectElement;
  readonly #siteTitle = document.title;

  constructor(root: HTMLElement, example: LiveExample, published: PublishedExample) {
    this.#root = root;
    this.#example = example;
    this.#notice = find(root, ".playground-notice");
    const tab: Tab = (this.tab = new Tab(BROWSER, (keep) => {
      this.controller = new SessionController(example, published, {
        keep,
        save: () => void tab.saveInAddress(),
        draw: (program, context) => this.#domPane.run(program, context),
      });
      return this.controller.session;
    }));
    this.#domPane = new DomPane(find(root, ".example-dom"), {
      reveal: () => tab.reveal(withPane(tab.shown.state, "dom")),
      rerun: () => tab.session.run(),
    });
    tab.session.subscribe((state, before) => this.#show(state, before));
    addEventListener("popstate", () => example.attempt(() => tab.followAddress()));
    addEventListener("storage", () => tab.noteStorage());

    this.#starters = find<HTMLSelectElement>(root, ".starters");
    this.#starters.addEventListener("change", () => {
      const address = this.#starters.value;
      if (address === MORE_EXAMPLES) example.attempt(() => this.#showExamples());
      else if (address) this.#startFrom(address);
    });
    addPaneDividers(root);
    for (const part of [find(root, ".playground-bar"), this.#notice]) {
      part.addEventListener("click", ({ target }) => {
        const button = (target as Element).closest("button");
        if (button) this.#obey(button);
      });
    }
  }

  #obey(button: HTMLButtonElement): void {
    const { tab } = this;
    // A button of the notice is about to vanish, and must not take the keyboard's focus with it.
    if (this.#notice.contains(button)) this.#notice.focus({ preventScroll: true });
    const view = viewAfter(tab.shown.state, button);
    if (view) {
      tab.arrange(view);
      if (view.panes.includes("compiled"))
        this.#example.attempt(() => this.controller.showCompiled());
    }
    switch (button.dataset.command) {
      case "new":
        tab.openNew({ source: "", ...withPane(tab.shown.state, "editor") });
        return this.#root.querySelector<HTMLElement>(".example-code .cm-content")?.focus();
      case "programs":
        return showProgramsDialog(this.#root, tab);
      case "check":
        return this.#example.attempt(() => this.controller.check(button));
      case "back":
        return tab.returnTo(button.value || undefined);
      case "keep":
        return tab.makeOwn();
      case "share":
        return void this.#share(button);
    }
  }

  async #showExamples(): Promise<void> {
    this.#starters.value = "";
    await showExamplesDialog(this.#root, (address) => this.#startFrom(address));
  }

  #startFrom(address: string): void {
    const chosen = this.#starters.value;
    this.#example.attempt(async () => {
      const starter = await loadStarter(address);
      // The arrow keys may have moved on through the list.
      if (chosen === this.#starters.value) this.tab.openStarter(starter);
    });
  }

  async #share(button: HTMLElement): Promise<void> {
    const { session, shown } = this.tab;
    if (exceedsSourceLimit(session.state.source)) return this.tab.say(SOURCE_LIMIT_MESSAGE);
    await copyText(
      button,
      sharedUrl(session, location.origin + siteUrl("/playground/"), shown.state),
    );
    offerEmbed(session);
  }

  #show({ place, isSaved, edition }: SessionState, before: SessionState): void {
    if (!place) return;
    if (edition !== before.edition) {
      if (!place.isStarter) this.#starters.value = "";
      this.#domPane.mayRun = mayDrawUnasked(place);
    }
    if (place === before.place && isSaved === before.isSaved) return;
    showView(this.#root, place.state);
    document.title = place.title ? `${place.title} · ${this.#siteTitle}` : this.#siteTitle;
    const said = ({ place, isSaved }: Pick<SessionState, "place" | "isSaved">): string =>
      JSON.stringify([place?.program, place?.isInAddress, place?.news, isSaved]);
    // A screen reader would hear it again at every key.
    if (said({ place, isSaved }) === said(before)) return;
    setHtml(this.#notice, html`${noticeView(place, { isSaved, hasOwnWork: this.tab.hasOwnWork })}`);
  }
}

/** The reader's own program waits for a click too, if it draws: it may be what made them reload. */
function mayDrawUnasked({ isStarter, link, state }: TabProgram): boolean {
  return isStarter || (!link && !/\b(document|window)\b/.test(state.source));
}
