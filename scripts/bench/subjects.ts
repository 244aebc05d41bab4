import type { Page } from "playwright";

/** How to drive one site through the same measurements. */
export interface Subject {
  /** Served on loopback. */
  readonly url: string;
  /** Where the results that a visit starts with show. */
  readonly firstResult: string;
  /** Where logged text shows. */
  readonly output: string;
  /** Igalia's playground never fires its load event, so its bytes count up to the first result. */
  readonly firesLoad: boolean;
  /** Gives its editor the focus, as soon as a reader could. */
  startEditing(page: Page): Promise<void>;
}

export function ourSite(siteUrl: string): Subject {
  return {
    url: `${siteUrl}division/`,
    firstResult: "[data-result]",
    output: "live-example .example-console",
    firesLoad: true,
    async startEditing(page) {
      // The listing takes the focus once its script has run.
      await page.locator(".example-code > .listing[tabindex]").first().click();
    },
  };
}

export function igaliaPlayground(url: string): Subject {
  return {
    url,
    firstResult: ".console [role=treeitem]",
    output: ".console",
    firesLoad: false,
    startEditing: (page) => page.locator(".monaco-editor .view-lines").first().click(),
  };
}
