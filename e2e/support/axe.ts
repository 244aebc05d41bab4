import axe from "axe-core";

/** The rules that the element breaks, each with its first offender. axe loads once for a page. */
export async function axeViolations(page, selector): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async (selector) => {
    const options = { iframes: false, resultTypes: ["violations"] };
    const { violations } = await window.axe.run(selector, options);
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
  }, selector);
}
