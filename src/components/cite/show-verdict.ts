// Loaded by a link that has `?cite=`: says beside the cited place whether it has changed.
import { announce } from "../announce.ts";
import { loadEdit } from "../example/saved-edits.ts";
import { html, setHtml } from "../html.ts";
import type { LiveExample } from "../example/live-example.ts";
import { addStyles } from "./add-styles.ts";
import { readCited, type Cited } from "./citation-link.ts";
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

async function showVerdict(parameter: string): Promise<void> {
  const cited = readCited(parameter);
  const element = elementAt(cited?.id ?? location.hash.slice(1));
  if (!element) return;
  const { kind, message } = await judge(cited);
  const showsEdit = element.matches("live-example") && loadEdit((element as LiveExample).address);

  const note = document.createElement("div");
  note.className = "cited";
  note.role = "note";
  note.dataset.verdict = kind;
  setHtml(
    note,
    html`${message}${!!showsEdit && " You are seeing your own edit: Reset shows the published example."}`,
  );
  addStyles(styles);
  if (element.matches("live-example, live-figure")) element.prepend(note);
  else (element.closest(".heading") ?? element).after(note);
  announce(note.textContent);
}

const parameter = new URLSearchParams(location.search).get("cite");
if (parameter !== null) void showVerdict(parameter);
