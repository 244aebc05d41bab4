import { createDecimalType } from "../../decimal/create-decimal.ts";
import { DECIMAL_ROUNDING_MODES } from "../../rounding-modes.ts";

/** Runs operations on a model: through `Decimal` where its methods can say it, otherwise directly. */
export function performer(model) {
  const { Decimal, wrap, unwrap } = createDecimalType(model);

  function round(x, precision) {
    const { fractionDigits, roundingMode } = precision;
    return fractionDigits >= 0 && DECIMAL_ROUNDING_MODES.includes(roundingMode)
      ? x.round(fractionDigits, roundingMode)
      : wrap(model.round(unwrap(x), precision));
  }

  return (operation, left, right, precision) => {
    const x = new Decimal(left);
    const { fractionDigits, significantDigits, roundingMode } = precision ?? {};
    switch (operation) {
      case "parse":
        return x;
      case "round":
        return round(x, precision);
      case "scale10":
        return x.scale10(Number(right));
      case "log10":
        return wrap(model.log10(unwrap(x)));
      case "toFixed":
        return x.toFixed({ digits: fractionDigits, roundingMode });
      case "toExponential":
        return x.toExponential({ digits: significantDigits - 1, roundingMode });
      case "toPrecision":
        return x.toPrecision({ precision: significantDigits, roundingMode });
    }
    if (right === undefined) return x[operation]();
    const y = new Decimal(right);
    if (!precision && operation in x) return x[operation](y);
    return wrap(model[operation](unwrap(x), unwrap(y), precision));
  };
}
