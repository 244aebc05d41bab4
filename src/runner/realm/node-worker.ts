import process from "node:process";
import { parentPort } from "node:worker_threads";
import type { RunRequest } from "../messages.ts";
import { evaluate } from "./evaluate.ts";
import { trackTimers } from "./track-timers.ts";

// Hidden so that a program fails here as it would on the site. This is no sandbox.
const NODE_ONLY = ["process", "require", "module", "exports", "global", "Buffer", "setImmediate"];
for (const name of NODE_ONLY) Reflect.deleteProperty(globalThis, name);
Object.assign(globalThis, {
  self: globalThis,
  fetch: () => Promise.reject(new TypeError("Failed to fetch")),
});

parentPort?.on("message", (request: RunRequest) =>
  evaluate(request, {
    send: (message) => void parentPort?.postMessage(message),
    idle: trackTimers(globalThis),
    onUncaught: (report) =>
      process.on("uncaughtException", report).on("unhandledRejection", report),
  }),
);
