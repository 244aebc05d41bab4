import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { skippedTests } from "./skipped-tests.ts";

/** Runs a step, and prints its output in one piece if others run beside it. */
async function step(
  title: string,
  command: string,
  { env = {}, isAlone = false } = {},
): Promise<void> {
  const heading = `\n▸ ${title}\n`;
  const output: (string | Buffer)[] = [];
  if (isAlone) process.stdout.write(heading);
  else output.push(heading);
  const stdio = isAlone ? "inherit" : "pipe";
  const child = spawn(command, { shell: true, stdio, env: { ...process.env, ...env } });
  for (const stream of [child.stdout, child.stderr])
    stream?.on("data", (text) => output.push(text));
  const [status] = await once(child, "close");
  for (const text of output) process.stdout.write(text);
  if (status !== 0) process.exitCode = 1;
}

async function steps(...running: Promise<void>[]): Promise<void> {
  await Promise.all(running);
  if (process.exitCode) process.exit();
}

// On a new machine this takes a minute or two, so the first steps run meanwhile.
const installer = fork("scripts/install-browsers.ts");
const installed = Promise.all([once(installer, "message"), once(installer, "exit")]);

// Each of these keeps one core busy. The type checker and the build both write `.astro/`.
const unpublished = { SITE_URL: "", BASE_PATH: "", REPOSITORY_URL: "" };
await steps(
  step("Lint", "npm run -s lint"),
  step("Types", "npm run -s typecheck").then(() =>
    step("Build", "astro build --silent", { env: unpublished }),
  ),
);
await steps(step("Unit and snapshot tests", "vitest run --reporter=dot", { isAlone: true }));

const [[{ chromium, firefox }], [status]] = await installed;
if (status !== 0) process.exit(1);
const projects = firefox ? "" : "--project=chromium";
const env = { CHROMIUM_PATH: chromium, FIREFOX_PATH: firefox ?? "" };
await steps(
  step("Browser and package tests", `playwright test ${projects}`, { env, isAlone: true }),
);

const skipped = skippedTests({ conformanceFolder: process.env.CONFORMANCE_DIR, firefox });
console.log(skipped.length > 0 ? "\nThe tests that ran passed. Skipped:" : "\nAll tests passed.");
const bullet = process.env.GITHUB_ACTIONS ? "::notice title=Skipped::" : "- ";
for (const line of skipped) console.log(bullet + line);
