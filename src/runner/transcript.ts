import type { DepartureId } from "../runtime/departures/report.ts";
import { textOf, type Inspected } from "../runtime/display/inspected.ts";
import type { Trace } from "../runtime/display/trace.ts";
import type { Report } from "./check/report/report.ts";
import type { Limit } from "./limits.ts";
import type { CompileError, Position } from "./program.ts";
import { tableLines, type ConsoleTable } from "./table-text.ts";

export type LogLevel = "log" | "warn" | "error";

interface Traced {
  /** The steps taken since the entry before, under a model that follows them. */
  readonly trace?: Trace;
}

export interface ResultEntry extends Traced {
  readonly kind: "result";
  readonly statement: number;
  readonly value: Inspected;
}

export interface LogEntry extends Traced {
  readonly kind: "log";
  readonly level: LogLevel;
  readonly values: readonly Inspected[];
  /** The index of the top-level statement that was running. */
  readonly during?: number;
  /** How many groups it is in. */
  readonly depth?: number;
  /** If it is the label of a group, which holds the deeper entries after it. */
  readonly group?: "expanded" | "collapsed";
  readonly table?: ConsoleTable;
  /** The label of the timer whose reading is the first value. */
  readonly timer?: string;
  /** For `console.trace`, the innermost call first. */
  readonly stack?: readonly StackFrame[];
  /** Ours and not the program's, so `console.clear` leaves it. */
  readonly isHint?: true;
}

export interface StackFrame {
  readonly name?: string;
  readonly position: Position;
}

export interface ErrorEntry extends Traced {
  readonly kind: "error";
  readonly name: string;
  readonly message: string;
  /** Absent for a syntax error, and for one from a timer, an event or an unhandled rejection. */
  readonly statement?: number;
  readonly position?: Position;
}

export interface LimitEntry {
  readonly kind: "limit";
  readonly limit: Limit;
  readonly message: string;
}

export type Entry = ResultEntry | LogEntry | ErrorEntry | LimitEntry;

/** What a statement came to. One that gave `undefined` has no outcome. */
export type Outcome = ResultEntry | ErrorEntry;

/** All that one run showed, in order. */
export interface Transcript {
  readonly entries: readonly Entry[];
  /** How many top-level statements are known to have finished. */
  readonly completed: number;
  /** Where the run got something other than a draft's steps give, in the order first met. */
  readonly departures: readonly DepartureId[];
  /** After "use number check". */
  readonly report?: Report;
}

export function failedTranscript(error: CompileError): Transcript {
  return { entries: [{ kind: "error", ...error }], completed: 0, departures: [] };
}

export function outcomesByStatement({ entries }: Transcript): Map<number, Outcome> {
  const outcomes = new Map<number, Outcome>();
  for (const entry of entries) {
    if ("statement" in entry && entry.statement !== undefined) outcomes.set(entry.statement, entry);
  }
  return outcomes;
}

export function entryText(entry: Entry): string {
  switch (entry.kind) {
    case "result":
      return textOf(entry.value);
    case "log":
      // A long text is not taken apart into lines unless they change.
      if (!entry.table && !entry.depth && !entry.stack?.length) return valuesText(entry.values);
      return logLines(entry).join("\n");
    case "error":
      return entry.message ? `${entry.name}: ${entry.message}` : entry.name;
    case "limit":
      return entry.message;
  }
}

/** An entry's text without what varies between runs and engines: times and call stacks. */
export function steadyText(entry: Entry): string {
  if (entry.kind !== "log") return entryText(entry);
  const { timer, values } = entry;
  const steady = timer === undefined ? values : [`${timer}: … ms`, ...values.slice(1)];
  return entryText({ ...entry, values: steady, stack: [] });
}

const valuesText = (values: readonly Inspected[]): string => values.map(textOf).join(" ");

/** A console entry as a terminal shows it, indented by its groups. */
export function logLines(
  { values, table, stack = [], depth = 0 }: LogEntry,
  escape = (text: string): string => text,
): string[] {
  const lines = table
    ? tableLines(table, escape)
    : [...valuesText(values).split("\n"), ...stack.map(frameText)].map(escape);
  return lines.map((line) => "  ".repeat(depth) + line);
}

export function frameText({ name, position: { line } }: StackFrame): string {
  return `  at ${name ? `${name} (line ${line})` : `line ${line}`}`;
}

/** What a model gave. A hint is this site's remark, and must not stand under a model's name. */
export function withoutHints(transcript: Transcript): Transcript {
  const entries = transcript.entries.filter((entry) => entry.kind !== "log" || !entry.isHint);
  return { ...transcript, entries };
}
