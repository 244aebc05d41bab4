import workerUrl from "../compile/compile-worker.ts?worker&url";
import type { Compilation, CompileOptions } from "../program.ts";

/** Owns the page's one Babel worker. No run happens there, so no run can cost it a reload. */
class Compiler {
  #url = workerUrl;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** Repeats the unanswered request to a new worker. */
  #askAgain: (() => void) | undefined;

  /** Starts fetching Babel. */
  warm(): Worker {
    return (this.#worker ??= this.#start());
  }

  /** Compiles one source at a time, and skips those that went stale while they waited. */
  compile(source: string, options: CompileOptions, signal: AbortSignal): Promise<Compilation> {
    const turn = this.#queue.then(() => {
      signal.throwIfAborted();
      return this.#compile(source, options);
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }

  /** Resolves once every source given so far has been compiled, or has failed. */
  idle(): Promise<unknown> {
    return this.#queue;
  }

  /** For a download of Babel that has stalled. */
  restartIfBusy(): void {
    this.#askAgain?.();
  }

  #start(): Worker {
    const worker = new Worker(this.#url, { type: "module" });
    worker.addEventListener("error", () => {
      worker.terminate();
      if (worker === this.#worker) this.#worker = undefined;
    });
    return worker;
  }

  async #compile(source: string, options: CompileOptions): Promise<Compilation> {
    const compilation = await new Promise<Compilation | undefined>((resolve, reject) => {
      const send = (): unknown => ask(this.warm(), source, options).then(resolve, reject);
      this.#askAgain = () => {
        this.#worker?.terminate();
        this.#worker = undefined;
        // Under the same address, the request would queue behind the stalled one.
        this.#url += `${this.#url.includes("?") ? "&" : "?"}retry`;
        send();
      };
      send();
    }).finally(() => (this.#askAgain = undefined));
    if (compilation) return compilation;
    // A worker may remember a failed import, so a new one tries. Offline, the old one must stay.
    const fresh = this.#start();
    const second = await ask(fresh, source, options);
    (second ? this.#worker : fresh)?.terminate();
    if (!second) throw new Error("The TypeScript plugin did not load.");
    this.#worker = fresh;
    return second;
  }
}

function ask(
  worker: Worker,
  ...request: [string, CompileOptions]
): Promise<Compilation | undefined> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Compilation | undefined>) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message ?? "The compiler did not load."));
    worker.postMessage(request);
  });
}

export const compiler = new Compiler();
