import { limitMessage } from "../limits.ts";
import type { Realm } from "../messages.ts";
import type { Program } from "../program.ts";
import { RealmUnavailableError, supervise, type RunOptions } from "../supervise.ts";
import type { Transcript } from "../transcript.ts";
import { SandboxFrame } from "./sandbox-frame.ts";
import { withScripts } from "./with-scripts.ts";

/** One for each column of Compare. */
const MOST_SPARES = 4;

/** Runs each program in a new worker inside one hidden frame, and keeps warm spares. */
export class WorkerSandbox {
  readonly #url: string;
  #frame: SandboxFrame | undefined;
  #spares: Realm[] = [];
  #active = 0;
  /** The most runs at once since the last idle moment: four while the reader compares models. */
  #demand = 1;
  /** A run did not start or did not finish, so the frame may be dead. */
  #isSuspect = false;
  #checkUp: Promise<unknown> | undefined;

  constructor(url: string) {
    this.#url = url;
  }

  /** Starts the workers that the next run will need. Failures surface in that run. */
  warm(): void {
    const count = this.#demand;
    this.#readyFrame().then(
      (frame) => {
        while (this.#spares.length > count) this.#spares.pop()?.stop();
        while (this.#spares.length < count) this.#spares.push(frame.createRealm());
      },
      () => {},
    );
  }

  async run(program: Program, options: RunOptions): Promise<Transcript> {
    this.#demand =
      this.#active++ === 0 ? 1 : Math.min(Math.max(this.#demand, this.#active), MOST_SPARES);
    let isAvailable = true;
    try {
      const transcript = await supervise(
        () => this.#takeRealm(),
        program,
        await withScripts(program, options),
      );
      return await this.#withTrueLimit(transcript);
    } catch (error) {
      isAvailable = !(error instanceof RealmUnavailableError);
      // Other runs may still be using the frame.
      this.#isSuspect ||= !isAvailable;
      throw error;
    } finally {
      if (--this.#active === 0) {
        // A frame made now would fail too, and the reader's Retry would get that one.
        if (isAvailable) this.warm();
        else this.#discardFrame();
      }
    }
  }

  /** A program that exhausts memory takes the frame's process along, and looks as if it ran on. */
  async #withTrueLimit(transcript: Transcript): Promise<Transcript> {
    const last = transcript.entries.at(-1);
    if (last?.kind !== "limit" || last.limit !== "time") return transcript;
    const isAlive = await (this.#checkUp = this.#keepFrameIfAlive());
    // A worker takes a while to stop, and may exhaust memory yet.
    this.#isSuspect = isAlive;
    if (isAlive) return transcript;
    const entry = { ...last, limit: "memory", message: limitMessage("memory", 0) } as const;
    return { ...transcript, entries: transcript.entries.with(-1, entry) };
  }

  async #takeRealm(): Promise<Realm> {
    if (this.#isSuspect) this.#checkUp = this.#keepFrameIfAlive();
    await this.#checkUp;
    const frame = await this.#readyFrame();
    return this.#spares.shift() ?? frame.createRealm();
  }

  async #readyFrame(): Promise<SandboxFrame> {
    if (!this.#frame) {
      this.#frame = new SandboxFrame(this.#url, "worker");
      this.#frame.element.hidden = true;
      document.body.append(this.#frame.element);
    }
    const frame = this.#frame;
    try {
      await frame.ready;
      return frame;
    } catch (error) {
      if (frame === this.#frame) this.#discardFrame();
      throw error;
    }
  }

  async #keepFrameIfAlive(): Promise<boolean> {
    this.#isSuspect = false;
    const frame = this.#frame;
    const isAlive = (await frame?.answers()) ?? false;
    if (!isAlive && frame === this.#frame) this.#discardFrame();
    return isAlive;
  }

  #discardFrame(): void {
    for (const spare of this.#spares.splice(0)) spare.stop();
    this.#frame?.element.remove();
    this.#frame = undefined;
    this.#isSuspect = false;
  }
}
