import type { Compilation, CompileOptions } from "../program.ts";

/** Owns the page's one Babel worker. No run happens there, so no run can cost it a reload. */
class Compiler {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** Starts fetching Babel. */
  warm(): Worker {
    if (this.#worker) return this.#worker;
    const worker = new Worker(new URL("../compile/compile-worker.ts", import.meta.url), {
      type: "module",
    });
    worker.addEventListener("error", () => {
      worker.terminate();
      this.#worker = undefined;
    });
    return (this.#worker = worker);
  }

  /** Compiles one source at a time, and skips those that went stale while they waited. */
  compile(source: string, options: CompileOptions, signal: AbortSignal): Promise<Compilation> {
    const turn = this.#queue.then(() => {
      signal.throwIfAborted();
      return this.#ask(source, options);
    });
    this.#queue = turn.catch(() => {});
    return turn;
  }

  #ask(source: string, options: CompileOptions): Promise<Compilation> {
    const worker = this.warm();
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Compilation>) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message ?? "The compiler did not load."));
      worker.postMessage([source, options]);
    });
  }
}

export const compiler = new Compiler();
