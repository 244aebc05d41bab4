import type { Node } from "@babel/types";
import { t } from "../babel.ts";

/** Every node under `root`, parents first, in source order. It uses no stack, however deep the tree. */
export function* walk(root: Node): Generator<Node> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    const parent = node;
    const children = (t.VISITOR_KEYS[node.type] ?? []).flatMap((key) => Reflect.get(parent, key));
    for (const child of children.reverse()) if (child) pending.push(child);
  }
}
