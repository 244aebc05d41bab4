import type { NodePath, PluginItem, PluginObject } from "@babel/core";
import type { Expression, Node } from "@babel/types";
import { t } from "../babel.ts";
import { callHelper, replace } from "./emit.ts";
import { isTarget, splitTarget } from "./target.ts";
import { withTemporaries } from "./temporaries.ts";

/** `++a` → `a = helpers.increment(a)`. `a++` also keeps the old value, if anything reads it. */
export function update(helpers: string): PluginItem {
  return (): PluginObject => ({
    name: "decimal-update",
    visitor: {
      UpdateExpression: {
        exit(path) {
          const { operator, argument, prefix, loc } = path.node;
          if (!isTarget(argument)) return;
          const name = operator === "++" ? "increment" : "decrement";
          const result = withTemporaries(path, (keep) => {
            const { first, second } = splitTarget(argument, keep);
            const step = (value: Expression): Expression =>
              t.assignmentExpression("=", first, callHelper(helpers, name, [value], loc));
            if (prefix || isDiscarded(path)) return step(second);
            const old = keep(callHelper(helpers, "toNumeric", [second], loc), "old");
            return t.sequenceExpression([step(old.first), old.again()]);
          });
          replace(path, result);
        },
      },
    },
  });
}

function isDiscarded({ parent, parentPath, key }: NodePath<Node>): boolean {
  // The value of a top-level statement is shown to the reader.
  if (t.isExpressionStatement(parent)) return !t.isProgram(parentPath?.parent);
  return t.isForStatement(parent) && key === "update";
}
