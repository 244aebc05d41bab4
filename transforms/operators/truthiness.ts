import type { PluginItem, PluginObject } from "@babel/core";
import type { Expression, Node } from "@babel/types";
import { t } from "../babel.ts";
import { callHelper, replace } from "./emit.ts";
import { mayBeDecimal, neverDecimal } from "./may-be-decimal.ts";
import { withTemporaries, type Kept } from "./temporaries.ts";

/** `left || right` or `left && right`, for a `left` that may be a decimal. */
export function shortCircuit(
  helpers: string,
  operator: string,
  left: Kept,
  right: Expression,
): Expression {
  const test = asTest(helpers, left.first);
  return operator.startsWith("||")
    ? t.conditionalExpression(test, left.again(), right)
    : t.conditionalExpression(test, right, left.again());
}

/** Makes a decimal zero or NaN falsy: `if (a)` → `if (helpers.isTruthy(a))`, and so on. */
export function truthiness(helpers: string): PluginItem {
  // Where only the truth of `a || b` matters, it can stay as it is, with each side tested.
  const onlyTested = new WeakSet<Node>();

  return (): PluginObject => ({
    name: "decimal-truthiness",
    visitor: {
      "IfStatement|ConditionalExpression|WhileStatement|DoWhileStatement|ForStatement": {
        exit({ node }: { node: Node }) {
          if ("test" in node && node.test) node.test = asTest(helpers, node.test);
        },
      },
      UnaryExpression: {
        exit({ node }) {
          if (node.operator === "!") node.argument = asTest(helpers, node.argument);
        },
      },
      LogicalExpression: {
        enter({ node, parent, key }) {
          const isTest = key === "test" && !t.isSwitchCase(parent);
          const isNegated = t.isUnaryExpression(parent, { operator: "!" });
          if (node.operator === "??") return;
          if (isTest || isNegated || onlyTested.has(parent)) onlyTested.add(node);
        },
        exit(path) {
          const { node } = path;
          const { operator, left, right } = node;
          if (onlyTested.has(node)) {
            node.left = asTest(helpers, left);
            node.right = asTest(helpers, right);
          } else if (operator !== "??" && mayBeDecimal(left)) {
            const result = withTemporaries(path, (keep) =>
              shortCircuit(helpers, operator, keep(left, "left"), right),
            );
            replace(path, result);
          }
        },
      },
    },
  });
}

function asTest(helpers: string, value: Expression): Expression {
  if (!mayBeDecimal(value)) return value;
  return neverDecimal(callHelper(helpers, "isTruthy", [value], value.loc));
}
