import { selectAll } from "hast-util-select";
import type { BuiltPage, BuiltSite } from "./read-site.ts";

/** Each address that was renamed or moved, with where it leads through any number of moves. */
export function oldAddresses({ pages, base }: BuiltSite): Map<string, string> {
  const forwards = new Map(pages.flatMap((page) => forwardsOf(page, base)));
  return new Map(
    [...forwards.keys()].map((old) => {
      // A set visits what is added to it on the way, and ends a circle of moves.
      const trail = new Set([old]);
      for (const address of trail) trail.add(forwards.get(address) ?? address);
      return [old, [...trail].at(-1) ?? old];
    }),
  );
}

function forwardsOf({ path, article }: BuiltPage, base: string): [string, string][] {
  return selectAll("[data-renamed], [data-pointer=moved]", article).map((element) => {
    const { id, dataRenamed, href } = element.properties;
    if (dataRenamed) return [`${path}#${id}`, `${path}#${dataRenamed}`];
    const to = String(href).slice(base.length - 1);
    return [`${path}#${id}`, to.includes("#") ? to : `${to}#top`];
  });
}
