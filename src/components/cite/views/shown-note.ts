import { html, type HtmlPart } from "../../common/views/html.ts";

/** What a cited place shows at this moment. */
export interface Shown {
  /** Whether its code, choices and inputs are all the cited ones. */
  readonly isAsCited: boolean;
  readonly code: "site" | "citer" | "visitor";
  /** Whether changes go to the tab's storage, and not to the visitor's own. */
  readonly isLent: boolean;
  readonly hasOwnEdit: boolean;
}

export const PROBLEMS = {
  "lost-edits":
    "This link was cited with edited code, but is cut short or damaged. The published code is shown.",
  "unknown-model":
    "This link names a model that the site does not have. The published one is shown.",
  "not-loaded": "Part of the site failed to load, so this is not shown as it was cited.",
};

export type Problem = keyof typeof PROBLEMS;

export const OTHER_RESULTS =
  "The results here differ from those cited. The site or the engine has changed, or the program does not always give the same.";

const button = (value: string, label: string): HtmlPart =>
  html` <button type="button" class="control" value="${value}">${label}</button>`;

/** Says whose code is on the screen, and offers the way to the cited state or the visitor's own. */
export function shownNote({ isAsCited, code, isLent, hasOwnEdit }: Shown): HtmlPart {
  const whose = {
    site: !isAsCited && "You have changed this, so it is not shown as it was cited.",
    citer: [
      html`<strong>The code is the citer’s edit,</strong> not the site’s.`,
      !isAsCited && " You have changed how it is shown.",
    ],
    visitor: html`<strong>You are seeing your own changes,</strong> not what was cited.`,
  }[code];
  const isKeepable = isLent && code !== "site";
  return [
    whose && html` ${whose}`,
    (isKeepable || (isLent && hasOwnEdit)) && " Changes here last until you close this tab.",
    isLent && hasOwnEdit && " Your own edit is kept.",
    !isAsCited && button("cited", "Show as cited"),
    isLent && hasOwnEdit && button("back", "Show my edit"),
    isKeepable && !hasOwnEdit && button("keep", "Keep as my edit"),
  ];
}
