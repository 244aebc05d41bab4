import type { Expression, Node } from "@babel/types";

const verdicts = new WeakMap<Node, boolean>();

/** Records that an emitted expression never gives a decimal. */
export function neverDecimal<Emitted extends Expression>(node: Emitted): Emitted {
  verdicts.set(node, false);
  return node;
}

/** Whether an expression that has already been transformed could give a decimal. */
export function mayBeDecimal(node: Node): boolean {
  const verdict = verdicts.get(node) ?? judge(node);
  verdicts.set(node, verdict);
  return verdict;
}

function judge(node: Node): boolean {
  switch (node.type) {
    // Operators that could give a decimal have become calls by now.
    case "BinaryExpression":
    case "UnaryExpression":
    case "ArrayExpression":
    case "ArrowFunctionExpression":
    case "BigIntLiteral":
    case "BooleanLiteral":
    case "FunctionExpression":
    case "NullLiteral":
    case "NumericLiteral":
    case "RegExpLiteral":
    case "StringLiteral":
    case "TemplateLiteral":
      return false;
    case "Identifier":
      return node.name !== "undefined";
    case "LogicalExpression":
      return mayBeDecimal(node.right) || mayBeDecimal(node.left);
    case "ConditionalExpression":
      return mayBeDecimal(node.consequent) || mayBeDecimal(node.alternate);
    // Object literals are here too, since their `valueOf` may give a decimal.
    default:
      return true;
  }
}
