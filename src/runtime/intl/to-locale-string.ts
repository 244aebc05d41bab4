import { describeArgument, readOptions } from "../decimal/arguments.ts";
import { formatOperand, joinParts } from "./format/format-numeral.ts";
import type { Operand } from "./operand.ts";
import { recordRequest } from "./settings.ts";

/** Gives a class the `toLocaleString` of the drafts' amendments to ECMA-402. */
export function defineToLocaleString(
  type: { readonly name: string; readonly prototype: object },
  toOperand: (value: unknown) => Operand | undefined,
  NumberFormat: typeof Intl.NumberFormat,
): void {
  const methods = {
    toLocaleString(
      this: unknown,
      ...[locales, options]: [Intl.LocalesArgument?, unknown?]
    ): string {
      const operand = toOperand(this);
      if (!operand) {
        throw new TypeError(
          `${type.name}.prototype.toLocaleString cannot be called on ${describeArgument(this)}`,
        );
      }
      const construct = (view: object): Intl.NumberFormat => new NumberFormat(locales, view);
      const [formatter, request] = recordRequest(withUnit(options, operand), false, construct);
      const resolved = formatter.resolvedOptions();
      const stripToMinimum = String(resolved.trailingZeroDisplay) === "stripToMinimum";
      return joinParts(formatOperand(operand, { ...request, stripToMinimum, resolved }));
    },
  };
  const descriptor = { value: methods.toLocaleString, writable: true, configurable: true };
  Object.defineProperty(type.prototype, "toLocaleString", descriptor);
}

/** The caller's options, with the amount's unit or currency wherever they name none. */
function withUnit(options: unknown, { unit, currency }: Operand): unknown {
  if (unit === undefined && currency === undefined) return options;
  const style = currency === undefined ? "unit" : "currency";
  const merged = { ...readOptions(options, 'toLocaleString("en", { unitDisplay: "long" })') };
  if (merged.style === undefined) merged.style = style;
  if (merged.style === style && merged[style] === undefined) merged[style] = currency ?? unit;
  const asked = merged.style;
  if ((asked === "unit" || asked === "currency") && merged[asked] === undefined) {
    throw new TypeError(
      `The style is "${asked}", but the amount's ${currency ?? unit} is a ${style}`,
    );
  }
  return merged;
}
