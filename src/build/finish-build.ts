import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { checkAddresses } from "./addresses/address-check.ts";
import { markOldAddresses } from "./addresses/mark-old-addresses.ts";
import { publishArchive } from "./archive/publish-archive.ts";
import { writeCompanions } from "./companions/page-companions.ts";
import { markTerms } from "./glossary/mark-terms.ts";
import { PendingBuild } from "./pipeline/pending-build.ts";
import type { Stage } from "./pipeline/stage.ts";
import { indexForSearch } from "./search/search-index.ts";

export interface Settings {
  readonly siteUrl?: string | undefined;
  readonly repositoryUrl?: string | undefined;
  /** Whether to add new addresses to the ledger, and new wording to the archive. */
  readonly addsNew: boolean;
}

function stagesFor(settings: Settings): Record<string, Stage> {
  return {
    // First, so that the others see each link's present address.
    "old addresses": markOldAddresses,
    // These read the pages' words.
    archive: publishArchive(settings),
    companions: writeCompanions(settings),
    search: indexForSearch,
    // This one adds links, which the stages above must not take for the authors'.
    terms: markTerms,
  };
}

/** Reads what Astro rendered, once, runs the stages on it, and writes the result. It must come last. */
export function finishBuild(settings: Settings): AstroIntegration {
  const stages = stagesFor(settings);
  return {
    name: "finish-build",
    hooks: {
      async "astro:build:done"({ dir, logger }) {
        const build = new PendingBuild(fileURLToPath(dir));
        for (const [name, stage] of Object.entries(stages)) {
          const start = performance.now();
          await stage(build.site, build);
          logger.info(`${name} (${Math.round(performance.now() - start)} ms)`);
        }
        build.seal();
        // Last, so that it sees every link and file, and leaves a site to look at if it fails.
        checkAddresses(build.site, settings);
      },
    },
  };
}
