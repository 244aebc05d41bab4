import { selectAll } from "hast-util-select";
import { linksFrom } from "../../formats/wording/links.ts";
import type { Stage } from "../pipeline/stage.ts";
import { oldAddresses } from "../read-dist/old-addresses.ts";

/**
 * Leads each link and pointer straight to the end of its moves. Tells each example the addresses
 * that it had, under which a reader may have saved an edit.
 */
export const markOldAddresses: Stage = (site) => {
  const forwards = oldAddresses(site);
  const circle = [...forwards.values()].find((current) => forwards.has(current));
  if (circle)
    throw new Error(`${circle} is moved in a circle. Lead its <Moved> to where it is now.`);
  const byCurrent = Map.groupBy(forwards, ([, current]) => current);

  for (const { path, article } of site.pages) {
    const linkTo = linksFrom(path, site.base);
    for (const { properties } of selectAll("a[href]", article)) {
      const old = properties.dataPointer ? `#${properties.id}` : String(properties.href);
      const current = forwards.get(linkTo(old));
      if (current) properties.href = site.base + current.slice(1);
    }
    for (const { properties } of selectAll("live-example", article)) {
      const old = byCurrent.get(`${path}#${properties.id}`);
      if (old) properties.dataWas = old.map(([address]) => address).join(" ");
    }
  }
};
