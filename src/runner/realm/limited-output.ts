import { MAX_OUTPUT_CHARACTERS, MAX_OUTPUT_ENTRIES } from "../limits.ts";
import type { RunMessage } from "../messages.ts";
import { entryText, type LogEntry, type Outcome } from "../transcript.ts";

export type Output = (entry: Outcome | LogEntry) => void;

/** How much of the value that passes the size limit is still shown. */
const EXCERPT_LENGTH = 10_000;

/** Sends entries until a limit is reached. A flood stops here, before it can swamp the page. */
export function limitedOutput(
  send: (message: RunMessage) => void,
  claimed: readonly number[],
): Output {
  const isClaimed = new Set<number | undefined>(claimed);
  let entries = 0;
  let characters = 0;
  let isFull = false;

  return (entry) => {
    if (isFull) return;
    const text = entryText(entry);
    characters += text.length;
    if (entry.kind === "log" || !isClaimed.has(entry.statement)) entries++;
    isFull = entries > MAX_OUTPUT_ENTRIES || characters > MAX_OUTPUT_CHARACTERS;

    if (!isFull) return send({ type: "entry", entry });
    if (entries > MAX_OUTPUT_ENTRIES) return send({ type: "limit", limit: "entries" });
    send({ type: "entry", entry: withText(entry, `${text.slice(0, EXCERPT_LENGTH)}…`) });
    send({ type: "limit", limit: "size" });
  };
}

function withText(entry: Outcome | LogEntry, text: string): Outcome | LogEntry {
  if (entry.kind === "result") return { ...entry, value: text };
  if (entry.kind === "log") return { ...entry, values: [text] };
  return { ...entry, name: entry.name.slice(0, 100), message: text };
}
