import { DEFAULT_MODEL, isModelId } from "../../runtime/models/registry.ts";
import { readStored, watchStored, writeStored } from "../storage.ts";
import type { LinkState } from "./links.ts";
import { readView } from "./view.ts";

const KEY = "draft";
const VERSION = 1;

/** The reader's own program in the playground. Opening a link never touches it. */
export function loadDraft(): LinkState | undefined {
  const draft = readStored(KEY) as
    Partial<Record<keyof LinkState | "version", unknown>> | undefined;
  if (draft?.version !== VERSION || typeof draft.source !== "string") return undefined;
  const model = isModelId(draft.model) ? draft.model : DEFAULT_MODEL;
  return { source: draft.source, model, compare: draft.compare === true, ...readView(draft) };
}

/** False if the browser would not store it. */
export function saveDraft(draft: LinkState): boolean {
  return writeStored(KEY, { version: VERSION, ...draft });
}

/** Tells when another tab has changed the draft. */
export function watchDraft(onChange: () => void): void {
  watchStored(KEY, onChange);
}
