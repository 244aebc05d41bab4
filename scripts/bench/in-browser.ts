import type { Browser, Page } from "playwright";
import { median, medianOf } from "./median.ts";
import { slowLink } from "./slow-link.ts";
import type { Subject } from "./subjects.ts";

const COLD_ROUNDS = 5;
/** A new window is busy with its own interface for a while, which is no cost of either site. */
const NEW_WINDOW_MS = 1500;
const WARM_ROUNDS = 41;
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

/** Runs in the page: its clock, once it has been painted and `selector` holds `text`. */
async function timeOfShowing({
  selector,
  text,
}: {
  selector: string;
  text: string;
}): Promise<number> {
  const inserted = new Promise<number>((resolve, reject) => {
    const timer = setTimeout(reject, 120_000, new Error(`${selector} never showed "${text}".`));
    const check = (): void => {
      if (!document.querySelector(selector)?.textContent.includes(text)) return;
      observer.disconnect();
      clearTimeout(timer);
      resolve(performance.now());
    };
    const observer = new MutationObserver(check);
    observer.observe(document, { subtree: true, childList: true, characterData: true });
    check();
  });
  const painted = new Promise<number>((resolve) => {
    new PerformanceObserver((list, observer) => {
      const [paint] = list.getEntriesByName("first-contentful-paint");
      if (!paint) return;
      observer.disconnect();
      resolve(paint.startTime);
    }).observe({ type: "paint", buffered: true });
  });
  return Math.max(await inserted, await painted);
}

function shownAt(page: Page, selector: string, text: string): Promise<number> {
  return page.evaluate(timeOfShowing, { selector, text });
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
    const watched = JSON.stringify({ selector: subject.firstResult, text: "" });
    await page.addInitScript(`if (top === self) self.firstResult = (${timeOfShowing})(${watched})`);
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

  await page.evaluate("onkeydown = (event) => void (self.pressedAt = event.timeStamp)");
  const shown = shownAt(page, subject.output, `${marker}17.25`);
  await page.waitForTimeout(KEYSTROKE_GAP_MS);
  await page.keyboard.press("7");
  return (await shown) - (await page.evaluate<number>("pressedAt"));
}

async function additionsTime(page: Page, subject: Subject, round: number): Promise<number> {
  await page.waitForTimeout(KEYSTROKE_GAP_MS);
  await replaceProgram(
    page,
    "const start = Date.now(); let sum = 0m; " +
      "for (let i = 0; i < 100000; i++) sum = sum + 0.01m; " +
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
      const time = await page.evaluate<number>("firstResult");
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
  await replaceProgram(page, 'const show = (n) => log("edit " + (Decimal(n) + 0.5m));\nshow(0)');
  await page.keyboard.press("ArrowLeft");
  const samples = [];
  for (let edits = 1; edits <= 600; edits++) {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.keyboard.type(String(edits % 10));
    await shownAt(page, subject.output, `edit ${edits % 10}.5`);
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
