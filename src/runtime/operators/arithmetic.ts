import { describeArgument } from "../decimal/arguments.ts";
import type { DecimalType } from "../decimal/decimal-type.ts";
import { toPrimitive } from "./to-primitive.ts";

type Operation = "add" | "subtract" | "multiply" | "divide" | "remainder" | "power";
type Unary = (operand: unknown) => unknown;
type Binary = (left: unknown, right: unknown) => unknown;

type ArithmeticHelpers = Record<Operation, Binary> &
  Record<"negate" | "plus" | "increment" | "decrement" | "toNumeric", Unary>;

/** The error for an operation between a decimal and `other`. */
export function mixedOperands(operation: string, other: unknown): TypeError {
  return new TypeError(
    `Cannot mix a decimal and ${describeArgument(other)} in ${operation}. ` +
      "Convert one side first, with Decimal(x) or Number(d)",
  );
}

/** The error for a decimal where only a Number will do. */
export function refuseConversion(): never {
  throw new TypeError(
    "This takes a Number, and a decimal never becomes one by itself: not for unary +, a bitwise " +
      "operator or a function such as Math.sqrt. Convert it first, with Number(d)",
  );
}

/**
 * What the arithmetic operators compile to. Without a decimal, each is the language's own operator,
 * whatever the operands: the casts to `number` only satisfy TypeScript.
 */
export function createArithmetic(type: DecimalType): ArithmeticHelpers {
  const { model, isDecimal, unwrap, wrap } = type;
  const one = model.fromNumeral({ kind: "finite", negative: false, digits: "1", exponent: 0 });

  function binary(
    operation: Operation,
    operator: string,
    native: (left: number, right: number) => unknown,
  ): Binary {
    const hint = operator === "+" ? "default" : "number";
    const compute = model[operation].bind(model);

    function convertFirst(first: unknown, second: unknown): unknown {
      const left = toPrimitive(type, first, hint);
      // A symbol is refused before the right operand is converted, except by `+`.
      if (typeof left === "symbol" && hint === "number") return native(left as never, 0);
      const right = toPrimitive(type, second, hint);

      if (isDecimal(left) && isDecimal(right)) return apply(left, right);
      if (!isDecimal(left) && !isDecimal(right)) return native(left as number, right as number);
      const other = isDecimal(left) ? right : left;
      if (operator === "+" && typeof other === "string") return `${left}${right}`;
      throw mixedOperands(`a ${operator} b`, other);
    }

    function apply(left: unknown, right: unknown): unknown {
      if (typeof left === "number" && typeof right === "number") return native(left, right);
      if (isDecimal(left) && isDecimal(right)) return wrap(compute(unwrap(left), unwrap(right)));
      return convertFirst(left, right);
    }
    return apply;
  }

  function unary(onDecimal: Unary, native: (operand: number | bigint) => unknown): Unary {
    return (operand) => {
      if (typeof operand === "number") return native(operand);
      const value = toPrimitive(type, operand, "number");
      return isDecimal(value) ? wrap(onDecimal(unwrap(value))) : native(value as number);
    };
  }

  return {
    add: binary("add", "+", (left, right) => left + right),
    subtract: binary("subtract", "-", (left, right) => left - right),
    multiply: binary("multiply", "*", (left, right) => left * right),
    divide: binary("divide", "/", (left, right) => left / right),
    remainder: binary("remainder", "%", (left, right) => left % right),
    power: binary("power", "**", (left, right) => left ** right),
    negate: unary(
      (value) => model.negate(value),
      (value) => -value,
    ),
    plus: unary(refuseConversion, (value) => +(value as number)),
    increment: unary(
      (value) => model.add(value, one),
      (value) => (typeof value === "bigint" ? value + 1n : +value + 1),
    ),
    decrement: unary(
      (value) => model.subtract(value, one),
      (value) => (typeof value === "bigint" ? value - 1n : value - 1),
    ),
    // Negating twice converts as `a++` does, where a unary plus would refuse a BigInt.
    toNumeric: unary(
      (value) => value,
      (value) => -(-value),
    ),
  };
}
