// Loads on demand in the compile worker, so it is handed what it shares with the operators.
import type { NodePath, PluginItem, PluginObject } from "@babel/core";
import type {
  CallExpression,
  Expression,
  NewExpression,
  Node,
  OptionalCallExpression,
} from "@babel/types";
import type { Toolkit } from "./toolkit.ts";

/** The helper for each operator. */
const BINARY: Readonly<Record<string, string>> = {
  ...{ "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "%": "remainder" },
  ...{ "**": "power", "|": "or", "&": "and", "^": "xor", "<<": "shiftLeft", ">>": "shiftRight" },
  ...{ ">>>": "shiftRightUnsigned", "<": "lessThan", "<=": "lessThanOrEqual", ">": "greaterThan" },
  ...{ ">=": "greaterThanOrEqual", "===": "strictEquals", "!==": "strictDiffers" },
  ...{ "==": "looseEquals", "!=": "looseDiffers" },
};
const UNARY: Readonly<Record<string, string>> = { "-": "negate", "+": "plus", "~": "not" };

/** These compute with numbers where no helper can see. */
const UNFOLLOWED = /^(eval|Function|Float(16|32)Array|DataView)$/;
const TAKES_LENGTH = /^((Big)?(Float|Int|Uint)\d+(Clamped)?)?Array(Buffer)?$/;
/** Any shorter literal prints as it was written. */
const LONG_LITERAL = /[\d._]{16}|e[+-]?\d{3}|^0[box].{13}/i;

/**
 * The plugins that send everything that a program does with a number to a method of `helpers`.
 * Each call ends with the index of its place in `sites`, which the plugins fill.
 */
export function numberCheck(
  toolkit: Toolkit,
  helpers: string,
  sites: (readonly [start: number, end: number])[],
): PluginItem[] {
  const { t, replace, isTarget, splitTarget, withTemporaries } = toolkit;
  const call = (name: string, operands: Expression[], { loc }: Node): CallExpression =>
    toolkit.callHelper(helpers, name, operands, loc);
  const isHelperCall = (node: Node): node is CallExpression =>
    t.isCallExpression(node) &&
    t.isMemberExpression(node.callee) &&
    t.isIdentifier(node.callee.object, { name: helpers });

  /** A built-in learns where it was called from as its last argument is worked out. */
  function markCall({
    node,
  }: NodePath<CallExpression | NewExpression | OptionalCallExpression>): void {
    if (!node.loc || isHelperCall(node)) return;
    const callee = t.isIdentifier(node.callee) ? node.callee.name : "";
    const last = node.arguments.pop() ?? t.spreadElement(t.arrayExpression([]));
    const isLength = TAKES_LENGTH.test(callee) && node.arguments.length === 0;
    const helper = UNFOLLOWED.test(callee) ? "unfollowed" : isLength ? "length" : "at";
    node.arguments.push(
      t.isSpreadElement(last)
        ? t.spreadElement(call(helper, [last.argument], node))
        : call(helper, [last as Expression], node),
    );
  }

  const followNumbers = (): PluginObject => ({
    name: "number-check",
    visitor: {
      NumericLiteral: {
        exit(path) {
          const raw = String(path.node.extra?.raw ?? "");
          if (
            !LONG_LITERAL.test(raw) ||
            (path.key === "key" && !Reflect.get(path.parent, "computed"))
          )
            return;
          replace(path, call("literal", [t.stringLiteral(raw.replaceAll("_", ""))], path.node));
        },
      },
      BinaryExpression: {
        exit(path) {
          const { operator, left, right } = path.node;
          const name = BINARY[operator];
          if (name) replace(path, call(name, [left as Expression, right], path.node));
        },
      },
      UnaryExpression: {
        exit(path) {
          const { node } = path;
          const { operator, argument } = node;
          const name = UNARY[operator];
          // `~~x` is one idiom, and a report should speak of it so.
          if (
            name === "not" &&
            isHelperCall(argument) &&
            t.matchesPattern(argument.callee, `${helpers}.not`)
          ) {
            return replace(path, call("notNot", argument.arguments as Expression[], node));
          }
          if (name) return replace(path, call(name, [argument], node));
          if (operator !== "typeof") return;
          const type = call("typeOf", [argument], node);
          if (!t.isIdentifier(argument)) return replace(path, type);
          // Passing an undeclared name to the helper would throw.
          const isObject = t.binaryExpression("===", t.cloneNode(node), t.stringLiteral("object"));
          replace(path, t.conditionalExpression(isObject, type, t.cloneNode(node)));
        },
      },
      AssignmentExpression: {
        exit(path) {
          const { node } = path;
          const { operator, left, right } = node;
          const name = BINARY[operator.slice(0, -1)];
          if (!name || !isTarget(left)) return;
          const assignment = withTemporaries(path, (keep) => {
            const { first, second } = splitTarget(left, keep);
            return t.assignmentExpression("=", first, call(name, [second, right], node));
          });
          replace(path, assignment);
        },
      },
      SwitchStatement: {
        exit({ node }) {
          node.discriminant = call("caseKey", [node.discriminant], node.discriminant);
          for (const clause of node.cases)
            clause.test &&= call("caseKey", [clause.test], clause.test);
        },
      },
      TemplateLiteral: {
        exit({ node }) {
          node.expressions = node.expressions.map((part) => call("at", [part as Expression], part));
        },
      },
      MemberExpression: {
        exit({ node }) {
          if (!node.computed || t.isLiteral(node.property)) return;
          node.property = call("at", [node.property as Expression], node);
        },
      },
      CallExpression: { exit: markCall },
      OptionalCallExpression: { exit: markCall },
      NewExpression: { exit: markCall },
    },
    post({ ast }) {
      t.traverseFast(ast, (node) => {
        if (!isHelperCall(node)) return;
        const span = [node.loc?.start.index ?? 0, node.loc?.end.index ?? 0] as const;
        node.arguments.push(t.numericLiteral(sites.push(span) - 1));
      });
    },
  });

  const { splitLongChains, logicalAssignment, update, truthiness, declareTemporaries } = toolkit;
  const shared = [logicalAssignment, update, truthiness].map((plugin) => plugin(helpers));
  return [splitLongChains(), followNumbers, ...shared, declareTemporaries()];
}
