import type { PluginItem, PluginObject } from "@babel/core";
import { t } from "./babel.ts";
import { callHelper, replace } from "./operators/emit.ts";

/** `1.5m` → `helpers.literal("1.5")`, for the literals that `parseProgram` marked. */
export function decimalLiterals(helpers: string): PluginItem {
  return (): PluginObject => ({
    name: "decimal-literals",
    visitor: {
      NumericLiteral: {
        exit(path) {
          const { node, parent } = path;
          const digits = node.extra?.decimal;
          if (typeof digits !== "string") return;
          if (path.key === "key" && "computed" in parent) parent.computed = true;
          replace(path, callHelper(helpers, "literal", [t.stringLiteral(digits)], node.loc));
        },
      },
    },
  });
}
