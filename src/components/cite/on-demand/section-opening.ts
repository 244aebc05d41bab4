import { sectionRange } from "./section-range.ts";
import { LIVE } from "./unquoted.ts";

/** An opening goes on to the end of the block in which it reaches this many characters. */
const LEAST_LENGTH = 80;

/** The start of what a section says, and whether there is more. Undefined if it has no prose. */
export function sectionOpening(heading: Element): { range: Range; isAll: boolean } | undefined {
  const section = sectionRange(heading);
  const blocks = [...document.querySelectorAll("article :is(p, li, dd, tr, pre, live-example)")]
    .filter((block) => section.intersectsNode(block))
    .filter((block) => !block.parentElement?.closest(`${LIVE}, .cited, [data-pointer], li, tr`));
  const prose = blocks.filter((block) => !block.matches(`${LIVE}, .aside-label, .cited-row`));
  let length = 0;
  const last =
    prose.find(({ textContent }) => (length += textContent.trim().length) >= LEAST_LENGTH) ??
    prose.at(-1);
  if (!last) return undefined;
  const range = new Range();
  range.setStartAfter(heading.closest(".heading") ?? heading);
  range.setEnd(last, last.childNodes.length);
  return { range, isAll: last === blocks.at(-1) };
}
