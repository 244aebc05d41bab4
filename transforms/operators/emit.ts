import type { NodePath } from "@babel/core";
import type { CallExpression, Expression, Node, SourceLocation } from "@babel/types";
import { t } from "../babel.ts";
import { positionAfter } from "../position.ts";

/** `helpers.name(...operands)`. An error that it throws is traced to `loc`. */
export function callHelper(
  helpers: string,
  name: string,
  operands: Expression[],
  loc: SourceLocation | null | undefined,
): CallExpression {
  const callee = t.memberExpression(t.identifier(helpers), t.identifier(name));
  const call = t.callExpression(callee, operands);
  call.loc = callee.loc = callee.property.loc = loc ?? null;
  return call;
}

const BEFORE_OPERATOR = /(?:[\s)]|\/\/.*|\/\*[^]*?\*\/)*/y;

/** Where the operator after `operand` is. The tree records only where the operands are. */
export function operatorAfter(operand: Node, source: string): SourceLocation | null {
  if (!operand.loc || !operand.end) return null;
  BEFORE_OPERATOR.lastIndex = operand.end;
  const gap = BEFORE_OPERATOR.exec(source)?.[0] ?? "";
  const start = { ...positionAfter(gap, operand.loc.end), index: operand.end + gap.length };
  return { ...operand.loc, start, end: start, identifierName: undefined };
}

/**
 * Puts `replacement` in the place of a node whose children are done. `path.replaceWith` would have
 * Babel visit them all again, which takes quadratic time on `a + b + c + …`.
 */
export function replace(path: NodePath<Node>, replacement: Expression): void {
  const { start, end, loc } = path.node;
  t.inheritsComments(Object.assign(replacement, { start, end, loc }), path.node);
  Reflect.set(path.container as object, path.key as string | number, replacement);
  path.node = replacement;
}
