import type { Browser, Page } from "playwright";
import { replaceProgram, shownAt, timeOfShowing } from "./drive-page.ts";
import { median, medianOf } from "./median.ts";
import { slowLink } from "./slow-link.ts";
import type { Subject } from "./subjects.ts";

/** The link's rate decides these times, so they vary little. */
export const ROUNDS = 3;
/** A new window is busy with its own interface for a while, which is no cost of either site. */
const NEW_WINDOW_MS = 1500;
const REST_MS = 5000;
const PROGRAM = 'log("mine: " + (0.25m + 1m));';
const RESULT = "mine: 1.25";

/** Medians: bytes, and times in milliseconds. */
export interface Loading {
  readonly bytes: number;
  readonly firstResult: number;
  readonly firstEdit: number;
  readonly sharedLink: number;
  readonly restedEdit: number;
}

/** A first visit, with an empty cache, over the slow link and on a CPU four times slower. */
export async function coldVisit<T>(
  browser: Browser,
  url: string,
  firstResult: string,
  measure: (page: Page, received: () => number) => Promise<T>,
): Promise<T> {
  const link = await slowLink(url);
  const page = await browser.newPage();
  try {
    await page.waitForTimeout(NEW_WINDOW_MS);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    page.setDefaultTimeout(120_000);
    const watched = JSON.stringify({ selector: firstResult, text: "" });
    await page.addInitScript(`if (top === self) self.firstResult = (${timeOfShowing})(${watched})`);
    await page.goto(link.url, { waitUntil: "commit" });
    return await measure(page, link.received);
  } finally {
    await page.close();
    link.close();
  }
}

async function edit(page: Page, subject: Subject): Promise<number> {
  await subject.startEditing(page);
  await replaceProgram(page, PROGRAM);
  return shownAt(page, subject.output, RESULT);
}

async function editAfterRest(page: Page, subject: Subject, example: string): Promise<number> {
  await page.locator(example).first().hover();
  await page.evaluate("onmousedown = (event) => void (self.clickedAt = event.timeStamp)");
  await page.waitForTimeout(REST_MS);
  return (await edit(page, subject)) - (await page.evaluate<number>("clickedAt"));
}

export async function measureLoading(browser: Browser, subject: Subject): Promise<Loading> {
  const { url, example } = subject;
  const visits = (
    address: string,
    measure: (page: Page, received: () => number) => Promise<number>,
  ): Promise<number> =>
    medianOf(ROUNDS, () => coldVisit(browser, address, subject.firstResult, measure));

  const linkBytes: number[] = [];
  const sharedLink = await visits(await subject.linkTo(PROGRAM), async (page, received) => {
    const time = await shownAt(page, subject.output, RESULT);
    linkBytes.push(received());
    return time;
  });
  const firstEdit = await visits(url, (page) => edit(page, subject));
  // A site that is all one editor has no sooner result than that of a one-line link.
  if (!example) {
    const bytes = median(linkBytes);
    return { bytes, firstResult: sharedLink, firstEdit, sharedLink, restedEdit: sharedLink };
  }

  const pageBytes: number[] = [];
  const firstResult = await visits(url, async (page, received) => {
    const time = await page.evaluate<number>("firstResult");
    await page.waitForLoadState("load");
    pageBytes.push(received());
    return time;
  });
  const restedEdit = await visits(url, (page) => editAfterRest(page, subject, example));
  return { bytes: median(pageBytes), firstResult, firstEdit, sharedLink, restedEdit };
}
