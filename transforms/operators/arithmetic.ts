import type { PluginItem, PluginObject } from "@babel/core";
import type { Expression } from "@babel/types";
import { callHelper, operatorAfter, replace } from "./emit.ts";
import { mayBeDecimal, neverDecimal } from "./may-be-decimal.ts";

/** The helper for each operator. Bitwise operators need none: a decimal refuses them by itself. */
export const ARITHMETIC_HELPERS: Readonly<Record<string, string>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "**": "power",
};

/** `a + b` → `helpers.add(a, b)`, `-a` → `helpers.negate(a)`, and `+a` → `helpers.plus(a)`. */
export function arithmetic(helpers: string): PluginItem {
  return (): PluginObject => ({
    name: "decimal-arithmetic",
    visitor: {
      BinaryExpression: {
        exit(path, { file }) {
          const { operator, left, right } = path.node;
          const name = ARITHMETIC_HELPERS[operator];
          if (!name || !(mayBeDecimal(left) || mayBeDecimal(right))) return;
          const loc = operatorAfter(left, file.code);
          replace(path, callHelper(helpers, name, [left as Expression, right], loc));
        },
      },
      UnaryExpression: {
        exit(path) {
          const { operator, argument, loc } = path.node;
          if (!mayBeDecimal(argument)) return;
          if (operator === "-") replace(path, callHelper(helpers, "negate", [argument], loc));
          if (operator === "+") {
            replace(path, neverDecimal(callHelper(helpers, "plus", [argument], loc)));
          }
        },
      },
    },
  });
}
