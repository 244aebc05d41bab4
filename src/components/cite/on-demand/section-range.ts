import { find } from "../../common/views/dom.ts";

export const HEADINGS = "article :is(h1, h2, h3, h4)[id]";

/** From a heading to the next of its level or a higher one. The title's ends at any heading. */
export function sectionRange(heading: Element): Range {
  const headings = [...document.querySelectorAll(HEADINGS)];
  const next = headings
    .slice(headings.indexOf(heading) + 1)
    .find(({ tagName }) => heading.tagName === "H1" || tagName <= heading.tagName);
  const range = new Range();
  range.selectNodeContents(find(document, "article"));
  range.setStartBefore(heading);
  if (next) range.setEndBefore(next);
  return range;
}
