import { spawnSync } from "node:child_process";

/** What git prints. Undefined if it fails, or unless `root` is the top of a repository. */
export function git(root: string, ...args: string[]): string | undefined {
  function run(...words: string[]): string | undefined {
    const { status, stdout } = spawnSync("git", words, { cwd: root, encoding: "utf8" });
    return status === 0 ? stdout.trim() : undefined;
  }
  // A copy unpacked within some other repository must not take that one's answers.
  return run("rev-parse", "--show-prefix") === "" ? run(...args) : undefined;
}

/** The files that match and that no commit on any branch has ever had. None without git. */
export function uncommittedNewFiles(root: string, pattern: string): string[] {
  const files = git(root, "ls-files", "--cached", "--others", "--", pattern)?.split("\n") ?? [];
  return files.filter((file) => file && git(root, "log", "--all", "-1", "--", file) === "");
}
