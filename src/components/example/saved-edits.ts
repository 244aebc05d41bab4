import { readStored, watchStored, writeStored } from "../storage.ts";
import type { ExampleState } from "./published.ts";

const VERSION = 1;

/** The model is a plain string: it may have been removed since the edit was saved. */
export type SavedEdit = Omit<ExampleState, "model"> & { readonly model: string };

/** `address` is the example's page and fragment, such as `/division/#thirds`. */
export function loadEdit(address: string): SavedEdit | undefined {
  const saved = readStored(`edit:${address}`) as (SavedEdit & { version: unknown }) | undefined;
  if (saved?.version !== VERSION || typeof saved.source !== "string") return undefined;
  return { source: saved.source, model: String(saved.model), compare: saved.compare === true };
}

/** Saves an edit, or forgets it if undefined. False if the browser would not store it. */
export function saveEdit(address: string, edit: SavedEdit | undefined): boolean {
  return writeStored(`edit:${address}`, edit && { version: VERSION, ...edit });
}

/** Tells when another tab has saved or reset this example. */
export function watchEdit(address: string, onChange: () => void): void {
  watchStored(`edit:${address}`, onChange);
}
