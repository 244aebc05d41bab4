import { buildUrl } from "../../common/every-page/this-build.ts";
import { siteUrl } from "../../common/views/site-url.ts";
import { VOCABULARY_FILE } from "../views/pagefind.ts";
import { SectionIndex } from "./section-index.ts";

let index: Promise<SectionIndex> | undefined;
let failures = 0;

async function open(): Promise<SectionIndex> {
  // A browser may remember a failed import, but not at another address.
  const script = buildUrl("/pagefind/pagefind.js") + (failures > 0 ? `?${failures}` : "");
  const [{ createInstance }, vocabulary] = await Promise.all([
    import(/* @vite-ignore */ script),
    fetch(buildUrl(VOCABULARY_FILE)).then((response) => response.json()),
  ]);
  const options = { basePath: buildUrl("/pagefind/"), baseUrl: siteUrl("/") };
  return SectionIndex.open(createInstance(options), vocabulary);
}

/** Starts on the first call, and again after a failure. */
export function loadIndex(): Promise<SectionIndex> {
  return (index ??= open().catch((error: unknown) => {
    index = undefined;
    failures++;
    throw error;
  }));
}
