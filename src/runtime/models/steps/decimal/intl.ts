import { clauseOf } from "../machine/clause.ts";
import type { DecimalObject } from "../machine/decimal-value.ts";
import { StepError } from "../machine/step.ts";
import { valueOf } from "./formats.ts";

const clause = clauseOf("decimal");

// The amendments to ECMA-402 look for a [[Decimal128Data]] slot, which nothing has. So no call
// reaches their steps for Decimals, and ResolvePluralRange runs as it does today.

const WRONG_SLOT = "it looks for [[Decimal128Data]], and a Decimal's slot is [[DecimalData]]";
const SLOT_SLIP =
  "No Decimal passes this test: the rest of the draft names the slot [[DecimalData]].";

// Its heading has the class's old name too, but it says that it supersedes Decimal's method.
export const toLocaleString = clause(
  "sup-decimal128.prototype.tolocalestring",
  "Decimal128.prototype.toLocaleString",
  (step, self: unknown) => {
    step("1").let("O", self);
    return step("2").slip(true, SLOT_SLIP).throw(TypeError, WRONG_SLOT);
  },
);

/** For a Decimal that has the draft's `valueOf`, and so no primitive value. */
export const ToIntlMathematicalValue = clause<[value: DecimalObject], never>(
  "sec-tointlmathematicalvalue",
  "ToIntlMathematicalValue",
  (step) => {
    step("1").slip(true, SLOT_SLIP).if(false);
    try {
      return step("2").let("primValue", valueOf());
    } catch {
      return step.current.throw(TypeError, `valueOf throws, once step 1 has failed: ${WRONG_SLOT}`);
    }
  },
);

/** For NaN, the one Number that the amendment treats in a new way. */
export const ResolvePlural = clause(
  "sec-resolveplural",
  "ResolvePlural",
  (step, pluralRules: Intl.PluralRules, n: number) => {
    const { locale, type } = pluralRules.resolvedOptions();
    step("1")
      .slip(true, "ECMA-402 stops every Number that is not finite here. The draft lets NaN by.")
      .if(Math.abs(n) === Infinity);
    step("2").if(false);
    step("3").let("locale", locale);
    step("4").let("type", type);
    step("5").if(true, "n is a Number");
    return step("5.a").throw(
      StepError,
      "NaN has no mathematical value, so it cannot be carried out",
    );
  },
);
