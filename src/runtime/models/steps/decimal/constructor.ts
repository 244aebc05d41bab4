import { clauseOf, type NewTarget } from "../machine/clause.ts";
import { DecimalObject, NAN } from "../machine/decimal-value.ts";
import { show } from "../machine/show.ts";
import { isStrDecimalLiteral } from "../machine/string-grammar.ts";
import { StringDecimalValue } from "./string-decimal-value.ts";

const clause = clauseOf("decimal");

const { toExponential } = Number.prototype;

/** OrdinaryCreateFromConstructor, which falls back on Decimal's own prototype. */
function createFrom(newTarget: NewTarget): DecimalObject {
  const prototype: unknown = newTarget?.prototype;
  const O = new DecimalObject();
  return Object(prototype) === prototype ? Object.setPrototypeOf(O, prototype as object) : O;
}

/** The steps of `Decimal(x)` for one call, whose NewTarget a trace need not show. */
export const Decimal = (newTarget: NewTarget): ((x: unknown) => DecimalObject) =>
  clause("sec-the-decimal-constructor-value", "Decimal", (step, x: unknown) => {
    step("1").throwIf(newTarget === undefined, TypeError, "it was called without new");
    let toParse = step("2").let<unknown>("toParse", undefined);
    if (step("3").if(typeof x === "bigint")) toParse = step.current.let("toParse", String(x));
    else if (step("4").if(typeof x === "number")) {
      toParse = step.current.let("toParse", toExponential.call(x));
    } else if (step("5").if(typeof x === "string")) toParse = step.current.let("toParse", x);
    if (step("6").if(typeof toParse !== "string")) {
      const reason = `${show(x)} is not a string, a Number or a BigInt`;
      step.current.throw(TypeError, reason, { code: "source-of-wrong-type", value: x });
    }
    const text = toParse as string;
    const O = step("7").do("makes an object", createFrom(newTarget));
    if (step("8").if(text === "NaN")) {
      DecimalObject.write(O, step("8.a").let("O.[[DecimalData]]", NAN));
    } else {
      step("9").else();
      const isParsed = step("9.a").do("parses the text", isStrDecimalLiteral(text));
      if (step("9.b").if(!isParsed)) {
        const reason = `${show(text)} is not a decimal numeral`;
        step.current.throw(SyntaxError, reason, { code: "source-not-numeral", value: text });
      }
      const decimalValue = step("9.c").let("decimalValue", StringDecimalValue(text));
      DecimalObject.write(O, step("9.d").let("O.[[DecimalData]]", decimalValue));
    }
    return step("10").return(O);
  });
