import { readPassagePosition, type Cited } from "../../../formats/citation/citation-link.ts";
import { placeAt } from "../../../formats/citation/page-record.ts";
import {
  judgeEarlyPassage,
  judgePassage,
  judgePlace,
  type Verdict,
} from "../../../formats/citation/verdict.ts";
import type { Block } from "../../../formats/wording/wording.ts";
import { textFragment } from "../../common/every-page/text-fragment.ts";
import { ARCHIVE } from "./fetch-archive.ts";
import { fetchRecord } from "./fetch-record.ts";
import { PageWords } from "./page-words.ts";
import { HEADINGS, sectionRange } from "./section-range.ts";

export const DAMAGED: Verdict = { kind: "unknown", reason: "This link’s fingerprint is damaged" };

/** The verdict on a cited passage, with its place in the page. Undefined if the link cites none. */
export async function judgeCitedPassage(
  cited: Cited,
  place: HTMLElement,
  parameter: string | undefined,
): Promise<{ verdict: Verdict; range?: Range | undefined } | undefined> {
  const directive = textFragment();
  if (parameter === undefined && !directive) return undefined;
  const position = readPassagePosition(parameter ?? "");
  if (parameter !== undefined && !position) return { verdict: DAMAGED };

  const page = new PageWords();
  const section = place.matches(HEADINGS) ? page.spanOf(sectionRange(place)) : ([0, 0] as const);
  const today = { words: page.words, section };
  const verdict = await (position
    ? judgePassage(cited, position, today, ARCHIVE)
    : judgeEarlyPassage(cited, directive, today, ARCHIVE));
  return verdict && { verdict, range: verdict.span && page.rangeOf(verdict.span) };
}

/** The verdict on as much of a place as the link cites of the site's. */
export async function judgeCitedPlace(
  cited: Cited,
  element: HTMLElement,
  parameters: ReadonlyMap<string, string>,
): Promise<Verdict> {
  // The code is the link's own, and its results are checked by running it.
  if (element.matches("live-example") && parameters.has("edited")) return { kind: "unchanged" };
  const place = placeAt(await fetchRecord(), cited.id);
  const counts = (block: Block): boolean =>
    block.of !== "results" || !place || !parameters.has("results");
  return judgePlace(cited, place, ARCHIVE, counts);
}
