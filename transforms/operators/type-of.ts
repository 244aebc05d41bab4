import type { PluginItem, PluginObject } from "@babel/core";
import type { Expression, Node } from "@babel/types";
import { t } from "../babel.ts";
import { callHelper, replace } from "./emit.ts";
import { mayBeDecimal, neverDecimal } from "./may-be-decimal.ts";

/** `typeof a` → `helpers.typeOf(a)`. */
export function typeOf(helpers: string): PluginItem {
  return (): PluginObject => ({
    name: "decimal-typeof",
    visitor: {
      UnaryExpression: {
        exit(path) {
          const { operator, argument, loc } = path.node;
          if (operator !== "typeof" || !mayBeDecimal(argument)) return;
          if (asksForAnotherType(path.parent)) return;

          let result: Expression = callHelper(helpers, "typeOf", [argument], loc);
          if (t.isIdentifier(argument) && !path.scope.getBinding(argument.name)) {
            // Passing an undeclared name to the helper would throw.
            const exists = callHelper(helpers, "isGlobal", [t.stringLiteral(argument.name)], loc);
            result = t.conditionalExpression(exists, result, t.cloneNode(path.node));
          }
          replace(path, neverDecimal(result));
        },
      },
    },
  });
}

/** `typeof a === "string"` has the same answer whether a decimal is "object" or "decimal". */
function asksForAnotherType(parent: Node): boolean {
  return (
    t.isBinaryExpression(parent) &&
    /^[=!]==?$/.test(parent.operator) &&
    t.isStringLiteral(parent.right) &&
    !["object", "decimal"].includes(parent.right.value)
  );
}
