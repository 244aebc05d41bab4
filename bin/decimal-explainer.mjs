#!/usr/bin/env node
// Plain JavaScript: an installed copy runs on Node 20, which cannot read TypeScript.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { serve } from "./serve.mjs";

const DEFAULT_PORT = 4321;
const SITE = fileURLToPath(new URL("../dist", import.meta.url));
const USAGE = `Usage: decimal-explainer [--port N]

Serves the explainer of the TC39 Decimal proposal on this computer. It needs no network.

  --port N    the port; 0 picks a free one (default: ${DEFAULT_PORT}, or a free one if that is taken)
  -h, --help  this text`;

/** @type {(message: string, status: number) => never} */
const fail = (message, status) => {
  console.error(message);
  process.exit(status);
};

/** @returns {{ port?: string, help?: boolean }} */
function readOptions() {
  try {
    return parseArgs({
      options: { port: { type: "string" }, help: { type: "boolean", short: "h" } },
    }).values;
  } catch (error) {
    fail(`${/** @type {Error} */ (error).message}\n\n${USAGE}`, 2);
  }
}

const { port, help } = readOptions();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
  fail(`--port takes a number from 0 to 65535, not "${port}".`, 2);
}
if (!existsSync(`${SITE}/404.html`)) fail("The site is not built. Run `npm run build` first.", 1);

const { url } = await serve(SITE, Number(port ?? DEFAULT_PORT)).catch((error) => {
  if (error.code !== "EADDRINUSE") fail(`Cannot serve the site: ${error.message}`, 1);
  if (port !== undefined) fail(`Port ${port} is in use. Choose another with --port N.`, 1);
  console.error(`Port ${DEFAULT_PORT} is in use, so this takes a free one.`);
  return serve(SITE, 0);
});
console.log(`The Decimal explainer is at ${url}\nPress Ctrl+C to stop.`);
