import { spawnSync } from "node:child_process";
import { CHROMIUM, findBrowser, FIREFOX } from "./find-browser.ts";

function step(title: string, command: string, env: Record<string, string> = {}): void {
  console.log(`\n▸ ${title}`);
  const { status } = spawnSync(command, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}

const chromium = findBrowser(CHROMIUM);
const firefox = findBrowser(FIREFOX);
if (!chromium || (!firefox && process.env.CI)) process.exit(1);
if (!firefox) console.log("Skipping the tests in Firefox. With CI set, they are required.");

step("Lint", "npm run -s lint");
step("Types", "npm run -s typecheck");
step("Unit and snapshot tests", "vitest run --reporter=dot");
step("Build", "astro build --silent", { SITE_URL: "", BASE_PATH: "", REPOSITORY_URL: "" });
step("Browser and package tests", `playwright test ${firefox ? "" : "--project=chromium"}`, {
  CHROMIUM_PATH: chromium,
  FIREFOX_PATH: firefox ?? "",
});
