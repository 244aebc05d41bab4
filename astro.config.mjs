import { satteri } from "@astrojs/markdown-satteri";
import mdx from "@astrojs/mdx";
import sitemap from "@astrojs/sitemap";
import { defineConfig } from "astro/config";
import { liveFences } from "./src/build/mdx-plugin.ts";
import { MARKDOWN_FEATURES } from "./src/build/read-page.ts";
import { realmScripts } from "./src/build/realm-plugin.ts";
import { searchIndex } from "./src/build/search-index.ts";

const site = process.env.SITE_URL || undefined;

export default defineConfig({
  site,
  base: process.env.BASE_PATH || (site ? new URL(site).pathname : "/"),
  trailingSlash: "always",
  devToolbar: { enabled: false },
  build: { inlineStylesheets: "always" },
  markdown: {
    processor: satteri({ features: MARKDOWN_FEATURES, mdastPlugins: [liveFences] }),
    shikiConfig: { theme: "css-variables" },
  },
  integrations: [
    mdx(),
    searchIndex(),
    ...(site ? [sitemap({ filter: (page) => !page.endsWith("/sandbox/") })] : []),
  ],
  vite: {
    plugins: [realmScripts()],
    worker: { format: "es" },
    build: {
      // An inlined script would need its own hash in the content security policy.
      assetsInlineLimit: 0,
      // The first browsers with light-dark(), which would otherwise be rewritten at length.
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      chunkSizeWarningLimit: 3000,
    },
  },
});
