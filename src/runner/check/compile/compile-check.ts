// The number check's part of compiling. It loads on demand, and imports nothing of the compiler.
import type { PluginItem } from "@babel/core";
import type { File } from "@babel/types";
import { numberCheck } from "../../../../transforms/number-check.ts";
import type { Toolkit } from "../../../../transforms/toolkit.ts";
import type { InjectedNames, Statement } from "../../program.ts";
import type { CheckedProgram, Span } from "../checked-program.ts";
import { sweepOffers } from "./offers.ts";
import { callOffers } from "./parameters.ts";
import { survey } from "./survey.ts";

interface Compiler {
  readonly toolkit: Toolkit;
  readonly source: string;
  readonly statements: readonly Statement[];
  readonly names: InjectedNames;
  /** A tree of the program as JavaScript, for this function alone. */
  plainTree(): File;
  /** Compiles the program afresh, with more plugins. */
  generateWith(plugins: PluginItem[]): string;
}

export type CompileCheck = (compiler: Compiler) => CheckedProgram;

export const compileCheck: CompileCheck = (compiler) => {
  const { toolkit, source, statements } = compiler;
  const ast = compiler.plainTree();
  const sites: Span[] = [];
  const sweeps = sweepOffers(toolkit, ast, source, statements);
  return {
    ...survey(toolkit, ast, statements),
    offers: sweeps.length > 0 ? sweeps : callOffers(toolkit, ast, statements),
    code: compiler.generateWith(numberCheck(toolkit, compiler.names.helpers, sites)),
    sites,
  };
};
