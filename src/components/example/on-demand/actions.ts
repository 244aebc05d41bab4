import { compiler } from "../../../runner/browser/compiler.ts";
import { reloadUnreadyFrames } from "../../../runner/browser/sandbox-frame.ts";
import { LONG_RUN_SECONDS } from "../../../runner/limits.ts";
import { copyText } from "../../common/every-page/clipboard.ts";
import { playgroundUrl } from "./playground-url.ts";
import type { Session } from "./session.ts";
import { embedCode } from "./shared-url.ts";

export type Action = (session: Session, button: HTMLElement) => unknown;

/** Asks again for any download that is still under way, and runs. */
export function runAfresh(session: Session): void {
  compiler.restartIfBusy();
  reloadUnreadyFrames();
  session.run();
}

/** What a button inside an example does, by its `data-action`. */
export const ACTIONS: Readonly<Record<string, Action>> = {
  compare: (session) =>
    session.change({ type: "chose", choice: { compare: !session.state.compare } }),
  reset: (session) => session.change({ type: "reset" }),
  undo: (session) => session.change({ type: "undid" }),
  run: runAfresh,
  "run-long": (session) => session.run(LONG_RUN_SECONDS),
  embed: (session, button) => copyText(button, embedCode(session)),
  open: async (session) => location.assign(await playgroundUrl(session.state)),
};
