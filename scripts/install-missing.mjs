// Runs before the dependencies exist, on the machine's own Node, so it is plain JavaScript.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";

const lockfile = "package-lock.json";
const npmRecord = "node_modules/.package-lock.json";
const stamp = "node_modules/.installed-lockfile";
const wanted = createHash("sha256").update(readFileSync(lockfile)).digest("hex");

/** @returns {boolean} */
function isInstalled() {
  if (!existsSync(npmRecord)) return false;
  if (statSync(npmRecord).mtimeMs >= statSync(lockfile).mtimeMs) return true;
  // A checkout can touch the lockfile without changing it.
  return existsSync(stamp) && readFileSync(stamp, "utf8") === wanted;
}

if (!isInstalled()) {
  console.error("Installing dependencies with npm ci…");
  // npm's output goes to stderr, so that `npm run -s example` prints only the program's.
  const { status } = spawnSync("npm ci --include=dev --global=false --loglevel=error", {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}
writeFileSync(stamp, wanted);
