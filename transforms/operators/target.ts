import type { Expression, Identifier, MemberExpression, Node } from "@babel/types";
import { t } from "../babel.ts";
import { copy, type Keep } from "./temporaries.ts";

type Target = Identifier | MemberExpression;

/** Whether `node` is something that an operator can both read and write. */
export function isTarget(node: Node): node is Target {
  return t.isIdentifier(node) || t.isMemberExpression(node);
}

/** Two references to one place. Only `first` evaluates the object and the key. */
export function splitTarget(target: Target, keep: Keep): { first: Target; second: Target } {
  if (t.isIdentifier(target)) return { first: target, second: copy(target) };

  const object = t.isSuper(target.object) ? undefined : keep(target.object, "object");
  const key = target.computed ? keep(target.property as Expression, "key") : undefined;
  const reference = (base = target.object, property = copy(target.property)): Target =>
    Object.assign(t.memberExpression(base, property, target.computed), { loc: target.loc ?? null });

  const first = t.inherits(reference(object?.first, key?.first), target);
  return { first, second: reference(object?.again(), key?.again()) };
}
