import { t, traverse } from "./babel.ts";
import { callHelper, replace } from "./operators/emit.ts";
import { logicalAssignment } from "./operators/logical-assignment.ts";
import { splitLongChains } from "./operators/long-chains.ts";
import { isTarget, splitTarget } from "./operators/target.ts";
import { declareTemporaries, withTemporaries } from "./operators/temporaries.ts";
import { truthiness } from "./operators/truthiness.ts";
import { update } from "./operators/update.ts";

/**
 * What a transform that loads on demand is handed. If it imported these, its file would import the
 * compile worker's entry, which Safari would then run a second time.
 */
export const toolkit = {
  ...{ t, traverse, callHelper, replace, isTarget, splitTarget, withTemporaries },
  ...{ splitLongChains, logicalAssignment, update, truthiness, declareTemporaries },
};

export type Toolkit = typeof toolkit;
