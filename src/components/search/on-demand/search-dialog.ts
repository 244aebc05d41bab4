import { askToReload } from "../../common/every-page/this-build.ts";
import { addStyles } from "../../common/on-demand/add-styles.ts";
import { typedText } from "../../common/on-demand/typed-text.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml } from "../../common/views/html.ts";
import type { Found } from "../views/pagefind.ts";
import { resultView } from "../views/result.ts";
import { findSections } from "./find-sections.ts";
import { loadIndex } from "./load-index.ts";
import styles from "./search.css?inline";

/** A search waits for this long a pause in the typing. */
const PAUSE_MS = 100;
const PAGE_SIZE = 10;
const FAILURE = "The search index failed to load. Check your connection.";

addStyles(styles);

const dialog = document.body.appendChild(document.createElement("dialog"));
dialog.className = "search";
dialog.ariaLabel = "Search";
setHtml(
  dialog,
  html`<header><input type="search" aria-label="Search this site" placeholder="Ask a question, or type a name" autocomplete="off" autocapitalize="off" enterkeyhint="go"><button type="button" class="control" data-close>Close</button></header><div class="search-results"><p role="status"></p><p role="alert"></p><ol></ol><button type="button" class="control" data-more hidden>More results</button></div>`,
);
const field = find<HTMLInputElement>(dialog, "input");
const list = find(dialog, "ol");
const more = find(dialog, "[data-more]");
const status = find(dialog, "[role=status]");
const failure = find(dialog, "[role=alert]");

let pause: ReturnType<typeof setTimeout> | undefined;
/** Only the latest search may draw. */
let searches = 0;

/** Shows the results of what the field holds, and resolves to them unless a later search has begun. */
async function search(count = PAGE_SIZE): Promise<Found[]> {
  clearTimeout(pause);
  const [query, own] = [field.value, ++searches];
  const isEmpty = query.trim() === "";
  if (!isEmpty && !list.hasChildNodes()) status.textContent = "Searching…";
  try {
    const results = await findSections(await loadIndex(), query);
    const found = await Promise.all(results.slice(0, count).map((result) => result()));
    if (own !== searches) return [];
    show(found, query, results.length);
    status.textContent = isEmpty ? "" : summaryOf(results.length, query);
    return found;
  } catch {
    if (own !== searches) return [];
    show([], query, 0);
    status.textContent = "";
    setHtml(
      failure,
      html`${FAILURE} <button type="button" class="control" data-retry>Retry</button>`,
    );
    return [];
  } finally {
    closeIfBuildIsGone();
  }
}

function summaryOf(count: number, query: string): string {
  if (count === 0) return `No results for “${query.trim()}”`;
  return count === 1 ? "1 result" : `${count} results, the best first`;
}

function show(found: readonly Found[], query: string, total: number): void {
  const hadFocus = dialog.contains(document.activeElement);
  failure.replaceChildren();
  setHtml(
    list,
    found.map((each) => resultView(each, query)),
  );
  more.hidden = found.length === total;
  if (hadFocus && !dialog.contains(document.activeElement)) field.focus();
  if (found.length <= PAGE_SIZE) find(dialog, ".search-results").scrollTop = 0;
}

function closeIfBuildIsGone(): void {
  void askToReload().then((isGone) => isGone && dialog.close());
}

/** Searches again, since the list on the screen may still be that of an earlier query. */
async function openFirstResult(): Promise<void> {
  const [first] = await search();
  if (!first || !dialog.open) return;
  dialog.close();
  location.assign(first.url);
}

async function showMore(): Promise<void> {
  const shown = list.childElementCount;
  await search(shown + PAGE_SIZE);
  list.querySelectorAll("a")[shown]?.focus();
}

function moveFocus(step: number): void {
  const stops = [field, ...list.querySelectorAll("a"), more];
  stops[Math.max(stops.indexOf(document.activeElement as HTMLElement) + step, 0)]?.focus();
}

field.addEventListener("input", () => {
  searches++;
  clearTimeout(pause);
  pause = setTimeout(() => void search(), PAUSE_MS);
});

dialog.addEventListener("click", (event) => {
  const target = event.target as Element;
  // A result on this very page loads nothing. A click on the backdrop has the dialog as its target.
  if (target === dialog || target.closest("a, [data-close]")) dialog.close();
  else if (target === more) void showMore();
  else if (target.matches("[data-retry]")) void search();
});

dialog.addEventListener("keydown", (event) => {
  const { key, target, isComposing, keyCode } = event;
  // Or else the browser would clear the field, or close the dialog in the middle of a composition.
  if (key === "Escape") event.preventDefault();
  // Safari ends a composition before its last key, which it then reports with this code.
  if (isComposing || keyCode === 229) return;
  if (key === "Escape") dialog.close();
  else if (key === "Enter" && target === field) void openFirstResult();
  else if (key === "ArrowDown" || key === "ArrowUp") {
    event.preventDefault();
    moveFocus(key === "ArrowDown" ? 1 : -1);
  } else if (/^(\S|Backspace)$/u.test(key) && !event.ctrlKey && !event.metaKey) field.focus();
});

/** Opens the dialog with the keys that the reader pressed while it loaded. */
export function openSearch(keys: readonly string[]): void {
  if (!dialog.open) dialog.showModal();
  const query = typedText(keys);
  field.focus();
  if (query) field.value = query;
  else field.select();
  void (query && keys.at(-1) === "Enter" ? openFirstResult() : search());
}
