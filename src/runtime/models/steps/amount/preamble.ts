import { AmountObject } from "../machine/amount-object.ts";
import type { Steps } from "../machine/clause.ts";
import { showArgument } from "../machine/show.ts";

/** Steps 1 and 2 of every method. */
export function receiver(step: Steps, self: unknown): ReturnType<typeof AmountObject.slots> {
  const O = step("1").let("O", self);
  const check = step("2");
  if (!AmountObject.hasSlots(O)) {
    return check.throw(TypeError, `O is ${showArgument(O)}, not an Amount`);
  }
  return check.do("O is an Amount", AmountObject.slots(O));
}
