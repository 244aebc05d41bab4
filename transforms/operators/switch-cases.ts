import type { PluginItem, PluginObject } from "@babel/core";
import type { Expression } from "@babel/types";
import { callHelper } from "./emit.ts";
import { mayBeDecimal } from "./may-be-decimal.ts";

/** `switch (a) { case b: }` compares `helpers.caseKey(a)` with `helpers.caseKey(b)`. */
export function switchCases(helpers: string): PluginItem {
  const keyOf = (value: Expression): Expression =>
    callHelper(helpers, "caseKey", [value], value.loc);

  return (): PluginObject => ({
    name: "decimal-switch",
    visitor: {
      SwitchStatement: {
        exit({ node }) {
          const cases = node.cases.filter(({ test }) => test && mayBeDecimal(test));
          if (cases.length === 0 || !mayBeDecimal(node.discriminant)) return;
          node.discriminant = keyOf(node.discriminant);
          for (const clause of cases) clause.test &&= keyOf(clause.test);
        },
      },
    },
  });
}
