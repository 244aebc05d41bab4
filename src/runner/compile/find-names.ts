import type { File, Identifier, Node } from "@babel/types";
import { t, traverse } from "../../../transforms/babel.ts";

/** The names in a program. */
export interface Names {
  /** Whether the program refers to `name` somewhere that no declaration of its own covers. */
  usesGlobal(name: string): boolean;
  /** The same, other than to ask `typeof name`. */
  needsGlobal(name: string): boolean;
  /** The names that `typeof` is asked of. */
  readonly tested: ReadonlySet<string>;
  readonly declared: ReadonlySet<string>;
  /** The names that it assigns to and declares nowhere. */
  readonly undeclared: readonly string[];
  readonly properties: ReadonlySet<string>;
}

export function findNames(ast: File): Names {
  const referenced = new Set<string>();
  const tested = new Set<string>();
  const declared = new Set<string>();
  const assigned = new Set<Identifier>();
  const properties = new Set<string>();

  t.traverse(ast, (node, ancestors) => {
    const parent = ancestors.at(-1)?.node;
    const assigns = t.isAssignmentExpression(node, { operator: "=" }) || t.isForXStatement(node);
    if (assigns && !t.isVariableDeclaration(node.left)) {
      for (const target of Object.values(t.getBindingIdentifiers(node.left))) assigned.add(target);
    }
    if (node.type !== "Identifier" || !parent || assigned.has(node)) return;
    const grandparent = ancestors.at(-2)?.node;
    if (isPropertyRead(node, parent, grandparent)) properties.add(node.name);
    else if (isDeclaration(node, parent, grandparent)) declared.add(node.name);
    else if (t.isUnaryExpression(parent, { operator: "typeof" })) tested.add(node.name);
    else if (t.isReferenced(node, parent, grandparent)) referenced.add(node.name);
  });

  // Working out scopes is slow, and matters only for a name that is both declared and used.
  let globals: object | undefined;
  const isGlobal = (name: string): boolean =>
    !declared.has(name) || name in (globals ??= globalsOf(ast));
  const needsGlobal = (name: string): boolean => referenced.has(name) && isGlobal(name);
  const usesGlobal = (name: string): boolean =>
    needsGlobal(name) || (tested.has(name) && isGlobal(name));
  const undeclared = [...assigned].map(({ name }) => name).filter((name) => !declared.has(name));
  return { usesGlobal, needsGlobal, tested, declared, undeclared, properties };
}

function globalsOf(ast: File): object {
  let globals = {};
  traverse(ast, {
    Program(path) {
      ({ globals } = path.scope);
      path.stop();
    },
  });
  traverse.cache.clear();
  return globals;
}

function isPropertyRead(node: Node, parent: Node, grandparent: Node | undefined): boolean {
  if (t.isMemberExpression(parent)) return parent.property === node && !parent.computed;
  return t.isObjectProperty(parent) && parent.key === node && t.isObjectPattern(grandparent);
}

function isDeclaration(node: Node, parent: Node, grandparent: Node | undefined): boolean {
  // Babel also counts `typeof x`, `x++` and `x = …` as binding x.
  if (t.isExpression(parent) && !t.isFunction(parent)) return false;
  return t.isBinding(node, parent, grandparent);
}
