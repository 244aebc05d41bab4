import { listingSource } from "./listing.ts";

/**
 * Lays an invisible text field over a listing while the editor loads, so that no keystroke is lost
 * and a phone raises its keyboard within the tap. It shows itself once the reader types.
 */
export function createStandIn(listing: HTMLElement, caret: number): HTMLTextAreaElement {
  const field = document.createElement("textarea");
  field.className = "stand-in";
  field.ariaLabel = "Code";
  field.spellcheck = false;
  field.autocapitalize = "off";
  field.value = listingSource(listing);
  field.addEventListener("input", () => field.classList.add("typed"));
  listing.after(field);
  field.setSelectionRange(caret, caret);
  field.focus({ preventScroll: true });
  return field;
}
