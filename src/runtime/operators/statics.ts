import { describeArgument, readCount } from "../decimal/arguments.ts";
import type { DecimalType } from "../decimal/decimal-type.ts";
import { withMistake } from "../mistakes.ts";
import type { Precision } from "../rounding-modes.ts";
import { readPrecision } from "./rounding-options.ts";

/** Makes `Decimal(x)` a conversion, and adds `Decimal.add(a, b, options)` and its siblings. */
export function installStatics(global: typeof globalThis, type: DecimalType): void {
  const { model, Decimal, isDecimal, unwrap, wrap } = type;

  function convert(value: unknown): object {
    if (typeof value === "string" || typeof value === "number" || typeof value === "bigint") {
      return new Decimal(value);
    }
    if (isDecimal(value)) return value;
    if (typeof value === "boolean") return new Decimal(+value);
    const error = new TypeError(`Cannot convert ${describeArgument(value)} to a decimal`);
    throw withMistake(error, { code: "source-of-wrong-type", value });
  }

  // Unlike `round`, a product with one adds no trailing zeros to reach the maximum.
  const one = unwrap(new Decimal(1));
  const limited = (value: unknown, precision: Precision | undefined): object =>
    wrap(precision ? model.multiply(value, one, precision) : value);

  const statics: Record<string, (first: object, second: object, options?: unknown) => object> = {
    add: (left, right, options) =>
      wrap(model.add(unwrap(left), unwrap(right), readPrecision(type, options, "add"))),
    subtract: (left, right, options) =>
      wrap(model.subtract(unwrap(left), unwrap(right), readPrecision(type, options, "subtract"))),
    multiply: (left, right, options) =>
      wrap(model.multiply(unwrap(left), unwrap(right), readPrecision(type, options, "multiply"))),
    divide(left, right, options) {
      const precision = readPrecision(type, options, "divide") ?? model.staticDividePrecision;
      return wrap(model.divide(unwrap(left), unwrap(right), precision));
    },
    remainder: (left, right, options) =>
      limited(
        model.remainder(unwrap(left), unwrap(right)),
        readPrecision(type, options, "remainder"),
      ),
    pow(base, exponent, options) {
      const power = isDecimal(exponent)
        ? exponent
        : new Decimal(readCount(exponent, "The exponent of Decimal.pow", 0));
      return wrap(model.power(unwrap(base), unwrap(power), readPrecision(type, options, "pow")));
    },
    round: (value, options) =>
      wrap(model.round(unwrap(value), readPrecision(type, options, "round") as Precision)),
  };

  for (const [name, value] of Object.entries(statics)) {
    Object.defineProperty(Decimal, name, { value, writable: true, configurable: true });
  }

  // A class cannot be called. A proxy of it could, but would slow every use of the name.
  function Callable(value: unknown): object {
    if (!new.target) return convert(value);
    return new.target === Callable
      ? new Decimal(value)
      : Reflect.construct(Decimal, [value], new.target);
  }
  Object.defineProperties(Callable, Object.getOwnPropertyDescriptors(Decimal));
  Object.defineProperty(Decimal.prototype, "constructor", { value: Callable });
  Object.defineProperty(global, "Decimal", { value: Callable, writable: true, configurable: true });
}
