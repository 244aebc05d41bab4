import type { Span } from "../wording/words.ts";
import type { Revision } from "./page-record.ts";

/** For each version of the link, that of its fingerprint. See docs/addresses.md. */
export const FINGERPRINT_VERSIONS: Readonly<Record<string, string>> = { 1: "1", 2: "1", 3: "2" };
const VERSION = "3";

/** What a citation's link says of the place as it was cited. */
export interface Cited {
  readonly version: string;
  readonly fingerprint: string;
  readonly revision: Revision | undefined;
  readonly id: string;
}

/** One of a figure's controls, as the reader has it now. */
export interface Input {
  readonly name: string;
  readonly label: string;
  readonly value: string;
  readonly isChanged: boolean;
}

/** Not a letter: Markdown would have to escape the "&" before one. */
const INPUT_PREFIX = "_";
const EDITS_MARK = "/";
const PARAMETER = /^(\d{1,3})\.([\da-f]{8})\.(?:none|([\da-f]{7,40})(-dirty)?)\.(.+)$/;

/** How the reader had the place, where a link has to say more than its address. */
export interface CitedState {
  /** A figure's controls, an example's model and Compare, or a passage's position. */
  readonly parameters: readonly { name: string; value: string }[];
  /** Edited code, packed. It goes in the fragment, which no server sees or limits. */
  readonly edits?: string;
}

/** Where a passage stood: in which version of its page, and which of that one's words it took. */
export interface PassagePosition {
  readonly page: string;
  readonly span: Span;
}

export function passageState({ page, span }: PassagePosition): CitedState {
  return { parameters: [{ name: "passage", value: [page, ...span].join(".") }] };
}

/** Reads the value of `_passage`. Undefined if it is damaged. */
export function readPassagePosition(parameter: string): PassagePosition | undefined {
  const [, page, from, to] = /^([\da-f]{8})\.(\d{1,6})\.(\d{1,6})$/.exec(parameter) ?? [];
  return page && Number(from) < Number(to) ? { page, span: [Number(from), Number(to)] } : undefined;
}

/**
 * The query and fragment of a citation's link. The query names the id too, because it stays in the
 * address when the reader follows a link to another fragment.
 */
export function citationSuffix(
  id: string,
  fingerprint: string,
  revision: Revision | undefined,
  { parameters, edits }: CitedState = { parameters: [] },
): string {
  const built = revision ? revision.commit + (revision.isDirty ? "-dirty" : "") : "none";
  const query = new URLSearchParams([
    ["cite", `${VERSION}.${fingerprint}.${built}.${id}`],
    ...parameters.map(({ name, value }) => [INPUT_PREFIX + name, value]),
    ...(edits ? [[`${INPUT_PREFIX}edited`, "1"]] : []),
  ]);
  return `?${query}#${encodeURIComponent(id)}${edits ? EDITS_MARK + edits : ""}`;
}

/** The packed edits in a fragment. Empty if it has lost them. */
export function readPackedEdits(fragment: string): string {
  return fragment.replace(/%2F/i, EDITS_MARK).split(EDITS_MARK)[1] ?? "";
}

/** Reads the value of `cite`. Undefined if it is damaged. */
export function readCited(parameter: string): Cited | undefined {
  const [, version, fingerprint, commit, dirty, id] = PARAMETER.exec(parameter) ?? [];
  if (!version || !fingerprint || !id) return undefined;
  return { version, fingerprint, id, revision: commit ? { commit, isDirty: !!dirty } : undefined };
}

/** The names and values that a citation's query holds beside `cite`. */
export function readCitedInputs(query: string): [string, string][] {
  return [...new URLSearchParams(query)]
    .filter(([name]) => name.startsWith(INPUT_PREFIX))
    .map(([name, value]) => [name.slice(INPUT_PREFIX.length), value]);
}
