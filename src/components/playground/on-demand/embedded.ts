// The playground as /embed/ has it: one program, from the address, and none of the reader's storage.
import { exampleState } from "../../../formats/example/published.ts";
import { decodeLink, LinkError } from "../../../formats/share-link/share-link.ts";
import { readSavedEdit, writeSavedEdit } from "../../../formats/stored/saved-edit.ts";
import { find } from "../../common/views/dom.ts";
import type { LiveExample } from "../../example/every-page/live-example.ts";
import { fetchExample } from "../../example/on-demand/fetch-examples.ts";
import { playgroundUrl } from "../../example/on-demand/playground-url.ts";
import { SessionController } from "../../example/on-demand/session-controller.ts";
import type { Keep, Session } from "../../example/on-demand/session.ts";
import { editOf, isSameState, withEdit } from "../../example/on-demand/state.ts";

const NOT_KEPT = "Edits here last only as long as this page. Open the playground to keep them.";

/** The frame's own entry in the history, which outlasts a reload of the frame. */
const keep: Keep = (state) => {
  const edit = editOf(state);
  try {
    history.replaceState(edit && writeSavedEdit(edit), "");
  } catch {
    // Safari refuses more than 100 in 10 seconds. The next change tries again.
  }
  return { isSaved: true };
};

export async function startPlayground(
  root: HTMLElement,
  example: LiveExample,
): Promise<SessionController> {
  const controller = new SessionController(example, await fetchExample(example.page, example.id), {
    keep,
    isEmbedded: true,
    save: () => session.dispatch({ type: "remarked", notice: { text: NOT_KEPT } }),
  });
  const { session } = controller;
  followWithLink(find<HTMLAnchorElement>(root, ".link-back"), session);
  revealComparison(example, session);
  addEventListener("hashchange", () => example.attempt(() => openAddress(session)));
  await openAddress(session);
  return controller;
}

async function openAddress(session: Session): Promise<void> {
  const { program, model, compare } = session.published;
  const first = { source: program.source, model, compare };
  try {
    const linked = await decodeLink(location.hash.slice(1));
    const baseline = exampleState(linked ?? first);
    const current = withEdit(baseline, readSavedEdit(history.state));
    session.open({ baseline, current, shared: linked?.shared, phase: "running" });
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    // Another program must not stand in the slide for the one that was meant.
    const baseline = { ...first, source: "" };
    session.open({ baseline, current: baseline, phase: "running" });
    session.dispatch({ type: "remarked", notice: { text: error.message } });
  }
}

/** Keeps the link back pointing at the program as it now stands. */
function followWithLink(link: HTMLAnchorElement, session: Session): void {
  session.subscribe(async ({ current, baseline }, before) => {
    if (current === before.current) return;
    if (isSameState(current, baseline)) return void (link.hash = location.hash);
    const url = await playgroundUrl(current);
    if (current === session.state) link.href = url;
  });
}

/** In a small frame the table opens out of sight. `scrollIntoView` would move the host's page too. */
function revealComparison(example: LiveExample, session: Session): void {
  const panes = find(example, ".example-panes");
  session.subscribe(({ shown }, before) => {
    if (!shown?.compare || before.shown?.compare) return;
    const { top } = find(example, ".example-compare").getBoundingClientRect();
    panes.scrollBy(0, top - panes.getBoundingClientRect().top);
  });
}
