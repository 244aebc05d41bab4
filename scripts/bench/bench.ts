import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "playwright";
import { serve } from "../../bin/serve.mjs";
import { CHROMIUM, findBrowser } from "../find-browser.ts";
import { benchmarkAdditions } from "./additions.ts";
import { measureInBrowser, memoryOverEdits, type Measurements } from "./in-browser.ts";
import { buildScaling, compileScaling, type Scaling } from "./scaling.ts";
import { igaliaPlayground, ourSite } from "./subjects.ts";

/** Each measure, and how many times better than the peer's ours must be. */
const MEASURES: { key: keyof Measurements; label: string; ratio?: number }[] = [
  { key: "bytes", label: "Bytes up to the results and the load event" },
  { key: "firstResult", label: "First result, slow (ms)", ratio: 15 },
  { key: "firstEdit", label: "First result of an edit, cold and slow (ms)", ratio: 3 },
  { key: "keystroke", label: "Keystroke to result, warm (ms)", ratio: 20 },
  { key: "additions", label: "100,000 additions with operators (ms)", ratio: 4 },
];

const { values: options } = parseArgs({
  options: { peer: { type: "string" }, "build-scaling": { type: "boolean" } },
});
const peerHost = URL.parse(options.peer ?? "http://127.0.0.1")?.hostname;
if (peerHost !== "127.0.0.1" && peerHost !== "localhost") {
  console.error("--peer takes the address of a copy on this machine: http://127.0.0.1:PORT/");
  process.exit(2);
}

function report(ours: Measurements, peer: Measurements | undefined): void {
  const rows = MEASURES.map(({ key, label, ratio }) => {
    if (!peer) return [label, { ours: Math.round(ours[key]) }];
    const times = peer[key] / ours[key];
    const target = ratio ? `${ratio}×: ${times >= ratio ? "met" : "MISSED"}` : "";
    const row = { ours: Math.round(ours[key]), peer: Math.round(peer[key]) };
    return [label, { ...row, ratio: Number(times.toFixed(1)), target }];
  });
  console.table(Object.fromEntries(rows));
}

function reportScaling(what: string, { usual, tenfold }: Scaling): void {
  const growth = (tenfold / usual).toFixed(1);
  console.log(
    `${what}: ${usual.toFixed(1)} ms; ten times as much: ${tenfold.toFixed(1)} ms (${growth}×)`,
  );
}

const executablePath = findBrowser(CHROMIUM);
if (!executablePath) process.exit(1);
const { server, url } = await serve("dist", 0);
const browser = await chromium.launch({ executablePath });
try {
  console.log(`Chromium ${browser.version()}, ${availableParallelism()} × ${cpus()[0]?.model}`);
  const ours = await measureInBrowser(browser, ourSite(url));
  const peer = options.peer && (await measureInBrowser(browser, igaliaPlayground(options.peer)));
  report(ours, peer || undefined);
  console.table(await memoryOverEdits(browser, ourSite(url)));
} finally {
  await browser.close();
  server.close();
}

// Values of two places take a short cut, and those of ten go through decimal.js.
for (const places of [2, 10]) {
  const { bare, runtime, withinBudget } = benchmarkAdditions(places);
  console.log(
    `100,000 additions in Node, ${places} places: Decimal ${runtime.toFixed(1)} ms, bare decimal.js ${bare.toFixed(1)} ms ` +
      `(${(runtime / bare).toFixed(2)}×; at most 2×: ${withinBudget ? "met" : "MISSED"})`,
  );
}
for (const lines of [12, 120])
  reportScaling(`Compiling ${lines} lines`, await compileScaling(lines));
if (options["build-scaling"]) reportScaling("Building the site", buildScaling());
