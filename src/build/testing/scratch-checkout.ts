import { execFileSync } from "node:child_process";
import { scratchFolder } from "../../../scripts/testing/scratch.ts";

const SETTINGS = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"];

/** An empty folder for the current test, and a way to run git in it. */
export function scratchCheckout() {
  const root = scratchFolder();
  const git = (...args) =>
    execFileSync("git", [...SETTINGS.flatMap((each) => ["-c", each]), ...args], {
      cwd: root,
      encoding: "utf8",
    });
  return { root, git };
}
