import { isShortcut } from "../../common/every-page/shortcut.ts";
import { offsetAtClick, selectedSpan, selectWordAt, type Span } from "../views/listing.ts";

/** Whether a key would change selected text in a field. */
function isEditingKey(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey } = event;
  if (isShortcut(event, "v") || isShortcut(event, "x")) return true;
  // Windows reports AltGr, which types characters, as Ctrl with Alt.
  const isTyped = [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
  return isTyped || /^(Backspace|Delete|Dead|Process)$/.test(key) || (key === "Insert" && !ctrlKey);
}

/**
 * Calls `edit` when the reader clicks in a listing, presses Enter on it, or types over a selection
 * in it. `edit` must focus a field at once: the browser then gives that field the key itself.
 */
export function onStartOfEditing(listing: HTMLElement, edit: (span?: Span) => void): void {
  let atPress: Span | undefined;
  let isTouch = false;
  listing.addEventListener("pointerdown", ({ pointerType }) => {
    atPress = selectedSpan(listing);
    isTouch = pointerType === "touch";
  });
  listing.addEventListener("click", (event) => {
    if ((event.target as Element).closest("input, label, button, summary, a")) return;
    const at = offsetAtClick(listing, event);
    // A touch screen has no keys until a field has the focus, so a tap on the selection brings them.
    if (isTouch && atPress && (at - atPress[0]) * (at - atPress[1]) <= 0) return edit(atPress);
    const isInOldSelection = atPress && `${atPress}` === `${selectedSpan(listing)}`;
    if (getSelection()?.type !== "Range" || (isInOldSelection && event.detail < 2)) edit([at, at]);
  });
  listing.addEventListener("dblclick", selectWordAt);

  function takeKey(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event;
    // After a selection by touch, the focus may be anywhere around the listing.
    if (!(target as Element).contains(listing)) return;
    const span = selectedSpan(listing);
    const hasFocus = target === listing;
    if (hasFocus && isShortcut(event, "a")) {
      event.preventDefault();
      getSelection()?.selectAllChildren(listing);
    } else if (key === "Enter" && (hasFocus || span)) {
      event.preventDefault();
      edit(span);
    } else if (span ? isEditingKey(event) : hasFocus && shiftKey && /^(Arrow|End)/.test(key)) {
      // The key is no shortcut of the page's now, as "/" is for search.
      event.stopPropagation();
      edit(span);
    }
  }
  addEventListener("keydown", takeKey, true);
}
