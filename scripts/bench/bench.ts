import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium, type Browser } from "playwright";
import { serve } from "../../bin/serve.mjs";
import { CHROMIUM, findBrowser } from "../find-browser.ts";
import { measureArithmetic } from "./arithmetic.ts";
import { measureLoading } from "./loading.ts";
import { OPERATIONS } from "./operations.ts";
import { reportOutputCost } from "./output.ts";
import {
  printTable,
  reportArithmetic,
  reportMeasures,
  reportScaling,
  reportSweeps,
} from "./report.ts";
import { buildScaling, compileScaling } from "./scaling.ts";
import { reportSharing } from "./sharing.ts";
import { igaliaPlayground, ourSite, type Subject } from "./subjects.ts";
import { measureSweeps } from "./sweep.ts";
import { measureTyping, memoryOverEdits } from "./typing.ts";
import { WORKLOADS } from "./workloads.ts";

type Part = (browser: Browser, ours: Subject, peer: Subject | undefined) => Promise<void>;

const PARTS: Record<string, Part> = {
  async arithmetic(browser, ours, peer) {
    const contest = { workloads: WORKLOADS, rounds: 15, isFull: true };
    reportArithmetic("Workload", await measureArithmetic(browser, ours, peer, contest));
  },
  async operations(browser, ours, peer) {
    const contest = { workloads: OPERATIONS, rounds: 5, isFull: false };
    reportArithmetic("50,000 times", await measureArithmetic(browser, ours, peer, contest));
  },
  async sweep(browser, ours) {
    reportSweeps(await measureSweeps(browser, ours));
  },
  async loading(browser, ours, peer) {
    reportMeasures(
      await measureLoading(browser, ours),
      peer && (await measureLoading(browser, peer)),
    );
  },
  async typing(browser, ours, peer) {
    reportMeasures(
      await measureTyping(browser, ours),
      peer && (await measureTyping(browser, peer)),
    );
  },
  output: reportOutputCost,
  sharing: reportSharing,
  async memory(browser, ours) {
    printTable(["Edits", "Heap", "DOM nodes", "Workers"], await memoryOverEdits(browser, ours));
  },
  async compiling() {
    reportScaling([
      ["Compiling 12 lines, an example's usual size", await compileScaling(12)],
      ["Compiling 120 lines", await compileScaling(120)],
    ]);
  },
};

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const { values: options } = parseArgs({
  options: {
    peer: { type: "string" },
    only: { type: "string", multiple: true, default: Object.keys(PARTS) },
    "build-scaling": { type: "boolean" },
  },
});
const peerHost = URL.parse(options.peer ?? "http://127.0.0.1")?.hostname;
if (peerHost !== "127.0.0.1" && peerHost !== "localhost") {
  refuse("--peer takes the address of a copy on this machine: http://127.0.0.1:PORT/");
}
const unknown = options.only.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  refuse(`There is no part "${unknown}". --only takes one of: ${Object.keys(PARTS).join(", ")}`);
}

const executablePath = findBrowser(CHROMIUM);
if (!executablePath) process.exit(1);
const { server, url } = await serve("dist", 0);
const browser = await chromium.launch({ executablePath });
try {
  console.log(`Chromium ${browser.version()}, ${availableParallelism()} × ${cpus()[0]?.model}\n`);
  const peer = options.peer ? igaliaPlayground(options.peer) : undefined;
  for (const name of options.only) await PARTS[name]?.(browser, ourSite(url), peer);
} finally {
  await browser.close();
  server.close();
}
if (options["build-scaling"]) reportScaling([["Building the site", buildScaling()]]);
