import type { PluginItem, PluginObject } from "@babel/core";
import { t } from "../babel.ts";
import { replace } from "./emit.ts";
import { isTarget, splitTarget } from "./target.ts";
import { withTemporaries } from "./temporaries.ts";
import { shortCircuit } from "./truthiness.ts";

/** `a ||= b` assigns when `a` is a decimal zero, and `a &&= b` does not. */
export function logicalAssignment(helpers: string): PluginItem {
  return (): PluginObject => ({
    name: "decimal-logical-assignment",
    visitor: {
      AssignmentExpression: {
        exit(path) {
          const { operator, left, right } = path.node;
          if ((operator !== "||=" && operator !== "&&=") || !isTarget(left)) return;
          const result = withTemporaries(path, (keep) => {
            const { first, second } = splitTarget(left, keep);
            const assignment = t.assignmentExpression("=", second, right);
            return shortCircuit(helpers, operator, keep(first, "left"), assignment);
          });
          replace(path, result);
        },
      },
    },
  });
}
