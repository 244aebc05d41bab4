import { editKey } from "../../../formats/stored/keys.ts";
import {
  readSavedEdit,
  writeSavedEdit,
  type SavedEdit,
} from "../../../formats/stored/saved-edit.ts";
import { readStored, watchStored, writeStored } from "../../common/every-page/storage.ts";
import type { Edits } from "../on-demand/example-element.ts";

export type { Edits };

/** The reader's edit of one example, under its address or any that it had before. */
export class EditStore implements Edits {
  readonly #key: string;
  readonly #earlierKeys: string[];

  constructor(address: string, earlierAddresses: readonly string[] = []) {
    this.#key = editKey(address);
    this.#earlierKeys = earlierAddresses.map(editKey);
  }

  /** Saving clears the earlier keys, so an edit under one of those is the newer. */
  load(): SavedEdit | undefined {
    return [...this.#earlierKeys, this.#key]
      .map((key) => readSavedEdit(readStored(key)))
      .find(Boolean);
  }

  save(edit: SavedEdit | undefined): boolean {
    if (!writeStored(this.#key, edit && writeSavedEdit(edit))) return false;
    for (const key of this.#earlierKeys) writeStored(key, undefined);
    return true;
  }

  /** Tells when another tab has saved or reset this example. */
  watch(onChange: () => void): void {
    for (const key of [this.#key, ...this.#earlierKeys]) watchStored(key, onChange);
  }
}
