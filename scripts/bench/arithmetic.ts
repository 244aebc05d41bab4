// The workloads in one browser. Every run starts cold, in a new worker or frame, as a reader's does.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Browser, Page } from "playwright";
import { bigJs, decimalJs, methods, operators, peerOperators, type Dialect } from "./dialects.ts";
import { replaceProgram, shownAt } from "./drive-page.ts";
import { median } from "./median.ts";
import type { Subject } from "./subjects.ts";
import { openEditor } from "./typing.ts";
import { programOf, readOutput, type Output, type Workload } from "./workloads.ts";

/** Lets a site finish what a run leaves behind, such as starting its next worker. */
const SETTLE_MS = 120;

interface Contender {
  readonly dialect: Dialect;
  /** Resolves to what the program logged. */
  run(source: string, marker: string): Promise<string>;
}

export type ContenderName = "methods" | "operators" | "decimal.js" | "big.js" | "peer";

type ByContender = Partial<Record<ContenderName, number>>;

/** For each workload: median milliseconds, and how many times as fast as a rival we must be. */
export type ArithmeticTimes = { title: string; times: ByContender; targets: ByContender }[];

export interface Contest {
  readonly workloads: readonly Workload[];
  readonly rounds: number;
  /** Whether big.js and the peer run too, and the targets apply. */
  readonly isFull: boolean;
}

function onSite(page: Page, subject: Subject, dialect: Dialect): Contender {
  return {
    dialect,
    async run(source, marker) {
      await page.bringToFront();
      await replaceProgram(page, source);
      await shownAt(page, subject.output, marker);
      return (await page.locator(subject.output).first().textContent()) ?? "";
    },
  };
}

/** Runs in the page. */
function runInWorker(script: string): Promise<string> {
  const worker = new Worker(URL.createObjectURL(new Blob([script])));
  return new Promise<string>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
  }).finally(() => worker.terminate());
}

/** A library in a worker of its own, with nothing of this site around it. */
export function bare(page: Page, name: string, dialect: Dialect): Contender {
  const library = readFileSync(createRequire(import.meta.url).resolve(name), "utf8");
  return {
    dialect,
    async run(source) {
      await page.bringToFront();
      const program = `console.log = (text) => postMessage(text); (() => { ${source} })();`;
      return page.evaluate(runInWorker, `${library}\n${program}`);
    },
  };
}

export async function measureArithmetic(
  browser: Browser,
  ours: Subject,
  peer: Subject | undefined,
  { workloads, rounds, isFull }: Contest,
): Promise<ArithmeticTimes> {
  const [blank, site] = [await browser.newPage(), await openEditor(browser, ours)];
  const peerSite = isFull && peer ? await openEditor(browser, peer) : undefined;
  const reference = bare(blank, "decimal.js", decimalJs);
  const contenders: Partial<Record<ContenderName, Contender>> = {
    methods: onSite(site, ours, methods),
    operators: onSite(site, ours, operators),
    "decimal.js": reference,
    ...(isFull && { "big.js": bare(blank, "big.js", bigJs) }),
    ...(peer && peerSite && { peer: onSite(peerSite, peer, peerOperators) }),
  };

  let runs = 0;
  async function runOnce({ dialect, run }: Contender, workload: Workload): Promise<Output> {
    const marker = `run-${++runs}:`;
    const output = await run(programOf(workload, dialect, marker), marker);
    await blank.waitForTimeout(SETTLE_MS);
    return readOutput(output);
  }

  const results: ArithmeticTimes = [];
  for (const workload of workloads) {
    const { title, peerTarget = 0 } = workload;
    const entrants = Object.entries(contenders).map(([name, contender]) => {
      return {
        name,
        contender,
        answer: workload.answer?.(contender.dialect),
        times: [] as number[],
      };
    });
    const common = workload.answer ? undefined : (await runOnce(reference, workload)).result;
    // In turns, so that all meet the same load.
    for (let round = 0; round < rounds; round++) {
      for (const { name, contender, answer = common, times } of entrants) {
        const { result, time } = await runOnce(contender, workload);
        if (result !== answer) throw new Error(`${title}, ${name}: got ${result}, not ${answer}.`);
        times.push(time);
      }
    }
    const times = Object.fromEntries(entrants.map(({ name, times }) => [name, median(times)]));
    results.push({ title, times, targets: isFull ? { "decimal.js": 1, peer: peerTarget } : {} });
  }
  for (const page of [blank, site, peerSite]) await page?.close();
  return results;
}
