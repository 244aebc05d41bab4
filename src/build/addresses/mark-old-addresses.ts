import { selectAll } from "hast-util-select";
import type { Stage } from "../pipeline/stage.ts";
import { oldAddresses } from "../read-dist/old-addresses.ts";

/** Tells each example the addresses that it had, under which a reader may have saved an edit. */
export const markOldAddresses: Stage = (site) => {
  const byCurrent = Map.groupBy(oldAddresses(site), ([, current]) => current);
  for (const { path, article } of site.pages) {
    for (const { properties } of selectAll("live-example", article)) {
      const old = byCurrent.get(`${path}#${properties.id}`);
      if (old) properties.dataWas = old.map(([address]) => address).join(" ");
    }
  }
};
