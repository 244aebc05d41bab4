/** The programs of one page, to start from. `address` is a page and a fragment. */
export interface StarterGroup {
  readonly label: string;
  readonly choices: readonly { readonly title: string; readonly address: string }[];
}

export const PRICE_STEPPER = "price-stepper";

/** It draws, so the build cannot run it as it does a page's examples. A browser test does. */
export const DOM_STARTERS: StarterGroup = {
  label: "In the DOM pane",
  choices: [{ title: "A price stepper", address: PRICE_STEPPER }],
};

/** The last choice of the menu, which opens the list of every example. */
export const MORE_EXAMPLES = "more";

const FEATURED_PAGES = [
  "/",
  "/start/",
  "/rounding/",
  "/division/",
  "/amount/",
  "/formatting/",
  "/operators/",
  "/check/",
];

/** The menu's first level: the first example of a few pages, and the programs that no page has. */
export function featuredStarters(groups: readonly StarterGroup[]): StarterGroup["choices"] {
  const firsts = FEATURED_PAGES.flatMap((page) => {
    const group = groups.find(({ choices }) => choices[0]?.address.startsWith(`${page}#`));
    const [first] = group?.choices ?? [];
    return group && first ? { ...first, title: `${group.label}: ${first.title}` } : [];
  });
  return [...DOM_STARTERS.choices, ...firsts];
}
