import { find } from "../../common/views/dom.ts";

const HIGHLIGHT = "cited";

/** Puts the note at the top of an example or a figure, or below a heading or a pointer. */
export function putAtPlace(note: HTMLElement, place: HTMLElement): void {
  const { top } = place.getBoundingClientRect();
  if (place.matches("live-example, live-figure")) place.prepend(note);
  else (place.closest(".heading") ?? place).after(note);
  // The browser holds what is on the screen still, which would push the note under the header.
  if (top >= 0) scrollBy(0, place.getBoundingClientRect().top - top);
}

/** Marks a passage, puts the note below it, or below the start of a long one, and shows both. */
export function putAtPassage(note: HTMLElement, passage: Range): void {
  for (const fold of document.querySelectorAll<HTMLDetailsElement>("article details")) {
    fold.open ||= passage.intersectsNode(fold);
  }
  const isLong = passage.getBoundingClientRect().height > innerHeight / 3;
  putBelow(note, isLong ? passage.startContainer : passage.endContainer);
  CSS.highlights?.set(HIGHLIGHT, new Highlight(passage));

  const header = find(document, ".site-header").getBoundingClientRect().height;
  const { top } = (passage.collapsed ? note : passage).getBoundingClientRect();
  const spare = innerHeight - header - (note.getBoundingClientRect().bottom - top);
  scrollBy({ top: top - header - Math.max(spare / 3, header / 2), behavior: "instant" });
}

function putBelow(note: HTMLElement, text: Node): void {
  const around = text.parentElement;
  const row = around?.closest("tr");
  const block = around?.closest(".heading, .figure-title, h1, p, li, dt, dd, pre, div, figcaption");
  if (row) {
    const holder = document.createElement("tr");
    holder.className = "cited-row";
    const cell = holder.insertCell();
    cell.colSpan = [...row.cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
    cell.append(note);
    row.after(holder);
  } else if (block?.matches("dt")) block.nextElementSibling?.append(note);
  else if (block?.matches("li, dd, figcaption, li > p")) block.append(note);
  else block?.after(note);
}
