import { LONG_RUN_SECONDS } from "../../../runner/limits.ts";
import type { LimitEntry } from "../../../runner/transcript.ts";
import { html, type Html } from "../../common/views/html.ts";

/** Which limit ended a run, with the offer of more time if that was the one. */
export function limitView({ limit, message }: LimitEntry): Html {
  const longer =
    limit === "time" &&
    html` <button type="button" class="control" data-action="run-long">Run for ${LONG_RUN_SECONDS} s</button>`;
  return html`${message}${longer}`;
}
