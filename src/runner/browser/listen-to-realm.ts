import type { RunMessage } from "../messages.ts";

let batcher: Worker | undefined;
let isBatcherReady = false;

/**
 * Hears a realm. One with much to say hands over a second port, which goes through a worker that
 * batches: a realm cannot do that itself, since an endless loop would keep its last entries unsent.
 * Returns what ends the listening.
 */
export function listenToRealm(
  port: MessagePort,
  receive: (message: RunMessage) => void,
): () => void {
  let flood: MessagePort | undefined;
  port.onmessage = ({ data, ports: [handed] }: MessageEvent<RunMessage>) => {
    if (!handed) return receive(data);
    flood = batched(handed);
    flood.onmessage = ({ data }: MessageEvent<RunMessage | RunMessage[]>) =>
      [data].flat().forEach(receive);
  };
  return () => flood?.close();
}

/** The first flood starts the worker, and goes without it. So does any, if it failed to load. */
function batched(realm: MessagePort): MessagePort {
  batcher ??= new Worker(new URL("./batch-worker.ts", import.meta.url), { type: "module" });
  batcher.onmessage = () => (isBatcherReady = true);
  if (!isBatcherReady) return realm;
  const { port1, port2 } = new MessageChannel();
  batcher.postMessage(null, [realm, port2]);
  return port1;
}
