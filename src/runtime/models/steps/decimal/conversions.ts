import { clauseOf, type NewTarget } from "../machine/clause.ts";
import { DecimalObject, isInfinite, isZero, MV, NAN } from "../machine/decimal-value.ts";
import { DecimalToExponentialString } from "./strings.ts";

const clause = clauseOf("decimal");

// These run only for a Decimal. Any other value takes ECMA-262's own steps, in the engine.

const NativeNumber = globalThis.Number;

export const Number = (newTarget: NewTarget): ((value: DecimalObject) => unknown) =>
  clause("sec-number-constructor-number-value", "Number", (step, value: DecimalObject) => {
    step("1").if(true, "there is a value");
    step("1.a").if(true, "it is a Decimal");
    const d = step("1.a.i").let("d", DecimalObject.read(value));
    const serialized = step("1.a.ii").let("serialized", DecimalToExponentialString(d));
    const n = step("1.a.iii").let("n", NativeNumber(serialized));
    if (step("3").if(newTarget === undefined, "it was called without new")) return n;
    const O: unknown = step("4").do(
      "makes an object",
      Reflect.construct(NativeNumber, [n], newTarget),
    );
    step("5").let("O.[[NumberData]]", n);
    return step("6").return(O);
  });

export const BigInt = (newTarget: NewTarget): ((value: DecimalObject) => bigint) =>
  clause("sec-bigint-constructor-number-value", "BigInt", (step, value: DecimalObject) => {
    step("1").throwIf(newTarget !== undefined, TypeError, "it was called with new");
    step("2").if(true, "value is a Decimal");
    return DecimalToBigInt(value);
  });

const DecimalToBigInt = clause(
  "sec-numbertobigint",
  "DecimalToBigInt",
  (step, number: DecimalObject) => {
    const d = step("1").let("d", DecimalObject.read(number));
    step("2").throwIf(d === NAN || isInfinite(d), RangeError, "the Decimal is not finite");
    if (step("3").if(isZero(d))) return 0n;
    if (step("4").if(MV(d).isInteger(), "d is whole")) return MV(d).toBigInt();
    return step("5").throw(RangeError, "the Decimal is not whole");
  },
);
