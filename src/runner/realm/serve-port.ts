import type { RunRequest } from "../messages.ts";
import { evaluate, type Platform } from "./evaluate.ts";

type Prepare = (request: RunRequest, send: Platform["send"]) => Pick<Platform, "idle" | "guard">;

/** This many messages are a flood. */
const FLOOD = 100;

/** Waits for a port, runs the request that arrives on it, and answers there. */
export function serve(prepare: Prepare): void {
  addEventListener("message", ({ ports: [port] }) => port && listen(port, prepare), { once: true });
}

function listen(port: MessagePort, prepare: Prepare): void {
  const send = senderOn(port);
  port.onmessage = ({ data: request }: MessageEvent<RunRequest>) =>
    evaluate(request, { send, onUncaught, ...prepare(request, send) });
}

/** A flood goes on through a second port, which the page has batched: see listen-to-realm.ts. */
function senderOn(port: MessagePort): Platform["send"] {
  const { port1, port2: handed } = new MessageChannel();
  // Bound now: the program can replace MessagePort's methods.
  const [sendFirst, sendLater] = [port.postMessage.bind(port), port1.postMessage.bind(port1)];
  let sent = 0;
  return (message) => {
    if (sent === FLOOD) sendFirst(null, [handed]);
    (sent++ < FLOOD ? sendFirst : sendLater)(message);
  };
}

function onUncaught(report: (thrown: unknown) => void): void {
  addEventListener("error", (event) => {
    event.preventDefault();
    report(event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report(event.reason);
  });
}
