import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { checkAddresses } from "./addresses/address-check.ts";
import { markOldAddresses } from "./addresses/mark-old-addresses.ts";
import { writeCompanions } from "./companions/page-companions.ts";
import { markTerms } from "./glossary/mark-terms.ts";
import { PendingBuild } from "./pipeline/pending-build.ts";
import type { Stage } from "./pipeline/stage.ts";
import { indexForSearch } from "./search/search-index.ts";

export interface Settings {
  readonly siteUrl?: string | undefined;
  readonly repositoryUrl?: string | undefined;
  /** Whether to add new addresses to the ledger. */
  readonly addsNew: boolean;
}

function stagesFor(settings: Settings): Record<string, Stage> {
  return {
    // These read the pages as their authors wrote them.
    companions: writeCompanions(settings),
    search: indexForSearch,
    // These add markup, which the stages above must not meet.
    terms: markTerms,
    "old addresses": markOldAddresses,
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
