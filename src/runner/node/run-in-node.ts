import { Worker } from "node:worker_threads";
import { scriptOf } from "../../runtime/models/registry.ts";
import { gatherScripts } from "../libraries/registry.ts";
import type { Realm } from "../messages.ts";
import type { Program } from "../program.ts";
import { supervise, type RunOptions } from "../supervise.ts";
import type { Transcript } from "../transcript.ts";
import { bundleLibrary, bundleModel, bundleRealm } from "./bundle-realm.ts";

// The time zone belongs to the process, so a worker cannot pin its own.
process.env.TZ = "UTC";

const MAX_HEAP_MEGABYTES = 1024;

let realmBundle: Promise<string> | undefined;
const modelBundles: Record<string, Promise<string>> = {};

/** Runs a trusted program in a worker thread of its own. */
export async function runInNode(program: Program, options: RunOptions): Promise<Transcript> {
  const script = scriptOf(options.model);
  const modelScript = script && (await (modelBundles[script] ??= bundleModel(script)));
  const libraries = await gatherScripts(program.libraryFiles, bundleLibrary);
  return supervise(createRealm, program, { ...options, modelScript, libraries });
}

async function createRealm(): Promise<Realm> {
  const code = await (realmBundle ??= bundleRealm("node-worker"));
  const worker = new Worker(code, {
    eval: true,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES },
  });
  return {
    start(request, receive) {
      worker.on("message", receive).on("error", (error: NodeJS.ErrnoException) => {
        if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
        receive({ type: "limit", limit: "memory" });
      });
      worker.postMessage(request);
    },
    stop: () => void worker.terminate(),
  };
}
