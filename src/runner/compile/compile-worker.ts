import Babel from "@babel/standalone";
import { TypeScriptNotLoadedError } from "../../../transforms/typescript/erase-types.ts";
import type { CompileCheck } from "../check/compile/compile-check.ts";
import type { Compilation, CompileOptions } from "../program.ts";
import { compileProgram } from "./compile-program.ts";

class CheckNotLoadedError extends Error {}

let compileCheck: CompileCheck = () => {
  throw new CheckNotLoadedError();
};

/**
 * Babel's TypeScript plugin is fetched by the first program that has types, and the number check by
 * the first that asks for it. Undefined if that fails, which leaves this worker good for the rest.
 */
async function compileAnyProgram(
  source: string,
  options: CompileOptions,
): Promise<Compilation | undefined> {
  try {
    return compileProgram(source, options, compileCheck);
  } catch (error) {
    if (error instanceof TypeScriptNotLoadedError) {
      const plugin = await import("virtual:babel-typescript").catch(() => undefined);
      if (!plugin) return undefined;
      plugin.default(Babel);
    } else if (error instanceof CheckNotLoadedError) {
      const check = await import("../check/compile/compile-check.ts").catch(() => undefined);
      if (!check) return undefined;
      ({ compileCheck } = check);
    } else throw error;
    return compileAnyProgram(source, options);
  }
}

// The page hears of a failure as an error event, and starts a new worker for its next try.
addEventListener("message", ({ data }: MessageEvent<[string, CompileOptions]>) =>
  compileAnyProgram(...data).then((compilation) => postMessage(compilation), reportError),
);
