import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { exampleOn } from "./support/example.ts";
import { expect, test } from "./support/site.ts";

// The machine's own Node, not the newer one that the project installs for its scripts.
const node = process.env.npm_node_execpath ?? process.execPath;

test("the tarball installs elsewhere, and its command serves the site", async ({ page }) => {
  test.setTimeout(180_000);
  const folder = mkdtempSync(join(tmpdir(), "decimal-explainer-"));
  const npm = (args, cwd = folder) => execFileSync("npm", [...args, "--loglevel=error"], { cwd });
  let server;
  try {
    // The site is built already, and other tests are reading it.
    npm(["pack", "--ignore-scripts", "--pack-destination", folder], ".");
    const [tarball] = readdirSync(folder);
    writeFileSync(join(folder, "package.json"), "{}");
    npm(["install", "--prefix", folder, join(folder, tarball)]);

    const command = join(folder, "node_modules/.bin/decimal-explainer");
    const run = (...args) => spawnSync(node, [command, ...args], { encoding: "utf8" });
    expect(run("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--port N") });
    expect(run("--port", "x")).toMatchObject({ status: 2, stderr: expect.stringContaining('"x"') });

    server = spawn(node, [command, "--port", "0"], { cwd: folder });
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(server.stdout, "data"));
    expect(run("--port", port)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });

    const origins = new Set();
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    await page.goto(`${url}division/`);
    const example = exampleOn(page);
    await example.run("1m / 8m");
    await expect(example.results).toHaveText(["0.125m"]);
    expect([...origins].filter((origin) => origin !== "null")).toEqual([new URL(url).origin]);
  } finally {
    server?.kill();
    rmSync(folder, { recursive: true });
  }
});
