import { compileCheck } from "../check/compile/compile-check.ts";
import type { Compilation, CompileOptions } from "../program.ts";
import { compileProgram } from "./compile-program.ts";

/** Compiles a program with every part of the compiler at hand. The worker fetches some on demand. */
export function compile(source: string, options: CompileOptions = {}): Compilation {
  return compileProgram(source, options, compileCheck);
}
