import { DEFAULT_MODEL } from "../../runtime/models/registry.ts";
import { fetchExample } from "../example/fetch-examples.ts";
import { exampleState, publishedRun } from "../example/published.ts";
import priceStepper from "./price-stepper.program.js?raw";
import type { LinkState } from "./links.ts";
import { DEFAULT_VIEW } from "./view.ts";

/** The programs of one page, to start from. `address` is a page and a fragment. */
export interface StarterGroup {
  readonly label: string;
  readonly choices: readonly { readonly title: string; readonly address: string }[];
}

const PRICE_STEPPER = "price-stepper";

/** It draws, so the build cannot run it as it does a page's examples. A browser test does. */
export const DOM_STARTERS: StarterGroup = {
  label: "In the DOM pane",
  choices: [{ title: "A price stepper", address: PRICE_STEPPER }],
};

export async function loadStarter(address: string): Promise<LinkState> {
  if (address === PRICE_STEPPER) {
    const panes = ["editor", "console", "dom"] as const;
    return { ...DEFAULT_VIEW, panes, source: priceStepper, model: DEFAULT_MODEL, compare: false };
  }
  const [page = "", id = ""] = address.split("#");
  return { ...DEFAULT_VIEW, ...exampleState(publishedRun(await fetchExample(page, id))) };
}
