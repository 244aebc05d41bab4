import type { Browser, Page } from "playwright";
import { median, medianOf } from "./median.ts";
import { slowLink } from "./slow-link.ts";
import type { Subject } from "./subjects.ts";

const COLD_ROUNDS = 5;
/** A new window is busy with its own interface for a while, which is no cost of either site. */
const NEW_WINDOW_MS = 1500;
const WARM_ROUNDS = 21;
/** A pause between keystrokes, about that of a quick typist. */
const KEYSTROKE_GAP_MS = 200;

/** Medians: bytes, and times in milliseconds. */
export interface Measurements {
  readonly bytes: number;
  readonly firstResult: number;
  readonly firstEdit: number;
  readonly keystroke: number;
  readonly additions: number;
}

/** The page's clock, at the first frame in which `selector` holds `text`. */
function shownAt(page: Page, selector: string, text = ""): Promise<number> {
  return page
    .waitForFunction(
      ({ selector, text }) => {
        const isPainted = performance.getEntriesByName("first-contentful-paint").length > 0;
        const content = document.querySelector(selector)?.textContent;
        return isPainted && content?.includes(text) && performance.now();
      },
      { selector, text },
      { polling: "raf", timeout: 120_000 },
    )
    .then(async (handle) => Number(await handle.jsonValue()));
}

async function replaceProgram(page: Page, source: string): Promise<void> {
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(source);
}

/** A first visit, with an empty cache, over the slow link and on a CPU four times slower. */
async function coldVisit<T>(
  browser: Browser,
  subject: Subject,
  measure: (page: Page, received: () => number) => Promise<T>,
): Promise<T> {
  const link = await slowLink(subject.url);
  const page = await browser.newPage();
  try {
    await page.waitForTimeout(NEW_WINDOW_MS);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    page.setDefaultTimeout(120_000);
    await page.goto(link.url, { waitUntil: "commit" });
    return await measure(page, link.received);
  } finally {
    await page.close();
    link.close();
  }
}

async function keystrokeToResult(page: Page, subject: Subject, round: number): Promise<number> {
  const marker = `round ${round}: `;
  await replaceProgram(page, `log("${marker}" + (0.25m + 1m));`);
  await shownAt(page, subject.output, `${marker}1.25`);
  for (let step = 0; step < "m));".length; step++) await page.keyboard.press("ArrowLeft");
  await page.waitForTimeout(KEYSTROKE_GAP_MS);

  const stopwatch = await page.evaluateHandle(
    ({ selector, text }) => ({
      elapsed: new Promise<number>((resolve) => {
        let pressedAt = NaN;
        addEventListener("keydown", (event) => (pressedAt = event.timeStamp), {
          capture: true,
          once: true,
        });
        const observer = new MutationObserver(() => {
          if (!document.querySelector(selector)?.textContent.includes(text)) return;
          observer.disconnect();
          resolve(performance.now() - pressedAt);
        });
        observer.observe(document.body, { subtree: true, childList: true, characterData: true });
      }),
    }),
    { selector: subject.output, text: `${marker}17.25` },
  );
  await page.keyboard.press("7");
  return stopwatch.evaluate(({ elapsed }) => elapsed);
}

async function additionsTime(page: Page, subject: Subject, round: number): Promise<number> {
  await replaceProgram(
    page,
    "const start = Date.now(); const cent = 0.01m; let sum = 0m; " +
      "for (const _ of new Array(100000)) sum = sum + cent; " +
      `const end = Date.now(); log("sum ${round} is", sum, "in", end - start);`,
  );
  await shownAt(page, subject.output, `sum ${round} is 1000 in`);
  const text = await page.locator(subject.output).first().textContent();
  return Number(/ in (\d+)/.exec(text ?? "")?.[1]);
}

export async function measureInBrowser(browser: Browser, subject: Subject): Promise<Measurements> {
  const byteCounts: number[] = [];
  const firstResult = await medianOf(COLD_ROUNDS, () =>
    coldVisit(browser, subject, async (page, received) => {
      const time = await shownAt(page, subject.firstResult);
      if (subject.firesLoad) await page.waitForLoadState("load");
      byteCounts.push(received());
      return time;
    }),
  );
  const firstEdit = await medianOf(COLD_ROUNDS, () =>
    coldVisit(browser, subject, async (page) => {
      await subject.startEditing(page);
      await replaceProgram(page, 'log("mine: " + (0.25m + 1m));');
      return shownAt(page, subject.output, "mine: 1.25");
    }),
  );

  const page = await browser.newPage();
  await page.goto(subject.url, { waitUntil: "commit" });
  await subject.startEditing(page);
  const keystroke = await medianOf(WARM_ROUNDS, (round) => keystrokeToResult(page, subject, round));
  const additions = await medianOf(WARM_ROUNDS, (round) => additionsTime(page, subject, round));
  await page.close();
  return { bytes: median(byteCounts), firstResult, firstEdit, keystroke, additions };
}

/** The page's heap after a collection, its DOM nodes and the browser's workers, every 100 edits. */
export async function memoryOverEdits(browser: Browser, subject: Subject): Promise<object[]> {
  const page = await browser.newPage();
  const devtools = await page.context().newCDPSession(page);
  const wholeBrowser = await browser.newBrowserCDPSession();
  await page.goto(subject.url);
  await subject.startEditing(page);
  const samples = [];
  for (let edits = 1; edits <= 600; edits++) {
    await replaceProgram(page, `log("edit " + (${edits}m + 0.5m));`);
    await shownAt(page, subject.output, `edit ${edits}.5`);
    if (edits % 100 !== 0) continue;
    await page.waitForTimeout(1000);
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize } = await devtools.send("Runtime.getHeapUsage");
    const { nodes } = await devtools.send("Memory.getDOMCounters");
    const { targetInfos } = await wholeBrowser.send("Target.getTargets");
    const workers = targetInfos.filter(({ type }) => type === "worker").length;
    samples.push({ edits, "heap, MB": Number((usedSize / 1e6).toFixed(1)), nodes, workers });
  }
  await page.close();
  return samples;
}
