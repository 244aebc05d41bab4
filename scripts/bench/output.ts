import type { Browser, CDPSession, Page } from "playwright";
import { replaceProgram } from "./drive-page.ts";
import { medianOf } from "./median.ts";
import { printTable } from "./report.ts";
import type { Subject } from "./subjects.ts";
import { openEditor } from "./typing.ts";

const ROUNDS = 3;
/** Long enough for all that follows a key, the screen reader's announcement included. */
const SETTLE_MS = 1100;
/** With the largest output, a key may cost the page this many times what it does with a small one. */
const MAX_RATIO = 3;

const LOOP = "for (let i = 0; i < n; i++)";
const LIST = "Array.from({ length: n }, (_, i) => i + key)";
const LINES = Array.from({ length: 1000 }, (_, line) => `n > ${line} ? key : undefined;`);

/** Each program runs with `n` at 1, and then at what reaches a limit. */
const SHAPES: [title: string, n: number, code: string][] = [
  ["One array", 10_000, `${LIST};`],
  ["Nested objects", 2500, `console.log(${LIST}.map((a) => ({ a, b: [a] })));`],
  ["Many arrays", 10_000, `for (let i = 0; i < n; i += 300) console.log(Array(n).fill(key % 9));`],
  ["Results beside lines", 1000, LINES.join("\n")],
  ["One string", 500_000, `console.log(key, "x\\n".repeat(n));`],
  ["Console entries", 1000, `${LOOP} console.log(key, i, { i });`],
  ["Long entries", 1000, `${LOOP} console.log(key, "word ".repeat(n / 5));`],
  ["Many arguments", 1000, `${LOOP} console.log(key, ...Array(n >> 2).fill([0]));`],
  ["Nested groups", 1000, `${LOOP} console.group(key);`],
  ["A long table", 1000, `console.table(${LIST}.map((a) => Array(n > 1 ? 19 : 1).fill(a)));`],
  ["A wide table", 1000, `console.table(${LIST}.map((a) => Array(n > 1 ? 50 : 1).fill(a)));`],
  ["Uncaught errors", 1000, `${LOOP} Promise.reject(new Error(key));`],
];

async function mainThreadTime(devtools: CDPSession): Promise<number> {
  const { metrics } = await devtools.send("Performance.getMetrics");
  return (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN) * 1000;
}

async function settle(page: Page): Promise<void> {
  await page.waitForSelector("live-example[data-state=done]");
  await page.waitForTimeout(SETTLE_MS);
}

/** The processor time that the page's own thread spends on one key, in milliseconds. */
async function keyCost(page: Page, devtools: CDPSession, source: string): Promise<number> {
  await replaceProgram(page, source);
  await page.keyboard.press("Control+Home");
  await page.keyboard.press("End");
  await settle(page);
  return medianOf(ROUNDS, async (round) => {
    const before = await mainThreadTime(devtools);
    await page.keyboard.press(round % 2 ? "Backspace" : "7");
    await settle(page);
    return (await mainThreadTime(devtools)) - before;
  });
}

/** What a key costs the page with each shape of output at its largest, against its smallest. */
export async function reportOutputCost(browser: Browser, subject: Subject): Promise<void> {
  const page = await openEditor(browser, subject);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const rows: string[][] = [];
  for (const suffix of ["", ", compared"]) {
    for (const [title, most, code] of SHAPES) {
      // The sum keeps Compare from saying that the models cannot differ.
      const costAt = (n: number): Promise<number> =>
        keyCost(page, devtools, `const key = 1\nconst n = ${n}, sum = new Decimal(1);\n${code}`);
      const [small, large] = [await costAt(1), await costAt(most)];
      const ratio = `${(large / small).toFixed(1)}×${large > small * MAX_RATIO ? ", MISSED" : ""}`;
      rows.push([title + suffix, `${small.toFixed(0)} ms`, `${large.toFixed(0)} ms`, ratio]);
    }
    await page.locator("[data-action=compare]").first().click();
    await page.locator(".cm-content").first().focus();
  }
  await page.close();
  printTable(["A key's cost to the page", "Small", "Largest", `At most ${MAX_RATIO}×`], rows);
}
