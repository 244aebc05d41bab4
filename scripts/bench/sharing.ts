import type { Browser } from "playwright";
import { encodeLink } from "../../src/formats/share-link/share-link.ts";
import { DEFAULT_MODEL } from "../../src/runtime/models/registry.ts";
import { coldVisit, ROUNDS } from "./loading.ts";
import { medianOf } from "./median.ts";
import { printTable } from "./report.ts";
import type { Subject } from "./subjects.ts";

const STATE = { source: "0.25m + 1m;", model: DEFAULT_MODEL, compare: false };
const SHARED = { revision: undefined, rows: [[1, "1.25m"]], count: 1, sum: "" } as const;
const CHECKED = "live-example[data-state=done]";
/** Cold visits vary by about this much. */
const NOISE = 1.05;

/** How soon a link shows its sharer's results, and whether that delays the checked ones. */
export async function reportSharing(
  browser: Browser,
  { url, firstResult }: Subject,
): Promise<void> {
  const timeOf = (address: string, selector: string): Promise<number> =>
    medianOf(ROUNDS, () =>
      coldVisit(browser, address, selector, (page) => page.evaluate<number>("firstResult")),
    );
  const linkTo = (fragment: string): string => new URL(`../playground/#${fragment}`, url).href;
  const link = linkTo(await encodeLink(STATE, SHARED));
  const row = (label: string, time: number, other: number, most: number): string[] => [
    label,
    `${Math.round(time)} ms`,
    `${Math.round(other)} ms`,
    `${(time / other).toFixed(2)}×${time / other > most ? ", MISSED" : ""}`,
    `${most}`,
  ];
  const [chapter, bare] = [
    await timeOf(url, firstResult),
    await timeOf(linkTo(await encodeLink(STATE)), CHECKED),
  ];
  printTable(
    ["A shared link, cold and slow", "Time", "Against", "Ratio", "At most"],
    [
      row("Its own results, against a chapter's", await timeOf(link, "[data-shared]"), chapter, 2),
      row(
        "The checked ones, against a link without results",
        await timeOf(link, CHECKED),
        bare,
        NOISE,
      ),
    ],
  );
}
