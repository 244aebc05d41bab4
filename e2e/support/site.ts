import { test as base, expect } from "playwright/test";
import { serve } from "../../bin/serve.mjs";

/** Playwright's `test`, against the built site on a free port. An error in the page fails it. */
export const test = base.extend({
  folder: ["dist", { scope: "worker", option: true }],
  site: [
    async ({ folder }, use) => {
      const site = await serve(folder, 0);
      await use(site);
      site.server.closeAllConnections();
      site.server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),
  async page({ page }, use) {
    const errors = [];
    page.on("pageerror", (error) => {
      // A program's own errors are reported from the sandbox too.
      if (error.stack?.includes("/_astro/")) errors.push(error.message);
    });
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };
