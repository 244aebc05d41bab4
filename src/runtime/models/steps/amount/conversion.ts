import { clauseOf } from "../machine/clause.ts";
import { host } from "../machine/host.ts";
import { Real } from "../machine/real.ts";
import { show } from "../machine/show.ts";
import { record } from "../machine/spec-values.ts";
import { scaledDigitsOf } from "../machine/string-grammar.ts";

const clause = clauseOf("amount");

interface Conversion {
  readonly BaseUnit: string;
  readonly Factor: Real;
  readonly Offset: Real;
}

/** An expression of "sec-amount-unit-conversion-data", where `*` binds more tightly than `/`. */
function valueOf(expression: string): Real {
  const operand = (text: string): Real => {
    const constant = host.conversions().unitConstants[text.trim()];
    return constant ? valueOf(constant._value) : new Real(...scaledDigitsOf(text.trim()));
  };
  const product = (text: string): Real =>
    text.split("*").reduce((result, each) => result.times(operand(each)), Real.ONE);
  return expression
    .split("/")
    .map(product)
    .reduce((result, divisor) => result.dividedBy(divisor));
}

const GetUnitConversionFactor = clause(
  "sec-amount-getunitconversionfactor",
  "GetUnitConversionFactor",
  (step, unit: string): Conversion => {
    const { convertUnits } = host.conversions();
    const listed = Object.hasOwn(convertUnits, unit) ? convertUnits[unit] : undefined;
    const isBase = Object.values(convertUnits).some(({ _baseUnit }) => _baseUnit === unit);
    let BaseUnit: string, Factor: Real, Offset: Real;
    if (step("1").if(listed !== undefined, "CLDR lists the unit") && listed) {
      const element = step("1.a").do("takes its entry", listed);
      const isSpecial = element._special !== undefined;
      step("1.b").throwIf(isSpecial, TypeError, `${show(unit)} has no factor, but a special rule`);
      BaseUnit = step("1.c").let("baseUnit", element._baseUnit);
      Factor = step("1.d").let("factor", valueOf(element._factor ?? "1"));
      Offset = step("1.e").let("offset", valueOf(element._offset ?? "0"));
    } else if (step("2").if(isBase, "it is a base unit")) {
      BaseUnit = step("2.a").let("baseUnit", unit);
      Factor = step("2.b").let("factor", Real.ONE);
      Offset = step("2.c").let("offset", Real.ZERO);
    } else {
      step("3").else();
      return step("3.a").throw(
        TypeError,
        `CLDR’s table of conversions does not list ${show(unit)}`,
      );
    }
    return step("4").return(record({ BaseUnit, Factor, Offset }));
  },
);

export const ConvertUnitValue = clause(
  "sec-amount-convertunitvalue",
  "ConvertUnitValue",
  (step, value: number, sourceUnit: string, targetUnit: string): number => {
    if (step("1").if(sourceUnit === targetUnit, "the units are the same")) return value;
    const source = step("2").let("sourceConv", GetUnitConversionFactor(sourceUnit));
    const target = step("3").let("targetConv", GetUnitConversionFactor(targetUnit));
    step("4").throwIf(
      source.BaseUnit !== target.BaseUnit,
      TypeError,
      `${show(sourceUnit)} and ${show(targetUnit)} have different base units`,
    );
    if (step("5").if(Number.isNaN(value))) return NaN;
    const sourceFactor = step("6").let("sourceFactor", source.Factor);
    const sourceOffset = step("7").let("sourceOffset", source.Offset);
    const targetFactor = step("8").let("targetFactor", target.Factor);
    const targetOffset = step("9").let("targetOffset", target.Offset);
    const scaled = value * sourceFactor.dividedBy(targetFactor).toNumber();
    if (step("10").if(sourceOffset.compare(targetOffset) === 0, "the offsets are the same")) {
      return step("10.b").return(scaled);
    }
    const shift = sourceOffset.minus(targetOffset).dividedBy(targetFactor).toNumber();
    return step("11").return(scaled + shift);
  },
);
