/** Examples and figures have their own Cite, and may hold what the reader typed. */
export const LIVE = "live-example, .figure-box";

/** Controls and ornament. */
export const UNQUOTED =
  "button, form, .permalink, .needs-script, .cited, .cited-row, [aria-hidden=true]";

/** An entry of the timeline. */
export const DATED = "li:has(> time)";
