import { LONG_RUN_SECONDS } from "../../../runner/limits.ts";
import type { LimitEntry } from "../../../runner/transcript.ts";
import { html, type Html } from "../../common/views/html.ts";

export const LONGER_RUN = html` <button type="button" class="control" data-action="run-long">Run for ${LONG_RUN_SECONDS} s</button>`;

/** Which limit ended a run, with the offer of more time if that was the one. */
export function limitView({ limit, message }: LimitEntry): Html {
  return html`${message}${limit === "time" && LONGER_RUN}`;
}
