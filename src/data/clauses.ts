import type { RevisionId } from "../runtime/drafts.ts";
import amount from "./drafts/amount.json" with { type: "json" };
import amountLater from "./drafts/amountLater.json" with { type: "json" };
import decimal from "./drafts/decimal.json" with { type: "json" };
import keepTrailingZeros from "./drafts/keepTrailingZeros.json" with { type: "json" };
import type { Outline } from "./drafts/outline.ts";
import unitProtocol from "./drafts/unitProtocol.json" with { type: "json" };

/** Each draft at the commit in proposals.ts. `npm run drafts -- --record` writes these files. */
export const OUTLINES: Readonly<Record<RevisionId, Outline>> = {
  decimal,
  amount,
  amountLater,
  keepTrailingZeros,
  unitProtocol,
};

function placesIn({ clauses }: Outline): Record<string, string> {
  return Object.fromEntries(Object.entries(clauses).map(([id, { place }]) => [id, place]));
}

/** Where each clause starts, by its id. */
export const CLAUSES = Object.fromEntries(
  Object.entries(OUTLINES).map(([draft, outline]) => [draft, placesIn(outline)]),
) as Readonly<Record<RevisionId, Readonly<Record<string, string>>>>;
