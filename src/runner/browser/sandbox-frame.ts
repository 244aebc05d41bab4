import script from "virtual:realm/browser-realm";
import type { Realm } from "../messages.ts";
import { RealmUnavailableError } from "../supervise.ts";
import type { FrameCommand, RealmKind } from "../frame-messages.ts";
import { listenToRealm } from "./listen-to-realm.ts";

const READY_AFTER_LOAD_MS = 2000;
const ANSWER_MS = 2000;

const unready = new Set<HTMLIFrameElement>();

/** For a download of the sandbox that has stalled. Whoever waits for a frame goes on waiting. */
export function reloadUnreadyFrames(): void {
  // Under the same address, the request would queue behind the stalled one.
  for (const frame of unready) frame.src = new URL(`?retry=${Date.now()}`, frame.src).href;
}

/** Owns one sandboxed frame, which has no origin and no network, and makes realms inside it. */
export class SandboxFrame {
  readonly element = document.createElement("iframe");
  readonly ready: Promise<void>;
  #lastId = 0;

  constructor(url: string, realm: RealmKind) {
    this.element.sandbox.add("allow-scripts");
    if (realm === "dom") this.element.sandbox.add("allow-forms");
    this.element.src = url;
    this.ready = this.#handshake().then(() => this.#post({ type: "prepare", realm, script }));
  }

  /** Call once `ready` has resolved. */
  createRealm(): Realm {
    const id = ++this.#lastId;
    const { port1: port, port2: realmPort } = new MessageChannel();
    this.#post({ type: "start", id }, [realmPort]);
    let stopListening: (() => void) | undefined;
    return {
      start(request, receive) {
        stopListening = listenToRealm(port, receive);
        port.postMessage(request);
      },
      stop: () => {
        port.close();
        stopListening?.();
        this.#post({ type: "stop", id });
      },
    };
  }

  /** Whether the frame still works. One that does is worth keeping: a new one needs the network. */
  async answers(): Promise<boolean> {
    const { port1: port, port2: framePort } = new MessageChannel();
    return new Promise<boolean>((resolve) => {
      port.onmessage = () => resolve(true);
      const ask = (): void => {
        this.#post({ type: "ping" }, [framePort]);
        setTimeout(resolve, ANSWER_MS, false);
      };
      this.ready.then(ask, () => resolve(false));
    }).finally(() => port.close());
  }

  #post(command: FrameCommand, transfer: Transferable[] = []): void {
    this.element.contentWindow?.postMessage(command, "*", transfer);
  }

  /** A frame fires `load` even for an error page, so only its own word shows that it works. */
  #handshake(): Promise<void> {
    const listening = new AbortController();
    unready.add(this.element);
    return new Promise<void>((resolve, reject) => {
      const giveUp = (): void => reject(new RealmUnavailableError("The sandbox did not load."));
      addEventListener(
        "message",
        ({ source }) => source && source === this.element.contentWindow && resolve(),
        listening,
      );
      this.element.addEventListener("load", () => setTimeout(giveUp, READY_AFTER_LOAD_MS));
    }).finally(() => {
      listening.abort();
      unready.delete(this.element);
    });
  }
}
