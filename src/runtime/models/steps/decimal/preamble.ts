import type { Steps } from "../machine/clause.ts";
import { DecimalObject, type DecimalValue } from "../machine/decimal-value.ts";
import { showArgument } from "../machine/show.ts";
import type { Step } from "../machine/step.ts";

/** Steps 1 and 2 of nearly every method. */
export function receiver(step: Steps, self: unknown): DecimalObject {
  const O = step("1").let("O", self);
  return step("2").requireSlot(O, "O");
}

/** Steps 1 to 3 of a method that takes no argument. */
export function operand(step: Steps, self: unknown): DecimalValue {
  const O = receiver(step, self);
  return step("3").let("d", DecimalObject.read(O));
}

/** Steps 1 to 5 of a method that takes another Decimal. */
export function operands(step: Steps, self: unknown, x: unknown): [DecimalValue, DecimalValue] {
  const O = receiver(step, self);
  const other = step("3").requireSlot(x, "x");
  const d1 = step("4").let("d1", DecimalObject.read(O));
  const d2 = step("5").let("d2", DecimalObject.read(other));
  return [d1, d2];
}

/** Takes a step that refuses options which are not an object. */
export function requireObject(step: Step, options: unknown): Record<string, unknown> {
  if (step.if(Object(options) !== options)) {
    step.throw(TypeError, `the options are ${showArgument(options)}, not an object`);
  }
  return options as Record<string, unknown>;
}
