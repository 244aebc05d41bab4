import type { LiveExample } from "../../example/every-page/live-example.ts";
import { HEADINGS, sectionRange } from "./section-range.ts";

/** The examples that decide what a place shows: itself, a section's, or those that a figure runs. */
export function examplesAt(place: HTMLElement): LiveExample[] {
  const section = place.matches(HEADINGS) ? sectionRange(place) : undefined;
  const followed = place.dataset.follows?.split(" ") ?? [];
  return [...document.querySelectorAll<LiveExample>("live-example")].filter(
    (example) =>
      example === place ||
      followed.includes(example.id) ||
      (section?.intersectsNode(example) && !example.playground),
  );
}
