import { BUILD_ID_FILE, buildFolder } from "../../../formats/site.ts";
import { find } from "../views/dom.ts";
import { siteUrl } from "../views/site-url.ts";
import { canStore, isAllSaved } from "./storage.ts";

const ANSWER_MS = 3000;

/** Absent under `npm run dev`. */
const { build } = document.documentElement.dataset;

/** The address of a file as this page's own build wrote it. A later build's copy has another. */
export function buildUrl(path: string): string {
  return siteUrl(build ? buildFolder(build) + path : path);
}

/** What to tell the reader if another build has replaced this page's. */
export async function reloadAdvice(): Promise<string | undefined> {
  try {
    // The query gets past a cache on the way, as the option gets past the browser's.
    const response = await fetch(`${siteUrl(BUILD_ID_FILE)}?${Date.now()}`, {
      cache: "no-store",
      signal: AbortSignal.timeout(ANSWER_MS),
    });
    // A host's fallback page or a captive portal answers too, and names no build.
    const id = (await response.text()).trim();
    if (!response.ok || id === build || !/^[\da-f]+$/.test(id)) return undefined;
  } catch {
    return undefined;
  }
  const edits =
    isAllSaved() && canStore()
      ? "Your edits are kept."
      : "This browser is not saving your edits, so copy them first.";
  return `The site has been updated. Reload this page to go on. ${edits}`;
}

export function showReloadBanner(advice: string): void {
  find(document, "#reload span").textContent = advice;
  document.documentElement.dataset.reload = "";
}

/** Gives that advice in the page's banner. False if this page's build is still the published one. */
export async function askToReload(): Promise<boolean> {
  const advice = await reloadAdvice();
  if (advice) showReloadBanner(advice);
  return advice !== undefined;
}
