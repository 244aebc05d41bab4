import type { PluginItem } from "@babel/core";
import { arithmetic } from "./operators/arithmetic.ts";
import { comparison } from "./operators/comparison.ts";
import { compoundAssignment } from "./operators/compound-assignment.ts";
import { logicalAssignment } from "./operators/logical-assignment.ts";
import { splitLongChains } from "./operators/long-chains.ts";
import { switchCases } from "./operators/switch-cases.ts";
import { declareTemporaries } from "./operators/temporaries.ts";
import { truthiness } from "./operators/truthiness.ts";
import { typeOf } from "./operators/type-of.ts";
import { update } from "./operators/update.ts";

/** The plugins that send each operator that may meet a decimal to a method of `helpers`. */
export function operators(helpers: string): PluginItem[] {
  return [
    splitLongChains,
    arithmetic,
    comparison,
    compoundAssignment,
    logicalAssignment,
    update,
    truthiness,
    typeOf,
    switchCases,
    declareTemporaries,
  ].map((plugin: (helpers: string) => PluginItem) => plugin(helpers));
}
