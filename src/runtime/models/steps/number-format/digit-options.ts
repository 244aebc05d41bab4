import { clauseOf } from "../machine/clause.ts";
import { numberOption, stringOption, type Options } from "../machine/intl-options.ts";
import type { DigitSlots } from "../machine/spec-values.ts";
import type { Step } from "../machine/step.ts";
import { ROUNDING_MODES } from "../trailing-zeros/unsigned-rounding.ts";

const clause = clauseOf("keepTrailingZeros");

const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];
const PRIORITIES = ["auto", "morePrecision", "lessPrecision"];
const ZERO_DISPLAYS = ["auto", "stripIfInteger", "stripToMinimum"];

/** [[ComputedRoundingPriority]] serves only `resolvedOptions`, so its steps are passed over. */
export const SetNumberFormatDigitOptions = clause(
  "sec-setnumberformatdigitoptions",
  "SetNumberFormatDigitOptions",
  (
    step,
    slots: DigitSlots,
    options: Options,
    mnfdDefault: number,
    mxfdDefault: number,
    notation: string,
  ): void => {
    const text = (taken: Step, name: string, allowed: string[], fallback: string): string =>
      taken.let(name, stringOption(taken, options, name, allowed) ?? fallback);
    const count = (name: string, value: unknown, least: number, most: number): number | undefined =>
      numberOption(step.current, name, value, least, most);

    step("1").slip(
      options.minimumIntegerDigits !== undefined,
      "minimumIntegerDigits is passed over here: the name that is read ends with a comma.",
    );
    const misspelt = "minimumIntegerDigits,";
    const mnid = step.current.let("mnid", count(misspelt, options[misspelt], 1, 21) ?? 1);
    const mnfd = step("2").let("mnfd", options.minimumFractionDigits);
    const mxfd = step("3").let("mxfd", options.maximumFractionDigits);
    const mnsd = step("4").let("mnsd", options.minimumSignificantDigits);
    const mxsd = step("5").let("mxsd", options.maximumSignificantDigits);
    step("6").set(slots, "MinimumIntegerDigits", mnid);
    const increment = step("7").let(
      "roundingIncrement",
      count("roundingIncrement", options.roundingIncrement, 1, 5000) ?? 1,
    );
    step("8").throwIf(!INCREMENTS.includes(increment), RangeError, "no such increment is allowed");
    const roundingMode = text(step("9"), "roundingMode", ROUNDING_MODES, "halfExpand");
    const priority = text(step("10"), "roundingPriority", PRIORITIES, "auto");
    const display = text(step("11"), "trailingZeroDisplay", ZERO_DISPLAYS, "auto");
    if (step("13").if(increment !== 1)) mxfdDefault = step.current.let("mxfdDefault", mnfdDefault);
    step("14").set(slots, "RoundingIncrement", increment);
    step("15").set(slots, "RoundingMode", roundingMode);
    step("16").set(slots, "TrailingZeroDisplay", display);
    const hasSd = step("17").let("hasSd", mnsd !== undefined || mxsd !== undefined);
    const hasFd = step("18").let("hasFd", mnfd !== undefined || mxfd !== undefined);
    let needSd = step("19").let("needSd", true);
    let needFd = step("20").let("needFd", true);
    if (step("21").if(priority === "auto", "no priority is named")) {
      needSd = step("21.a").let("needSd", hasSd);
      if (step("21.b").if(needSd || (!hasFd && notation === "compact"))) {
        needFd = step("21.b.i").let("needFd", false);
      }
    }
    if (step("22").if(needSd)) {
      if (step("22.a").if(hasSd)) {
        step("22.a.i").set(
          slots,
          "MinimumSignificantDigits",
          count("minimumSignificantDigits", mnsd, 1, 21) ?? 1,
        );
        const least = slots.MinimumSignificantDigits;
        step("22.a.ii").set(
          slots,
          "MaximumSignificantDigits",
          count("maximumSignificantDigits", mxsd, least, 21) ?? 21,
        );
      } else {
        step("22.b").else();
        step("22.b.i").set(slots, "MinimumSignificantDigits", 1);
        step("22.b.ii").set(slots, "MaximumSignificantDigits", 21);
      }
    }
    if (step("23").if(needFd)) {
      if (step("23.a").if(hasFd)) {
        let least = step("23.a.i").let("mnfd", count("minimumFractionDigits", mnfd, 0, 100));
        let most = step("23.a.ii").let("mxfd", count("maximumFractionDigits", mxfd, 0, 100));
        if (step("23.a.iii").if(least === undefined)) {
          least = step.current.let("mnfd", Math.min(mnfdDefault, Number(most)));
        } else if (step("23.a.iv").if(most === undefined)) {
          most = step.current.let("mxfd", Math.max(mxfdDefault, Number(least)));
        } else {
          const isCrossed = Number(least) > Number(most);
          step("23.a.v").throwIf(isCrossed, RangeError, "the minimum exceeds the maximum");
        }
        step("23.a.vi").set(slots, "MinimumFractionDigits", Number(least));
        step("23.a.vii").set(slots, "MaximumFractionDigits", Number(most));
      } else {
        step("23.b").else();
        step("23.b.i").set(slots, "MinimumFractionDigits", mnfdDefault);
        step("23.b.ii").set(slots, "MaximumFractionDigits", mxfdDefault);
      }
    }
    if (step("24").if(!needSd && !needFd, "compact notation’s defaults apply")) {
      step("24.a").set(slots, "MinimumFractionDigits", 0);
      step("24.b").set(slots, "MaximumFractionDigits", 0);
      step("24.c").set(slots, "MinimumSignificantDigits", 1);
      step("24.d").set(slots, "MaximumSignificantDigits", 2);
      step("24.e").set(slots, "RoundingType", "more-precision");
    } else if (step("25").if(priority === "morePrecision")) {
      step("25.a").set(slots, "RoundingType", "more-precision");
    } else if (step("26").if(priority === "lessPrecision")) {
      step("26.a").set(slots, "RoundingType", "less-precision");
    } else if (step("27").if(hasSd)) {
      step("27.a").set(slots, "RoundingType", "significant-digits");
    } else {
      step("28").else();
      step("28.a").set(slots, "RoundingType", "fraction-digits");
    }
    if (step("29").if(increment !== 1, "there is an increment")) {
      const isByFraction = slots.RoundingType === "fraction-digits";
      step("29.a").throwIf(!isByFraction, TypeError, "an increment needs fraction digits alone");
      const isFixed = slots.MaximumFractionDigits === slots.MinimumFractionDigits;
      step("29.b").throwIf(!isFixed, RangeError, "an increment needs one count of fraction digits");
    }
    step("30");
  },
);
