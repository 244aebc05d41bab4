// The number check's sweep, from the edit to its counts, against the loop that it saves writing.
import type { Browser } from "playwright";
import { bare } from "./arithmetic.ts";
import { decimalJs } from "./dialects.ts";
import { replaceProgram, shownAt } from "./drive-page.ts";
import { median } from "./median.ts";
import type { Subject } from "./subjects.ts";
import { openEditor } from "./typing.ts";

const ROUNDS = 7;
/** Lets the site start its next worker. */
const SETTLE_MS = 300;

/** How many of the first prices Numbers get wrong, by Python's fractions. */
const WRONG = { 25_000: 27, 100_000: 102, 400_000: 409 };

export const TARGET_PRICES = 100_000;

export interface SweepTimes {
  readonly prices: number;
  readonly sweep: number;
  readonly byHand: number;
}

const sweepOf = (prices: number, marker: string): string => `"use number check";
const invoice = (price) => (price + Math.round(price * 0.0725 * 100) / 100).toFixed(2);
sweep(invoice, [0.01, ${prices / 100}, 0.01]);
console.log("${marker}");`;

/** Only decimal.js runs in this loop. It does not even compare its results with those of Numbers. */
const loopOf = (prices: number): string => `${decimalJs.opening}
const [rate, cent] = [new Decimal("0.0725"), new Decimal("0.01")];
const start = performance.now();
let length = 0;
for (let price = cent, count = 0; count < ${prices}; count++, price = price.plus(cent)) {
  length += price.plus(price.times(rate).toDecimalPlaces(2, Decimal.ROUND_HALF_UP)).toFixed(2).length;
}
console.log(performance.now() - start + " " + length);`;

export async function measureSweeps(browser: Browser, ours: Subject): Promise<SweepTimes[]> {
  const [blank, site] = [await browser.newPage(), await openEditor(browser, ours)];
  const library = bare(blank, "decimal.js", decimalJs);
  let runs = 0;

  async function timeSweep(prices: number, wrong: number): Promise<number> {
    const marker = `run-${++runs}:`;
    await site.bringToFront();
    const start = await site.evaluate(() => performance.now());
    await replaceProgram(site, sweepOf(prices, marker));
    const time = (await shownAt(site, ours.output, marker)) - start;
    const counts = await site.locator("live-example [data-result]").first().textContent();
    if (!counts?.includes(`tried: ${prices}, wrongInNumbers: ${wrong}, wrongInDecimal: 0 }`)) {
      throw new Error(`Sweeping ${prices} prices gave ${counts}.`);
    }
    await site.waitForTimeout(SETTLE_MS);
    return time;
  }

  const results: SweepTimes[] = [];
  for (const [count, wrong] of Object.entries(WRONG)) {
    const [prices, sweeps, loops] = [Number(count), [] as number[], [] as number[]];
    // In turns, so that both meet the same load.
    for (let round = 0; round < ROUNDS; round++) {
      sweeps.push(await timeSweep(prices, wrong));
      loops.push(parseFloat(await library.run(loopOf(prices), "")));
    }
    results.push({ prices, sweep: median(sweeps), byHand: median(loops) });
  }
  for (const page of [blank, site]) await page.close();
  return results;
}
