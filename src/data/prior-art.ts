import recorded from "./prior-art.json" with { type: "json" };

/** What other languages and libraries printed. `npm run prior-art` records it. */
export interface PriorArt {
  versions: Record<string, string>;
  /** What every formatter was given. */
  values: string[];
  /** One question, as each language asks it. */
  sums: Record<string, { tool: string; code: string; result: string }[]>;
  /** Related formatters, each with a result for each of `values`. */
  formats: Record<string, { tool: string; calls: { code: string; results: string[] }[] }>;
}

export const PRIOR_ART: PriorArt = recorded;
