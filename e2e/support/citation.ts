import { expect } from "playwright/test";

/** Presses a Cite button, by a click unless `press` says otherwise, and reads what it copied. */
export async function copiedBy(button, press = () => button.click()) {
  const page = button.page();
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press();
  await expect(button).toHaveAttribute("data-copied");
  const markdown = await page.evaluate(() => navigator.clipboard.readText());
  const links = [...markdown.matchAll(/\]\((http[^)]+)\)/g)].map(([, url]) => url);
  return { markdown, links, runUrl: /\[Run it\]\(([^)]+)\)/.exec(markdown)?.[1] };
}

export const cite = (page, id) => copiedBy(page.locator(`[data-cite="${id}"]`));

/** Serves a page as a later release might have it. The rest stays, and stands for the archive. */
export function servedWith(page, path, change) {
  return page.route(
    ({ pathname }) => pathname.endsWith(`/${path}`),
    async (route) => {
      const response = await route.fetch();
      await route.fulfill({ contentType: "text/html", body: change(await response.text()) });
    },
  );
}
