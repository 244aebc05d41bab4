import type { File, Node } from "@babel/types";
import type { Toolkit } from "../../../../transforms/toolkit.ts";
import type { Statement } from "../../program.ts";
import type { CheckedProgram, Span, SweepCall } from "../checked-program.ts";

/** A declaration with one of these for its value holds nothing that a later statement could change. */
const UNCHANGING = /Function|Binary|Unary|(Numeric|String|Boolean|BigInt|Template)Literal/;

export function spanOf({ start, end }: Node): Span {
  return [start ?? 0, end ?? 0];
}

/** The index of the top-level statement that holds `node`. */
export function statementOf(node: Node, statements: readonly Statement[]): number {
  let [low, high] = [0, statements.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((statements[middle]?.end ?? 0) <= (node.start ?? 0)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds which top-level statements share variables, and where `sweep` is called. */
export function survey(
  { t, traverse }: Toolkit,
  ast: File,
  statements: readonly Statement[],
): Pick<CheckedProgram, "sharing" | "sweeps"> {
  const sharing = statements.map(() => ({ uses: new Set<number>(), isFixed: true }));
  const sweeps: SweepCall[] = [];
  const shared = new Set<number>();
  const globalWriters = new Set<number>();

  const isUnchanging = (value: Node | null | undefined): boolean =>
    t.isClass(value)
      ? !value.body.body.some((member) => Reflect.get(member, "static") && !t.isMethod(member))
      : UNCHANGING.test(value?.type ?? "");

  traverse(ast, {
    Program({ scope }) {
      for (const { path, constant, referencePaths, constantViolations } of Object.values(
        scope.bindings,
      )) {
        const index = statementOf(path.node, statements);
        const value = t.isVariableDeclarator(path.node) ? path.node.init : path.node;
        const declaration = sharing[index];
        if (declaration && !(constant && isUnchanging(value))) declaration.isFixed = false;
        for (const { node } of [...referencePaths, ...constantViolations]) {
          sharing[statementOf(node, statements)]?.uses.add(index);
        }
      }
    },
    // Through a global or a prototype, a statement can leave something for any other to find.
    MemberExpression({ node, key, listKey, parentPath, scope }) {
      const { object, property } = node;
      const isGlobal =
        t.isIdentifier(object) &&
        /^(globalThis|self)$/.test(object.name) &&
        !scope.getBinding(object.name);
      const isExtended =
        t.isIdentifier(property, { name: "prototype" }) &&
        (listKey === "arguments" || parentPath.key === "left");
      if (isGlobal && key === "left") globalWriters.add(statementOf(node, statements));
      if (isExtended || (isGlobal && key === "left")) shared.add(statementOf(node, statements));
    },
    CallExpression({ node, parentPath, scope }) {
      const [subject] = node.arguments;
      if (!subject || !t.isIdentifier(node.callee, { name: "sweep" }) || scope.getBinding("sweep"))
        return;
      const isBare = parentPath.isExpressionStatement() && t.isProgram(parentPath.parent);
      sweeps.push({ call: spanOf(node), subject: spanOf(subject), isBare });
    },
  });
  traverse.cache.clear();

  return {
    sweeps,
    sharing: sharing.map(({ uses, isFixed }, index) => ({
      uses: [...uses, ...shared],
      isFixed: isFixed && !globalWriters.has(index),
    })),
  };
}
