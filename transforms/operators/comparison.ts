import type { PluginItem, PluginObject } from "@babel/core";
import type { Expression, Node } from "@babel/types";
import { t } from "../babel.ts";
import { callHelper, operatorAfter, replace } from "./emit.ts";
import { mayBeDecimal, neverDecimal } from "./may-be-decimal.ts";

const COMPARISON_HELPERS: Readonly<Record<string, string>> = {
  "<": "lessThan",
  "<=": "lessThanOrEqual",
  ">": "greaterThan",
  ">=": "greaterThanOrEqual",
  "==": "looseEquals",
  "!=": "looseEquals",
  "===": "strictEquals",
  "!==": "strictEquals",
};

/** `a < b` → `helpers.lessThan(a, b)`, and `a !== b` → `!helpers.strictEquals(a, b)`. */
export function comparison(helpers: string): PluginItem {
  return (): PluginObject => ({
    name: "decimal-comparison",
    visitor: {
      BinaryExpression: {
        exit(path, { file }) {
          const { operator, left, right } = path.node;
          const name = COMPARISON_HELPERS[operator];
          if (!name || !needsHelper(name, [left, right])) return;
          const loc = operatorAfter(left, file.code);
          const call = neverDecimal(callHelper(helpers, name, [left as Expression, right], loc));
          replace(path, operator.startsWith("!") ? t.unaryExpression("!", call) : call);
        },
      },
    },
  });
}

function needsHelper(name: string, operands: Node[]): boolean {
  if (name === "strictEquals") return operands.every(mayBeDecimal);
  if (name === "looseEquals" && operands.some((node) => t.isNullLiteral(node))) return false;
  return operands.some(mayBeDecimal);
}
