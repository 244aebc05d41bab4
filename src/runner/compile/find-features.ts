import type { File } from "@babel/types";
import { DIRECTIVES, type Features } from "../program.ts";
import type { Names } from "./find-names.ts";

/** The features that are turned on by a directive, or by a literal. */
export type Switches = Pick<Features, keyof typeof DIRECTIVES>;

export function findSwitches(ast: File, hasDecimalLiterals: boolean): Switches {
  const directives = new Set(ast.program.directives.map(({ value }) => value.value));
  return {
    keepTrailingZeros: directives.has(DIRECTIVES.keepTrailingZeros),
    unitProtocol: directives.has(DIRECTIVES.unitProtocol),
    numberCheck: directives.has(DIRECTIVES.numberCheck),
    operators: hasDecimalLiterals || directives.has(DIRECTIVES.operators),
  };
}

/** Which parts of the runtime a program uses. An imported `Decimal` is not one of them. */
export function findFeatures(
  { usesGlobal, needsGlobal, tested, properties }: Names,
  switches: Switches,
): Features {
  // `globalThis.Decimal` reaches the proposal's class past an imported one.
  const uses = (name: string): boolean =>
    usesGlobal(name) || (usesGlobal("globalThis") && properties.has(name));
  return {
    decimal: uses("Decimal"),
    decimalAmount: uses("Decimal") && properties.has("Amount"),
    amount: uses("Amount"),
    ...switches,
    // A program that asks whether there is a window can do without one.
    dom:
      needsGlobal("document") ||
      (needsGlobal("window") && (!tested.has("window") || properties.has("document"))),
  };
}
