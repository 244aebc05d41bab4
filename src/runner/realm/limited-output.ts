import { textOf } from "../../runtime/display/inspected.ts";
import { MAX_OUTPUT_CHARACTERS, MAX_OUTPUT_ENTRIES } from "../limits.ts";
import type { RunMessage } from "../messages.ts";
import { entryText, type LogEntry, type Outcome } from "../transcript.ts";

export type Output = (entry: Outcome | LogEntry) => void;

/** How much of the value that passes the size limit is still shown. */
const EXCERPT_LENGTH = 10_000;
/** How many of a call's arguments can be unfolded: in the first entries, and in a flood. */
const MAX_VALUES = { first: 12, later: 2 };
const FIRST_ENTRIES = 100;

/** Sends entries until a limit is reached. A flood stops here, before it can swamp the page. */
export function limitedOutput(
  send: (message: RunMessage) => void,
  claimed: readonly number[],
): { output: Output; clear(): void } {
  const isClaimed = new Set<number | undefined>(claimed);
  let entries = 0;
  let characters = 0;
  let isFull = false;
  let hasLogs = false;

  /** What was cleared still counts, and only a call that removes something is sent. */
  function clear(): void {
    if (hasLogs && !isFull) send({ type: "clear" });
    hasLogs = false;
  }

  const output: Output = (shown) => {
    if (isFull) return;
    const most = entries < FIRST_ENTRIES ? MAX_VALUES.first : MAX_VALUES.later;
    const entry = shown.kind === "log" ? withFewValues(shown, most) : shown;
    hasLogs ||= entry.kind === "log";
    const text = entryText(entry);
    characters += text.length;
    if (entry.kind === "log" || !isClaimed.has(entry.statement)) entries++;
    isFull = entries > MAX_OUTPUT_ENTRIES || characters > MAX_OUTPUT_CHARACTERS;

    if (!isFull) return send({ type: "entry", entry });
    if (entries > MAX_OUTPUT_ENTRIES) return send({ type: "limit", limit: "entries" });
    send({ type: "entry", entry: withText(entry, `${text.slice(0, EXCERPT_LENGTH)}…`) });
    send({ type: "limit", limit: "size" });
  };

  return { output, clear };
}

/** The page pays for each value that it is sent, so a call's later ones go as one text. */
function withFewValues(entry: LogEntry, most: number): LogEntry {
  if (entry.values.length <= most + 1) return entry;
  const rest = entry.values.slice(most).map(textOf).join(" ");
  return { ...entry, values: [...entry.values.slice(0, most), rest] };
}

function withText(entry: Outcome | LogEntry, text: string): Outcome | LogEntry {
  if (entry.kind === "result") return { ...entry, value: text };
  if (entry.kind === "log") {
    return { kind: "log", level: entry.level, during: entry.during, values: [text] };
  }
  return { ...entry, name: entry.name.slice(0, 100), message: text };
}
