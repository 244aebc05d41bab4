import type { PluginItem, PluginObject } from "@babel/core";
import type { Binary, Expression, Node } from "@babel/types";
import { t } from "../babel.ts";
import { withTemporaries } from "./temporaries.ts";

const OPERATORS_PER_PIECE = 100;

/**
 * Cuts a very long `a + b + c + …` into `(_part1 = a + b + …, _part1 + …)`. As calls nested a
 * thousand deep it would overflow the stack, in Babel and again in the engine.
 */
export function splitLongChains(): PluginItem {
  return (): PluginObject => ({
    name: "decimal-long-chains",
    visitor: {
      Binary(path) {
        if (path.key === "left" && t.isBinary(path.parent)) return;
        const cuts = cutsIn(path.node);
        if (cuts.length === 0) return;
        const pieces = withTemporaries(path, (keep) => {
          const earlier = cuts.reverse().map((link) => {
            const { first, again } = keep(link.left as Expression, "part");
            // The operator that follows is found from where its left operand ends.
            link.left = Object.assign(again(), { end: link.left.end, loc: link.left.loc });
            return first;
          });
          return t.sequenceExpression([...earlier, path.node]);
        });
        path.replaceWith(pieces);
      },
    },
  });
}

/** The links of the chain whose left operand should be computed apart, last first. */
function cutsIn(chain: Binary): Binary[] {
  const cuts: Binary[] = [];
  let length = 0;
  for (let link: Node = chain; t.isBinary(link); link = link.left) {
    if (++length % OPERATORS_PER_PIECE === 0 && t.isBinary(link.left)) cuts.push(link);
  }
  return cuts;
}
