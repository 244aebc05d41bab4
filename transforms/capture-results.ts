import type { PluginItem, PluginObject, PluginAPI, types } from "@babel/core";

/**
 * Reports a program's progress to the object named `recorder`: `begin(index)` before each top-level
 * statement, then, for an expression statement, `result(value)` or `error(thrown)`.
 */
export function captureResults(recorder: string): PluginItem {
  return ({ types: t }: PluginAPI): PluginObject => {
    const report = (method: string, argument: types.Expression): types.Statement =>
      t.expressionStatement(
        t.callExpression(t.memberExpression(t.identifier(recorder), t.identifier(method)), [
          argument,
        ]),
      );

    const captured = (statement: types.Statement): types.Statement =>
      t.isExpressionStatement(statement)
        ? t.tryStatement(
            t.blockStatement([report("result", statement.expression)]),
            t.catchClause(
              t.identifier("thrown"),
              t.blockStatement([report("error", t.identifier("thrown"))]),
            ),
          )
        : statement;

    return {
      name: "capture-results",
      visitor: {
        Program({ node }) {
          node.body = node.body.flatMap((statement, index) => [
            report("begin", t.numericLiteral(index)),
            captured(statement),
          ]);
        },
      },
    };
  };
}
