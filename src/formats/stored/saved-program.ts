import { DEFAULT_MODEL, isModelId } from "../../runtime/models/registry.ts";
import { readView, type PlaygroundState } from "../example/playground-view.ts";

const VERSION = 1;

/** A program of the playground that outlasts its tab. "My programs" lists them. */
export interface SavedProgram {
  readonly state: PlaygroundState;
  /** What the reader has named it. */
  readonly title?: string | undefined;
  /** Milliseconds since 1970. The first release's one program has no time, and counts as the oldest. */
  readonly savedAt: number;
  /** An edit of a link or a starter is listed, but no new tab opens with it. */
  readonly isFromLink: boolean;
}

/** What a tab stores of one program, for a reload. */
export interface TabRecord {
  readonly state: PlaygroundState;
  readonly title?: string | undefined;
  /** The link's program, which Reset returns to. */
  readonly link?: PlaygroundState | undefined;
  /** The saved program that this tab's changes go to. */
  readonly savedId?: string | undefined;
}

/** What an entry of the tab's history shows. */
export interface HistoryEntry {
  /** The name of its `TabRecord`. */
  readonly program: string;
  /** Whether the address follows the edits. */
  readonly isInAddress: boolean;
}

/** A program that a tab has open: its record, and what lasts only until a reload. */
export interface TabProgram extends TabRecord, HistoryEntry {
  /** The code that this tab last wrote to the saved program. Absent until it has changed the code. */
  readonly writtenSource?: string | undefined;
  /** The fragment that it came in. The address stays that until something changes. */
  readonly fragment?: string | undefined;
  /** Whether the reader chose it just now, so that it may draw without a click. */
  readonly isStarter?: boolean | undefined;
  /** What has just happened to it. It is said until the next change. */
  readonly news?:
    | { readonly kind: "saved-in-link"; readonly at: number }
    | { readonly kind: "replaced"; readonly earlier: string }
    | { readonly kind: "error"; readonly text: string }
    | undefined;
}

type Fields = Partial<Record<string, unknown>>;

function fieldsOf(stored: unknown): Fields {
  const fields = stored as Fields | null | undefined;
  return fields?.version === VERSION ? fields : {};
}

const textOf = (field: unknown): string | undefined =>
  typeof field === "string" ? field : undefined;

function readState(stored: unknown): PlaygroundState | undefined {
  const { source, model, compare, ...view }: Fields = { ...(stored as Fields) };
  if (typeof source !== "string") return undefined;
  const knownModel = isModelId(model) ? model : DEFAULT_MODEL;
  return { source, model: knownModel, compare: compare === true, ...readView(view) };
}

/** Undefined if the stored JSON is no program. */
export function readSavedProgram(stored: unknown): SavedProgram | undefined {
  const fields = fieldsOf(stored);
  const state = readState(fields);
  const savedAt = typeof fields.savedAt === "number" ? fields.savedAt : 0;
  const isFromLink = fields.isFromLink === true;
  return state && { state, title: textOf(fields.title), savedAt, isFromLink };
}

export function writeSavedProgram({ state, title, savedAt, isFromLink }: SavedProgram): object {
  return { version: VERSION, ...state, title, savedAt, isFromLink };
}

export function readTabRecord(stored: unknown): TabRecord | undefined {
  const fields = fieldsOf(stored);
  const state = readState(fields.state);
  const link = readState(fields.link);
  return state && { state, link, title: textOf(fields.title), savedId: textOf(fields.draftId) };
}

export function writeTabRecord({ state, link, title, savedId }: TabRecord): object {
  return { version: VERSION, state, link, title, draftId: savedId };
}

export function readHistoryEntry(stored: unknown): HistoryEntry | undefined {
  const { program, isInAddress } = fieldsOf(stored);
  return typeof program === "string" ? { program, isInAddress: isInAddress === true } : undefined;
}

export function writeHistoryEntry({ program, isInAddress }: HistoryEntry): object {
  return { version: VERSION, program, isInAddress };
}
