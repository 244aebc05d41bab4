import { select } from "hast-util-select";
import type { PageRecord, Place } from "../../formats/citation/page-record.ts";
import { pageWording } from "../archive/page-wording.ts";
import { textOf } from "../read-dist/content.ts";
import { oldAddresses } from "../read-dist/old-addresses.ts";
import { placesOf } from "./places.ts";
import type { BuiltPage, BuiltSite } from "../read-dist/read-site.ts";

type Build = Pick<PageRecord, "revision" | "repository">;

/** Each page's `citations.json`. An old id leads to its place through any number of moves. */
export function pageRecords(site: BuiltSite, build: Build): Map<BuiltPage, PageRecord> {
  const places = new Map<string, Place>();
  const { pages } = site;
  const wordings = new Map(pages.map((page) => [page, pageWording(page, site.base)]));
  for (const [page, wording] of wordings) {
    for (const [id, place] of placesOf(page, wording)) places.set(`${page.path}#${id}`, place);
  }
  for (const [old, current] of oldAddresses(site)) {
    const place = places.get(current);
    if (place) places.set(old, place);
  }

  return new Map(
    [...wordings].map(([page, { whole }]) => {
      const prefix = `${page.path}#`;
      const own = [...places].filter(([address]) => address.startsWith(prefix));
      const record = {
        ...build,
        title: textOf(select("h1", page.article)),
        source: String(page.article.properties.dataSource),
        fingerprint: whole.fingerprint,
        places: Object.fromEntries(
          own.map(([address, place]) => [address.slice(prefix.length), place]),
        ),
      };
      return [page, record];
    }),
  );
}
