/** What a reader has changed of an example. */
export interface SavedEdit {
  /** Absent if only the choices have changed. The code is then the site's, whatever that becomes. */
  readonly source?: string;
  /** A plain string: the model may have been removed since the edit was saved. */
  readonly model: string;
  readonly compare: boolean;
}

/** Version 1 has code. Version 2 has only choices, and the releases before it pass it over. */
const versionFor = (source: unknown): number => (typeof source === "string" ? 1 : 2);

/** Undefined if the stored JSON is no edit. */
export function readSavedEdit(stored: unknown): SavedEdit | undefined {
  const { version, source, model, compare } = { ...(stored as SavedEdit & { version: unknown }) };
  if (version !== versionFor(source)) return undefined;
  return { ...(version === 1 && { source }), model: String(model), compare: compare === true };
}

export function writeSavedEdit(edit: SavedEdit): object {
  return { version: versionFor(edit.source), ...edit };
}
