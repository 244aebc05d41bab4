import type { PluginItem, PluginObject } from "@babel/core";
import type { Expression, Statement } from "@babel/types";
import { t } from "./babel.ts";

/**
 * A program runs inside a function, where `onclick="add()"` cannot see it. So it begins with
 * `frame.expose("add", isFunction, () => add, (value) => (add = value))` for each top-level name.
 * A constant gets no setter.
 */
export function exposeBindings(frame: string): PluginItem {
  function expose(name: string, kind: string): Statement {
    const value = t.identifier(`${name}Value`);
    const values: Expression[] = [
      t.stringLiteral(name),
      t.booleanLiteral(kind === "hoisted"),
      t.arrowFunctionExpression([], t.identifier(name)),
    ];
    if (kind !== "const") {
      const assignment = t.assignmentExpression("=", t.identifier(name), value);
      values.push(t.arrowFunctionExpression([value], assignment));
    }
    const callee = t.memberExpression(t.identifier(frame), t.identifier("expose"));
    return t.expressionStatement(t.callExpression(callee, values));
  }

  return (): PluginObject => ({
    name: "expose-bindings",
    visitor: {
      Program: {
        exit({ node, scope }) {
          const bindings = Object.entries(scope.bindings);
          node.body.unshift(...bindings.map(([name, { kind }]) => expose(name, kind)));
        },
      },
    },
  });
}
