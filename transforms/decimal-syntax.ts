import type { PluginItem } from "@babel/core";
import { decimalLiterals } from "./decimal-literals.ts";
import { operators } from "./operators.ts";

/**
 * The plugins for `m` literals and operators, for a tree from `parseProgram`.
 * `helpers` names a variable that will hold what `installOperators` returns.
 */
export function decimalSyntax(helpers: string): PluginItem[] {
  return [decimalLiterals(helpers), ...operators(helpers)];
}
