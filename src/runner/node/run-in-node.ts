import { Worker } from "node:worker_threads";
import { scriptOf } from "../../runtime/models/registry.ts";
import { createChecker } from "../check/run-check.ts";
import { gatherScripts } from "../libraries/registry.ts";
import type { Realm } from "../messages.ts";
import type { Program } from "../program.ts";
import { supervise, type RunOptions } from "../supervise.ts";
import type { Transcript } from "../transcript.ts";
import { bundleCheck, bundleLibrary, bundleModel, bundleRealm } from "./bundle-realm.ts";

// The time zone belongs to the process, so a worker cannot pin its own.
process.env.TZ = "UTC";

const MAX_HEAP_MEGABYTES = 1024;

let realmBundle: Promise<string> | undefined;
let checkBundle: Promise<string> | undefined;
const modelBundles: Record<string, Promise<string>> = {};

/** Runs a trusted program in a worker thread of its own. */
export async function runInNode(program: Program, options: RunOptions): Promise<Transcript> {
  const script = scriptOf(options.model);
  const modelScript = script && (await (modelBundles[script] ??= bundleModel(script)));
  const libraries = await gatherScripts(program.libraryFiles, bundleLibrary);
  const checker = program.features.numberCheck
    ? createChecker(await (checkBundle ??= bundleCheck()))
    : undefined;
  return supervise(createRealm, program, { ...options, modelScript, libraries, checker });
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
