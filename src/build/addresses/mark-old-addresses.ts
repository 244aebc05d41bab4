import { selectAll } from "hast-util-select";
import type { Stage } from "../pipeline/stage.ts";
import { oldAddresses } from "../read-dist/old-addresses.ts";

/**
 * Leads each pointer straight to the end of its moves. Tells each example the addresses that it had,
 * under which a reader may have saved an edit.
 */
export const markOldAddresses: Stage = (site) => {
  const forwards = oldAddresses(site);
  const byCurrent = Map.groupBy(forwards, ([, current]) => current);
  for (const { path, article } of site.pages) {
    for (const { properties } of selectAll("[data-pointer=moved]", article)) {
      const old = `${path}#${properties.id}`;
      const current = forwards.get(old) ?? old;
      if (forwards.has(current)) {
        throw new Error(`${old} is moved in a circle. Lead its <Moved> to where it is now.`);
      }
      properties.href = site.base + current.slice(1);
    }
    for (const { properties } of selectAll("live-example", article)) {
      const old = byCurrent.get(`${path}#${properties.id}`);
      if (old) properties.dataWas = old.map(([address]) => address).join(" ");
    }
  }
};
