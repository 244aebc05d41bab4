import { checkExponent } from "../../../limits.ts";
import { clauseOf } from "../machine/clause.ts";
import { integerText, Real } from "../machine/real.ts";
import { show } from "../machine/show.ts";
import { NEGATIVE_ZERO, type IntlValue } from "../machine/spec-values.ts";
import { StepError } from "../machine/step.ts";

const clause = clauseOf("amount");

export const RenderInExponentialNotation = clause(
  "sec-amount-renderinexponentialnotation",
  "RenderInExponentialNotation",
  (step, input: IntlValue, sigDigits: number): string => {
    let sign = step("1").let("sign", "");
    let v = input as Real;
    if (step("2").if(input === NEGATIVE_ZERO, "v is -0")) {
      sign = step("2.a").let("sign", "-");
      v = step("2.b").let("v", Real.ZERO);
    } else if (step("3").if(v instanceof Real && v.sign < 0, "v is negative")) {
      sign = step("3.a").let("sign", "-");
      v = step("3.b").let("v", v.negated());
    } else if (!(v instanceof Real)) {
      step.current.throw(StepError, `v is ${show(v)}, and the steps are for finite values only`);
    }
    let exponent: bigint, mantissaInt: Real;
    if (step("4").if(v.sign === 0, "v is zero")) {
      exponent = step("4.a").let("exponent", 0n);
      mantissaInt = step("4.b").let("mantissaInt", Real.ZERO);
    } else {
      step("5").else();
      exponent = step("5.a").let("exponent", v.magnitude());
      const lastPlace = exponent + 1n - BigInt(sigDigits);
      checkExponent(Number(lastPlace));
      mantissaInt = step("5.b").let("mantissaInt", v.scaled(-lastPlace));
    }
    step("6").assert(mantissaInt.isInteger(), "mantissaInt is whole, and fits its digits");
    let intStr = step("7").let("intStr", integerText(mantissaInt));
    if (step("8").if(intStr.length < sigDigits, "intStr is too short")) {
      intStr = step("8.a").let("intStr", intStr.padStart(sigDigits, "0"));
    }
    let mantissaStr: string;
    if (step("9").if(sigDigits === 1, "there is one digit")) {
      mantissaStr = step("9.a").let("mantissaStr", intStr);
    } else {
      step("10").else();
      mantissaStr = step("10.a").let("mantissaStr", `${intStr.slice(0, 1)}.${intStr.slice(1)}`);
    }
    const expSign = step("11").let("expSign", exponent >= 0n ? "+" : "-");
    const expStr = step("12").let("expStr", String(exponent < 0n ? -exponent : exponent));
    return step("13").return(`${sign}${mantissaStr}e${expSign}${expStr}`);
  },
);

/** The digits of an integer that was not written in decimal. We give zero one digit. */
export function countOfDigits(integer: Real): number {
  return integerText(integer.abs()).length;
}
