/** The reader's selection, unless it is empty or within a field, an editor or a listing, where it is no passage. */
export function pageSelection(): Selection | null {
  const selection = getSelection();
  const isEditing = document.activeElement?.matches("input, textarea, .cm-content");
  const [start, end] = [selection?.anchorNode, selection?.focusNode];
  const example = start?.parentElement?.closest(".example-code")?.closest("live-example");
  return isEditing || example?.contains(end ?? null) || selection?.isCollapsed ? null : selection;
}
