import type { Verdict } from "../../../formats/citation/verdict.ts";
import { addStyles } from "../../common/on-demand/add-styles.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml, type HtmlPart } from "../../common/views/html.ts";
import {
  OTHER_RESULTS,
  PROBLEMS,
  shownNote,
  type Problem,
  type Shown,
} from "../views/shown-note.ts";
import { CHANGED, citedWordingView, verdictView } from "../views/verdict-view.ts";
import styles from "./cited-note.css?inline";

/** What has become of a place's examples and controls. */
export interface Standing {
  readonly shown: Shown;
  readonly problem: Problem | undefined;
  readonly results: "pending" | "same" | "other";
}

/** The note beside what a link cites: the verdict, and the cited wording if that has changed. */
export class CitedNote {
  readonly element = document.createElement("div");
  readonly #verdict: Verdict;
  readonly #source: HtmlPart;
  #drawn = "";

  constructor(verdict: Verdict, source: HtmlPart) {
    this.#verdict = verdict;
    this.#source = source;
    this.element.className = "cited";
    this.element.role = "note";
    setHtml(this.element, html`<div class="cited-verdict"></div>${citedWordingView(verdict)}`);
    addStyles(styles);
    this.update();
  }

  get summary(): string {
    return find(this.element, ".cited-verdict").textContent;
  }

  update(standing?: Standing): void {
    const [kind, message] = this.#message(standing);
    const content = html`${message}${standing && shownNote(standing.shown)}`;
    this.element.dataset.change = kind;
    // Drawing the same again would take the focus from a button.
    if (this.#drawn !== String(content)) setHtml(find(this.element, ".cited-verdict"), content);
    this.#drawn = String(content);
  }

  /** In long wording, the first difference may lie below the fold. */
  showFirstDifference(): void {
    const lines = this.element.querySelector(".cited-lines");
    const first = lines?.querySelector<HTMLElement>("[data-side=cited], [data-side=today]");
    if (lines && first) lines.scrollTop = first.offsetTop - lines.clientHeight / 4;
  }

  #message(standing: Standing | undefined): [kind: string, message: HtmlPart] {
    const { kind } = this.#verdict;
    const verdict = verdictView(this.#verdict, this.#source);
    if (standing?.problem) {
      return ["changed", [PROBLEMS[standing.problem], kind === "changed" && [" ", verdict]]];
    }
    if (standing?.results === "other") {
      return ["changed", [kind === "changed" ? verdict : CHANGED, " ", OTHER_RESULTS]];
    }
    if (!standing || kind !== "unchanged") return [kind, verdict];
    // "Unchanged" must stand above nothing but what was cited.
    if (!standing.shown.isAsCited) return ["unknown", undefined];
    return standing.results === "pending"
      ? ["unknown", "Running this, to compare its results with the cited ones…"]
      : [kind, verdict];
  }
}
