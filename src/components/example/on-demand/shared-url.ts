// Links that carry what their sharer sees.
import type { PlaygroundView } from "../../../formats/example/playground-view.ts";
import { encodeWithin } from "../../../formats/share-link/share-link.ts";
import { sharedResultsOf } from "../../../formats/share-link/shared-results.ts";
import { publicUrl } from "../../common/every-page/public-origin.ts";
import { clock } from "./clock.ts";
import type { Session } from "./session.ts";

/** The shortest limit of the common chat programs, Discord's, with room for a few words. */
const CHAT_MESSAGE_LENGTH = 1900;
/** A link is wanted now. If the results are slow, it goes without. */
const WAIT_FOR_RESULTS_MS = 2000;

export async function sharedUrl(
  session: Session,
  pageUrl: string,
  view?: PlaygroundView,
): Promise<string> {
  const run = await Promise.race([
    session.settled().catch(() => undefined),
    new Promise<undefined>((resolve) => clock.after(WAIT_FOR_RESULTS_MS, () => resolve(undefined))),
  ]);
  const { revision, build } = document.documentElement.dataset;
  // A program that draws waits for a click at the other end, so there is no run to compare with.
  const shared =
    run && !run.program?.features.dom ? sharedResultsOf(run, revision ?? build) : undefined;
  const start = `${pageUrl}#`;
  const program = { ...view, ...session.state, shared };
  return start + (await encodeWithin(CHAT_MESSAGE_LENGTH - start.length, program));
}

/** The `<iframe>` that shows the session's program on another site. */
export async function embedCode(session: Session): Promise<string> {
  const url = await sharedUrl(session, publicUrl("/embed/"));
  return `<iframe src="${url}" title="A live example of Decimal" width="700" height="330" style="max-width: 100%; border: 0" loading="lazy"></iframe>`;
}
