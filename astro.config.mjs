import { satteri } from "@astrojs/markdown-satteri";
import mdx from "@astrojs/mdx";
import sitemap from "@astrojs/sitemap";
import { defineConfig } from "astro/config";
import { babelCoreOnly } from "./src/build/babel-core-plugin.ts";
import { finishBuild } from "./src/build/finish-build.ts";
import { liveFences } from "./src/build/mdx-plugin.ts";
import { modelNamesOnly } from "./src/build/model-names-plugin.ts";
import { MARKDOWN_FEATURES } from "./src/build/read-page.ts";
import { realmScripts } from "./src/build/realm-plugin.ts";
import { LOCAL_SITE } from "./src/formats/site.ts";

const site = process.env.SITE_URL || LOCAL_SITE;

export default defineConfig({
  site,
  base: process.env.BASE_PATH || new URL(site).pathname,
  // Not in node_modules, which the copies that the tests build share with this checkout.
  cacheDir: ".cache/astro",
  trailingSlash: "always",
  devToolbar: { enabled: false },
  build: { inlineStylesheets: "always" },
  markdown: {
    processor: satteri({ features: MARKDOWN_FEATURES, mdastPlugins: [liveFences] }),
    shikiConfig: { theme: "css-variables" },
  },
  integrations: [
    mdx(),
    sitemap({ filter: (page) => !/\/(sandbox|embed)\/$/.test(page) }),
    finishBuild({
      siteUrl: process.env.SITE_URL,
      repositoryUrl: process.env.REPOSITORY_URL,
      addsNew: process.env.ADD_ADDRESSES === "1",
    }),
  ],
  vite: {
    plugins: [realmScripts(), modelNamesOnly()],
    worker: { format: "es", plugins: () => [babelCoreOnly()] },
    build: {
      // An inlined script would need its own hash in the content security policy.
      assetsInlineLimit: 0,
      // The first browsers with light-dark(), which would otherwise be rewritten at length.
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      chunkSizeWarningLimit: 3000,
    },
  },
});
