import type { BuiltSite } from "../read-dist/read-site.ts";
import { deadLinks } from "./dead-links.ts";
import { addToLedger, LEDGER, lostAddresses, readLedger, repeatedAddresses } from "./ledger.ts";

/** Fails the build on a lost address or a dead link. With `addsNew`, first extends the ledger. */
export function checkAddresses(site: BuiltSite, { addsNew }: { addsNew: boolean }): void {
  if (addsNew) {
    const added = addToLedger(LEDGER, site);
    console.log([`New in ${LEDGER}: ${added.length}`, ...added].join("\n  "));
  }
  const problems = [
    ...lostAddresses(readLedger(LEDGER), site),
    ...repeatedAddresses(site),
    ...deadLinks(site),
  ];
  if (problems.length > 0) throw new Error([...problems, "See docs/addresses.md."].join("\n"));
}
