// npm runs `prepare` in two cases: after an install in this checkout, which needs no build, and in
// its own clone of a git dependency, which is packed without `prepack` and so needs one.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

const startedIn = realpathSync(process.env.INIT_CWD ?? ".") + sep;
if (!startedIn.startsWith(realpathSync(".") + sep)) {
  process.exitCode = spawnSync("npm run build", { shell: true, stdio: "inherit" }).status ?? 1;
}
