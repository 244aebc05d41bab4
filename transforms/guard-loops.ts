import type { PluginItem, PluginObject } from "@babel/core";
import type { BlockStatement, Statement } from "@babel/types";
import { t } from "./babel.ts";

/**
 * Calls `guard()` on every turn of a loop and on entry to every function, so that code which
 * cannot be ended from outside, as in a frame, can be ended by a guard that throws.
 */
export function guardLoops(guard: string): PluginItem {
  function guarded(body: Statement): BlockStatement {
    const block = t.isBlockStatement(body) ? body : t.blockStatement([body]);
    block.body.unshift(t.expressionStatement(t.callExpression(t.identifier(guard), [])));
    return block;
  }

  return (): PluginObject => ({
    name: "guard-loops",
    visitor: {
      Loop: {
        exit({ node }) {
          node.body = guarded(node.body);
        },
      },
      Function: {
        exit({ node }) {
          const { body } = node;
          node.body = guarded(t.isExpression(body) ? t.returnStatement(body) : body);
        },
      },
    },
  });
}
