import { find } from "../../common/views/dom.ts";
import { setHtml, type Html } from "../../common/views/html.ts";
import { lineView } from "../views/line.ts";

/** A longer program waits for the editor, which draws only the lines in view. */
const LONGEST_LISTING = 10_000;

/** Puts code into a static listing, without colours. False if it is too long for that. */
export function listPlainly(
  listing: HTMLElement,
  source: string,
  beside?: ReadonlyMap<number, Html>,
): boolean {
  if (source.length > LONGEST_LISTING) return false;
  const lines = source
    .split("\n")
    .map((line, index) => lineView(line, line, beside?.get(index + 1)));
  setHtml(find(listing, "code"), lines);
  return true;
}
