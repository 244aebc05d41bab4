import type { NodePath, PluginItem, PluginObject } from "@babel/core";
import type { Expression, Function, Identifier, Node, Program, StaticBlock } from "@babel/types";
import { t } from "../babel.ts";

/** A value that is needed twice: `first` evaluates it, and each `again()` only reads it back. */
export interface Kept {
  readonly first: Expression;
  again(): Expression;
}

/** Keeps a value for a second use. `hint` names the variable, if one is needed. */
export type Keep = (value: Expression, hint: string) => Kept;

type Owner = Function | Program | StaticBlock;

interface Ledger {
  count: number;
  readonly undeclared: Map<Owner, Identifier[]>;
}

const ledgers = new WeakMap<Node, Ledger>();

/** Builds an expression for `path` with variables that each call of its function has to itself. */
export function withTemporaries(
  path: NodePath<Node>,
  build: (keep: Keep) => Expression,
): Expression {
  const program = path.scope.getProgramParent();
  const ledger: Ledger = ledgers.get(program.block) ?? { count: 0, undeclared: new Map() };
  ledgers.set(program.block, ledger);

  const variables: Identifier[] = [];
  const expression = build((value, hint) => {
    if (isConstant(value, path)) return { first: value, again: () => copy(value) };
    let name: string;
    do name = `_${hint}${++ledger.count}`;
    while (program.hasReference(name) || program.hasGlobal(name));
    variables.push(t.identifier(name));
    const first = t.assignmentExpression("=", t.identifier(name), unnamed(value));
    return { first, again: () => t.identifier(name) };
  });
  if (variables.length === 0) return expression;

  const owner = ownerOf(path);
  // Parameters and field initializers have no body to declare in. They cannot await or yield
  // either, so an arrow function changes nothing.
  if (!owner) return t.callExpression(t.arrowFunctionExpression(variables, expression), []);
  const undeclared = ledger.undeclared.get(owner) ?? [];
  undeclared.push(...variables);
  ledger.undeclared.set(owner, undeclared);
  return expression;
}

/** Declares the variables of `withTemporaries`, last, so that no statement moves during the visit. */
export function declareTemporaries(): PluginItem {
  return (): PluginObject => ({
    name: "decimal-temporaries",
    visitor: {},
    post({ ast }) {
      for (const [owner, variables] of ledgers.get(ast.program)?.undeclared ?? []) {
        const declarators = variables.map((variable) => t.variableDeclarator(variable));
        statementsOf(owner).unshift(t.variableDeclaration("var", declarators));
      }
      ledgers.delete(ast.program);
    },
  });
}

/** A second occurrence of `node`, without its comments. */
export function copy<Copied extends Node>(node: Copied): Copied {
  return t.removeComments(t.cloneNode(node)) as Copied;
}

function isConstant(node: Expression, path: NodePath<Node>): boolean {
  if (t.isIdentifier(node)) {
    // A `var` in a loop counts as constant for Babel, though each turn assigns it.
    const binding = path.scope.getBinding(node.name);
    return binding !== undefined && binding.constant && binding.kind !== "var";
  }
  return t.isThisExpression(node) || t.isStringLiteral(node) || t.isNumericLiteral(node);
}

/** Assigning an anonymous function or class to a variable would give it that variable's name. */
function unnamed(value: Expression): Expression {
  const takesName = t.isFunction(value) || t.isClass(value);
  return takesName ? t.sequenceExpression([t.numericLiteral(0), value]) : value;
}

function ownerOf(path: NodePath<Node>): Owner | undefined {
  for (let child = path; child.parentPath; child = child.parentPath) {
    const { parent, key, listKey } = child;
    if (t.isProgram(parent) || t.isStaticBlock(parent)) return parent;
    if (t.isFunction(parent) && key === "body") return parent;
    if (listKey === "params") return undefined;
    if (key === "value" && t.isProperty(parent) && !t.isObjectProperty(parent)) return undefined;
  }
  return undefined;
}

function statementsOf(owner: Owner): Node[] {
  if (!t.isFunction(owner)) return owner.body;
  if (!t.isBlockStatement(owner.body)) {
    owner.body = t.blockStatement([t.returnStatement(owner.body)]);
  }
  return owner.body.body;
}
