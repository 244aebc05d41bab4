// Loaded by a link that has `?cite=`: says beside the cited place whether it has changed.
import { announce } from "../announce.ts";
import { find } from "../dom.ts";
import { setInputs } from "../figures/inputs.ts";
import { html, setHtml } from "../html.ts";
import { addStyles } from "./add-styles.ts";
import { readCited, readCitedInputs, type Cited } from "./citation-link.ts";
import { fetchRecord } from "./fetch-record.ts";
import styles from "./verdict.css?inline";
import { unknownVerdict, verdictOn, type Verdict } from "./verdict.ts";

async function judge(cited: Cited | undefined): Promise<Verdict> {
  if (!cited) return unknownVerdict("This link’s fingerprint is damaged");
  const record = await fetchRecord().catch(() => undefined);
  return record ? verdictOn(cited, record) : unknownVerdict("Part of the site failed to load");
}

/** The heading, example, figure or pointer that an id leads to, or else the page's title. */
function elementAt(id: string): HTMLElement | null {
  const element = document.getElementById(id);
  if (!element?.closest("article")) return document.getElementById("top");
  return element.dataset.renamed ? element.parentElement : element;
}

/** The browser holds what is on the screen still, which would push the note under the header. */
function prependInSight(element: HTMLElement, note: HTMLElement): void {
  const { top } = element.getBoundingClientRect();
  element.prepend(note);
  if (top >= 0) scrollBy(0, element.getBoundingClientRect().top - top);
}

async function showVerdict(parameter: string): Promise<void> {
  const cited = readCited(parameter);
  const element = elementAt(cited?.id ?? location.hash.slice(1));
  if (!element) return;
  const inputs = element.matches("live-figure") ? readCitedInputs(location.search) : [];
  if (inputs.length > 0) setInputs(find<HTMLFormElement>(element, "form"), inputs);
  const { kind, message } = await judge(cited);

  const note = document.createElement("div");
  note.className = "cited";
  note.role = "note";
  note.dataset.verdict = kind;
  setHtml(
    note,
    html`${message}${inputs.length > 0 && " The figure starts from the citation’s inputs."}`,
  );
  addStyles(styles);
  if (element.matches("live-example, live-figure")) prependInSight(element, note);
  else (element.closest(".heading") ?? element).after(note);
  announce(note.textContent);
}

const parameter = new URLSearchParams(location.search).get("cite");
if (parameter !== null) void showVerdict(parameter);
