import type { Revision } from "../../formats/citation/page-record.ts";
import { git } from "./git.ts";

/** The commit checked out in `root`. Undefined unless `root` is the top of a git repository. */
export function readRevision(root: string): Revision | undefined {
  const commit = git(root, "rev-parse", "HEAD");
  if (!commit) return undefined;
  return { commit: commit.slice(0, 10), isDirty: git(root, "status", "--porcelain") !== "" };
}

/** REPOSITORY_URL, in the form that `/blob/COMMIT/FILE` can follow. */
export function readRepository(setting: string | undefined): string | undefined {
  if (!setting) return undefined;
  const url = URL.parse(setting);
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new Error("REPOSITORY_URL must be a web address, such as https://github.com/OWNER/NAME.");
  }
  // Without any user name and token, which would otherwise be published.
  return url.origin + url.pathname.replace(/(\.git)?\/*$/, "");
}
