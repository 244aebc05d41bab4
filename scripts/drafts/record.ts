import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import type { Outline } from "../../src/data/drafts/outline.ts";
import { REVISIONS } from "../../src/data/proposals.ts";
import type { RevisionId } from "../../src/runtime/drafts.ts";

/** Makes `outline` that revision's commit in the project under `root`. Returns the files it wrote. */
export async function record(
  root: string,
  id: RevisionId,
  outline: Outline,
  date: string | undefined,
): Promise<string[]> {
  const outlineFile = `src/data/drafts/${id}.json`;
  const filepath = join(root, outlineFile);
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(outline, null, 2), options));
  if (outline.commit === REVISIONS[id].commit) return [outlineFile];

  const proposalsFile = "src/data/proposals.ts";
  const pinned = new RegExp(`"${REVISIONS[id].commit}",(\\s*committed: )[^,]*`);
  const source = readFileSync(join(root, proposalsFile), "utf8");
  const moved = source.replace(pinned, `"${outline.commit}",$1${JSON.stringify(date)}`);
  writeFileSync(join(root, proposalsFile), moved);
  return [outlineFile, proposalsFile];
}
