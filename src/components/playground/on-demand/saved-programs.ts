import { PROGRAM_KEY } from "../../../formats/stored/keys.ts";
import { readSavedProgram, type SavedProgram } from "../../../formats/stored/saved-program.ts";
import type { Store } from "./tab-world.ts";

export interface ListedProgram extends SavedProgram {
  readonly id: string;
}

/** The programs of all tabs, open or closed, newest first. */
export function savedPrograms(store: Store): ListedProgram[] {
  return store
    .keys(PROGRAM_KEY)
    .flatMap((key) => {
      const program = readSavedProgram(store.read(key));
      return program ? [{ ...program, id: key.slice(PROGRAM_KEY.length + 1) }] : [];
    })
    .sort((a, b) => b.savedAt - a.savedAt);
}
