import { listingSource, type Span } from "../views/listing.ts";

/**
 * Lays an invisible text field over a listing while the editor loads, so that no keystroke is lost
 * and a phone raises its keyboard within the tap. It shows itself once the reader types, or at
 * once if it holds a saved edit that the listing cannot show.
 */
export function createTypingField(
  listing: HTMLElement,
  span: Span | undefined,
  source = listingSource(listing),
): HTMLTextAreaElement {
  const field = document.createElement("textarea");
  const { classList } = field;
  field.className = "typing-field";
  field.ariaLabel = "Code";
  field.spellcheck = false;
  field.autocapitalize = "off";
  field.defaultValue = source;
  const isUnlisted = classList.toggle("typed", source !== listingSource(listing));
  // As in the editor: after a click or amid the typing, Tab must not send the next keys to a button.
  classList.toggle("holds-tab", span !== undefined);
  field.addEventListener("input", () => classList.add("typed", "holds-tab"));
  field.addEventListener("keydown", (event) => {
    if (event.key === "Escape") classList.remove("holds-tab");
    if (event.key !== "Tab" || event.shiftKey || !classList.contains("holds-tab")) return;
    event.preventDefault();
    field.setRangeText("  ", field.selectionStart, field.selectionStart, "end");
    field.dispatchEvent(new Event("input"));
  });
  listing.after(field);
  const head = span?.[1] ?? 0;
  // What was selected in the listing is not in a text that differs from it.
  const anchor = span && !isUnlisted ? span[0] : head;
  getSelection()?.removeAllRanges();
  const direction = head < anchor ? "backward" : "forward";
  field.setSelectionRange(Math.min(anchor, head), Math.max(anchor, head), direction);
  field.focus({ preventScroll: true });
  return field;
}
