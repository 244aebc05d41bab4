import { checkDigitCount } from "../../../limits.ts";
import { clauseOf } from "../machine/clause.ts";
import { integerText, powerOfTen, Real, withoutTrailingZeros } from "../machine/real.ts";
import { record } from "../machine/spec-values.ts";
import { ApplyUnsignedRoundingMode, type UnsignedRoundingMode } from "./unsigned-rounding.ts";

const clause = clauseOf("keepTrailingZeros");

export interface Raw {
  readonly FormattedString: string;
  readonly RoundedNumber: Real;
  readonly IntegerDigitsCount: number;
  readonly RoundingMagnitude: number;
}

function raw(text: string, rounded: Real, integerDigits: number, magnitude: number): Raw {
  return record({
    FormattedString: text,
    RoundedNumber: rounded,
    IntegerDigitsCount: integerDigits,
    RoundingMagnitude: magnitude,
  });
}

/** How often a loop that cuts zeros goes round. A trace shows its steps once, for all the rounds. */
function zerosToCut(digits: string, cut: number): number {
  return Math.max(0, Math.min(cut, digits.length - withoutTrailingZeros(digits).length));
}

const rounds = (count: number): string => (count === 1 ? "once" : `${count} times`);

export const ToRawPrecision = clause(
  "sec-torawprecision",
  "ToRawPrecision",
  (
    step,
    x: Real,
    digitCount: number,
    fractionDigitCount: number,
    minPrecision: number,
    maxPrecision: number,
    mode: UnsignedRoundingMode,
  ): Raw => {
    const p = step("1").let("p", maxPrecision);
    let m: string, e: number, xFinal: Real;
    if (step("2").if(x.sign === 0, "x is zero")) {
      m = step("2.a").let("m", "0".repeat(p));
      e = step("2.b").let("e", 0);
      xFinal = step("2.c").let("xFinal", Real.ZERO);
    } else {
      step("3").else();
      checkDigitCount(Math.abs(Number(x.magnitude())));
      const lastPlace = x.magnitude() - BigInt(p - 1);
      const r1 = step("3.a").let("r1", x.scaled(-lastPlace).floor().scaled(lastPlace));
      const r2 = step("3.b").let("r2", x.compare(r1) === 0 ? r1 : r1.plus(powerOfTen(lastPlace)));
      xFinal = step("3.c").let("xFinal", ApplyUnsignedRoundingMode(x, r1, r2, mode));
      const chosenE = Number(xFinal.magnitude());
      const n = xFinal.scaled(BigInt(p - 1 - chosenE));
      if (step("3.d").if(xFinal === r1, "it is r1")) {
        step("3.d.i").let("n", n);
        e = step("3.d.ii").let("e", chosenE);
      } else {
        step("3.e").else();
        step("3.e.i").let("n", n);
        e = step("3.e.ii").let("e", chosenE);
      }
      m = step("3.f").let("m", integerText(n));
    }
    const isZero = step("4").let("isZero", !/[^0]/.test(m));
    let int: number;
    if (step("5").if(e >= p - 1, "no digit follows the point")) {
      m = step("5.a").let("m", m + "0".repeat(e - p + 1));
      int = step("5.b").let("int", e + 1);
    } else if (step("6").if(e >= 0, "the point falls among the digits")) {
      m = step("6.a").let("m", `${m.slice(0, e + 1)}.${m.slice(e + 1)}`);
      int = step("6.b").let("int", e + 1);
    } else {
      step("7").else();
      step("7.a").assert(e < 0, "e is negative");
      m = step("7.b").let("m", `0.${"0".repeat(-(e + 1))}${m}`);
      int = step("7.c").let("int", 1);
    }
    const least = step("8").let(
      "resolvedMinPrecision",
      Math.max(minPrecision, isZero ? fractionDigitCount + 1 : digitCount),
    );
    if (step("9").if(m.includes(".") && maxPrecision > least, "zeros may be cut")) {
      const cut = step("9.a").let("cut", maxPrecision - least);
      const count = zerosToCut(m, cut);
      if (step("9.b").if(count > 0, rounds(count))) {
        m = step("9.b.i").let("m", m.slice(0, -count));
        step("9.b.ii").let("cut", cut - count);
      }
      if (step("9.c").if(m.endsWith("."), "m ends with its point")) {
        m = step("9.c.i").let("m", m.slice(0, -1));
      }
    }
    return step("10").return(raw(m, xFinal, int, e - p + 1));
  },
);

export const ToRawFixed = clause(
  "sec-torawfixed",
  "ToRawFixed",
  (
    step,
    x: Real,
    digitCount: number,
    fractionDigitCount: number,
    minFraction: number,
    maxFraction: number,
    roundingIncrement: number,
    mode: UnsignedRoundingMode,
  ): Raw => {
    const f = step("1").let("f", maxFraction);
    if (x.sign !== 0) checkDigitCount(Number(x.magnitude()) + f);
    const stride = new Real(BigInt(roundingIncrement), BigInt(-f));
    const r1 = step("2").let("r1", x.dividedBy(stride).floor().times(stride));
    const r2 = step("3").let("r2", x.compare(r1) === 0 ? r1 : r1.plus(stride));
    const xFinal = step("4").let("xFinal", ApplyUnsignedRoundingMode(x, r1, r2, mode));
    const n = step("5").let("n", xFinal.scaled(BigInt(f)));
    let m = step("6").let("m", integerText(n));
    let int: number;
    if (step("7").if(f !== 0, "there are fraction digits")) {
      let k = step("7.a").let("k", m.length);
      let zn: number;
      if (step("7.b").if(k <= f, "m needs zeros in front")) {
        zn = step("7.b.i").let("zn", f + 1 - k);
        const z = step("7.b.ii").let("z", "0".repeat(zn));
        m = step("7.b.iii").let("m", z + m);
        k = step("7.b.iv").let("k", f + 1);
      } else {
        step("7.c").else();
        zn = step("7.c.i").let("zn", 0);
      }
      const a = m.slice(0, k - f);
      let b = step("7.d").let("b", m.slice(k - f));
      int = step("7.f").let("int", a.length);
      let sfc: number;
      if (step("7.g").if(!/[^0]/.test(m), "m is all zeros")) {
        sfc = step("7.g.i").let("sfc", fractionDigitCount);
      } else if (step("7.h").if(n.sign === 0, "n is zero")) {
        sfc = step("7.h.i").let("sfc", digitCount - int);
      } else {
        step("7.i").else();
        sfc = step("7.i.i").let("sfc", digitCount - int + zn);
      }
      const cut = step("7.j").let("cut", maxFraction - Math.max(sfc, minFraction));
      const count = zerosToCut(b, cut);
      if (step("7.k").if(count > 0, rounds(count))) {
        b = step("7.k.i").let("b", b.slice(0, -count));
        step("7.k.ii").let("cut", cut - count);
      }
      m = step("7.l").let("m", b === "" ? a : `${a}.${b}`);
    } else {
      step("8").else();
      int = step("8.a").let("int", m.length);
    }
    return step("12").return(raw(m, xFinal, int, 0 - f));
  },
);
