import { clauseOf } from "../machine/clause.ts";
import { Real } from "../machine/real.ts";
import { named, NEGATIVE_ZERO, type DigitSlots } from "../machine/spec-values.ts";
import type { Step } from "../machine/step.ts";
import type { Formatted } from "../trailing-zeros/format-numeric-to-string.ts";
import type { AmountOptions } from "./options.ts";

const clause = clauseOf("amount");

type Count = number | undefined;

const CreateFormatterObject = clause(
  "sec-amount-createformatterobject",
  "CreateFormatterObject",
  (step, mode: string, minFD: Count, maxFD: Count, minSD: Count, maxSD: Count): DigitSlots => {
    const slots = step("1").do("makes an object", named("the formatter", {} as DigitSlots));
    step("2").set(slots, "RoundingMode", mode);
    step("3").set(slots, "MinimumIntegerDigits", 1);
    step("4").set(slots, "RoundingIncrement", 1);
    step("5").set(slots, "TrailingZeroDisplay", "auto");
    const hasSD = step("6").let("hasSD", minSD !== undefined || maxSD !== undefined);
    const hasFD = step("7").let("hasFD", minFD !== undefined || maxFD !== undefined);
    if (step("8").if(hasSD)) {
      const least = step("8.a").let("resolvedMinSD", minSD ?? 1);
      const most = step("8.b").let("resolvedMaxSD", maxSD ?? 21);
      step("8.c").set(slots, "MinimumSignificantDigits", least);
      step("8.d").set(slots, "MaximumSignificantDigits", most);
    } else {
      step("9").else();
      step("9.a").set(slots, "MinimumSignificantDigits", 1);
      step("9.b").set(slots, "MaximumSignificantDigits", 21);
    }
    if (step("10").if(hasFD)) {
      const least = step("10.a").let("resolvedMinFD", minFD ?? 0);
      const most = step("10.b").let("resolvedMaxFD", maxFD ?? 100);
      step("10.c").set(slots, "MinimumFractionDigits", least);
      step("10.d").set(slots, "MaximumFractionDigits", most);
    } else {
      step("11").else();
      step("11.a").set(slots, "MinimumFractionDigits", 0);
      step("11.b").set(slots, "MaximumFractionDigits", 100);
    }
    // No caller names a priority.
    if (step("12").if(hasSD && hasFD)) step("12.a").set(slots, "RoundingType", "less-precision");
    else if (step("13").if(hasSD)) step("13.a").set(slots, "RoundingType", "significant-digits");
    else {
      step("14").else();
      step("14.a").set(slots, "RoundingType", "fraction-digits");
    }
    return step("15").return(slots);
  },
);

export function asksForRounding({ FractionDigits, SignificantDigits }: AmountOptions): boolean {
  return FractionDigits !== undefined || SignificantDigits !== undefined;
}

/** CreateFormatterObject, as each of its callers calls it. */
export function formatterFor(options: AmountOptions): DigitSlots {
  const { RoundingMode, FractionDigits: fraction, SignificantDigits: significant } = options;
  return CreateFormatterObject(RoundingMode, fraction, fraction, significant, significant);
}

/** Marks the step that reads a rounded value back from its text. */
export function readingBack(step: Step, { RoundedNumber: rounded }: Formatted): Step {
  return step.slip(
    rounded === NEGATIVE_ZERO || (rounded instanceof Real && rounded.sign < 0),
    "The minus sign is lost here: the text that is read back has only the digits.",
  );
}

/** Marks the step that writes out a rounded value with `count` digits. */
export function rendering(step: Step, count: number, options: AmountOptions): Step {
  return step.slip(
    count > (options.SignificantDigits ?? Infinity),
    "Digits are added here: the zeros that pad the rounded integer count as significant.",
  );
}
