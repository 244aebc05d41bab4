import type { Archive } from "../../../formats/citation/verdict.ts";
import { EARLY_RELEASES_FILE, editionFile } from "../../../formats/wording/wording.ts";
import { buildUrl, reloadAdvice } from "../../common/every-page/this-build.ts";

/** Undefined if this build has no such file. */
async function fetchJson<T>(path: string): Promise<T | undefined> {
  const response = await fetch(buildUrl(path));
  if (response.ok) return (await response.json()) as T;
  if (response.status === 404 && !(await reloadAdvice())) return undefined;
  throw new Error(`${path} did not load.`);
}

let releases: ReturnType<Archive["earlyReleases"]> | undefined;

export const ARCHIVE: Archive = {
  edition: (fingerprint) => fetchJson(editionFile(fingerprint)),
  earlyReleases: () => (releases ??= fetchJson<[]>(EARLY_RELEASES_FILE).then((all) => all ?? [])),
};
