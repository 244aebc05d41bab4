import { fileURLToPath } from "node:url";
import type { AstroIntegration } from "astro";
import { close, createIndex } from "pagefind";

/** Indexes the built pages with Pagefind. */
export function searchIndex(): AstroIntegration {
  return {
    name: "search-index",
    hooks: {
      async "astro:build:done"({ dir }) {
        try {
          const { index, errors } = await createIndex({
            excludeSelectors: [".example-bar", ".permalink", "[data-cite]", ".outcomes"],
          });
          if (index) {
            const outputPath = fileURLToPath(new URL("pagefind", dir));
            errors.push(...(await index.addDirectory({ path: fileURLToPath(dir) })).errors);
            errors.push(...(await index.writeFiles({ outputPath })).errors);
          }
          if (errors.length > 0) throw new Error(`Pagefind failed:\n${errors.join("\n")}`);
        } finally {
          await close();
        }
      },
    },
  };
}
