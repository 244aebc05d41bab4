// What a citation's link says of examples. See docs/addresses.md.
import { exceedsSourceLimit } from "../../runner/limits.ts";
import { checksum } from "../checksum.ts";
import type { Run } from "../example/published.ts";
import { packJson, unpackJson } from "../share-link/packed-json.ts";
import type { CitedState } from "./citation-link.ts";
import { resultLines } from "./result-lines.ts";

/** Edited code, by the id of its example. */
export type Edits = ReadonlyMap<string, string>;

/** `published` is the example as the page has it. */
export async function stateOfExample(id: string, run: Run, published: Run): Promise<CitedState> {
  const { source, model, compare } = run;
  const isEdited = source !== published.source;
  const parameters = [{ name: "model", value: model as string }];
  if (compare) parameters.push({ name: "compare", value: "1" });
  // The page's fingerprint covers the published results, and no others.
  if (isEdited || model !== published.model || compare !== published.compare) {
    parameters.push({ name: "results", value: resultsChecksum(run) });
  }
  return {
    parameters,
    edits: await packEdits(new Map(isEdited ? [[id, source]] : [])),
  };
}

export async function packEdits(edits: Edits): Promise<string | undefined> {
  return edits.size > 0 ? packJson(Object.fromEntries(edits)) : undefined;
}

/** Undefined if they are missing, damaged or too large. */
export async function unpackEdits(packed: string): Promise<Edits | undefined> {
  const entries = Object.entries(await unpackJson(packed).catch(() => ({})));
  const areSources = entries.every(
    ([, code]) => typeof code === "string" && !exceedsSourceLimit(code),
  );
  return entries.length > 0 && areSources ? new Map(entries as [string, string][]) : undefined;
}

export function resultsChecksum({ results }: Pick<Run, "results">): string {
  return checksum(resultLines(results).join("\n"));
}
