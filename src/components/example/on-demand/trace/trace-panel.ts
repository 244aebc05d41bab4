import type { Run } from "../../../../formats/example/published.ts";
import { runsSteps } from "../../../../runtime/models/registry.ts";
import { addStyles } from "../../../common/on-demand/add-styles.ts";
import { find } from "../../../common/views/dom.ts";
import { setHtml } from "../../../common/views/html.ts";
import { tracedEntries } from "../../views/trace-button.ts";
import { traceView } from "./trace-view.ts";
import styles from "./trace.css?inline";

addStyles(styles);

/** Shows one trace below an example's code, and keeps it in step with later runs. */
export class TracePanel {
  readonly #root: HTMLElement;
  readonly #panel = document.createElement("section");
  /** Which of the traced entries is open. */
  #index: number | undefined;
  #markup = "";

  constructor(root: HTMLElement) {
    this.#root = root;
    this.#panel.className = "example-trace";
    this.#panel.tabIndex = -1;
    this.#panel.addEventListener("click", ({ target }) => {
      if ((target as Element).closest("[data-close]")) this.#close();
    });
    this.#panel.addEventListener("keydown", ({ key }) => key === "Escape" && this.#close());
  }

  toggle(index: number, run: Run): void {
    if (index === this.#index) return this.#close();
    this.#index = index;
    this.#panel.ariaLabel = `Trace: ${this.#root.id}`;
    find(this.#root, ".example-panes").after(this.#panel);
    this.show(run);
    this.#panel.scrollTop = 0;
    this.#panel.focus({ preventScroll: true });
    this.#panel.querySelector(".slips, details, p.omitted")?.scrollIntoView({ block: "nearest" });
  }

  show(run: Run): void {
    if (this.#index === undefined) return;
    const models = [run, ...(run.results.comparison ?? [])].map(({ model }) => model);
    if (run.program && !models.some(runsSteps)) return this.#close();
    const entry = tracedEntries(run)[this.#index];
    // Half-typed code may leave no trace. The old one then fades and stays, so that nothing moves.
    this.#panel.classList.toggle("stale", !entry);
    if (!entry) return;
    const view = traceView(entry, run);
    // Drawing the same again would fold what the reader has unfolded.
    if (String(view) !== this.#markup) setHtml(this.#panel, view);
    this.#markup = String(view);
    this.#markButtons();
  }

  #close(): void {
    const button = this.#root.querySelector<HTMLElement>(`[data-trace="${this.#index}"]`);
    if (this.#panel.contains(document.activeElement)) button?.focus();
    this.#index = undefined;
    this.#panel.remove();
    this.#markButtons();
  }

  #markButtons(): void {
    for (const button of this.#root.querySelectorAll<HTMLElement>("[data-trace]")) {
      button.ariaExpanded = String(Number(button.dataset.trace) === this.#index);
    }
  }
}
