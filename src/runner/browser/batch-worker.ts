// Gathers a flood of messages from a realm, so that the page pays for a few and not for each.
import type { RunMessage } from "../messages.ts";

/** How long a message may wait for others. The last one of a run does not wait. */
const WAIT_MS = 100;

addEventListener("message", ({ ports: [realm, page] }) => {
  if (!realm || !page) return;
  const batch: RunMessage[] = [];
  const flush = (): void => void (batch.length > 0 && page.postMessage(batch.splice(0)));
  realm.onmessage = ({ data }: MessageEvent<RunMessage>) => {
    batch.push(data);
    if (data.type === "done" || data.type === "limit") flush();
    else if (batch.length === 1) setTimeout(flush, WAIT_MS);
  };
});

postMessage("ready");
