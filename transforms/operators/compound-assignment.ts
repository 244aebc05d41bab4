import type { PluginItem, PluginObject } from "@babel/core";
import { t } from "../babel.ts";
import { ARITHMETIC_HELPERS } from "./arithmetic.ts";
import { callHelper, operatorAfter, replace } from "./emit.ts";
import { isTarget, splitTarget } from "./target.ts";
import { withTemporaries } from "./temporaries.ts";

/** `a += b` → `a = helpers.add(a, b)`. */
export function compoundAssignment(helpers: string): PluginItem {
  return (): PluginObject => ({
    name: "decimal-compound-assignment",
    visitor: {
      AssignmentExpression: {
        exit(path, { file }) {
          const { operator, left, right } = path.node;
          const name = ARITHMETIC_HELPERS[operator.slice(0, -1)];
          if (!name || !isTarget(left)) return;
          const loc = operatorAfter(left, file.code);
          const result = withTemporaries(path, (keep) => {
            const { first, second } = splitTarget(left, keep);
            const value = callHelper(helpers, name, [second, right], loc);
            return t.assignmentExpression("=", first, value);
          });
          replace(path, result);
        },
      },
    },
  });
}
