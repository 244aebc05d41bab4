import libraryLoaders from "virtual:library-loaders";
import modelLoaders from "virtual:model-loaders";
import { gatherScripts } from "../libraries/registry.ts";
import type { Program } from "../program.ts";
import type { RunOptions } from "../supervise.ts";
import { importScript } from "./import-script.ts";

/** Fetches the program's libraries, and its model and the number check if it needs them. The sandbox could not. */
export async function withScripts(program: Program, options: RunOptions): Promise<RunOptions> {
  const loadModel = modelLoaders[options.model];
  const [modelScript, libraries, check] = await Promise.all([
    loadModel && importScript(loadModel),
    gatherScripts(program.libraryFiles, (file) => importScript(libraryLoaders[file])),
    program.features.numberCheck ? import("./load-checker.ts") : undefined,
  ]);
  return { ...options, modelScript, libraries, checker: check?.default };
}
