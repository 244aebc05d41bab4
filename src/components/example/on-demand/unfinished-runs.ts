// Where the sandbox shares the page's process, a program can crash the tab. It must not do so on
// every later visit, so each run leaves a mark in storage for as long as it lasts.
import { unfinishedKey } from "../../../formats/stored/keys.ts";
import { checksum } from "../../../formats/checksum.ts";
import type { Results } from "../../../runner/run-models.ts";
import { readStored, writeStored } from "../../common/every-page/storage.ts";

/** How many runs of this page hold each mark. */
const holders = new Map<string, number>();

// Leaving the page ends its runs. A crash fires no such event.
addEventListener("pagehide", () => {
  for (const key of holders.keys()) writeStored(key, undefined);
});

export function neverEnded(source: string): boolean {
  const key = unfinishedKey(checksum(source));
  return !holders.has(key) && readStored(key) !== undefined;
}

export async function whileMarked(source: string, run: () => Promise<Results>): Promise<Results> {
  const key = unfinishedKey(checksum(source));
  holders.set(key, (holders.get(key) ?? 0) + 1);
  writeStored(key, { version: 1 });
  try {
    return await run();
  } finally {
    const left = (holders.get(key) ?? 1) - 1;
    if (left > 0) holders.set(key, left);
    else {
      holders.delete(key);
      writeStored(key, undefined);
    }
  }
}
