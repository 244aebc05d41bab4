import { describeArgument } from "../decimal/arguments.ts";
import type { DecimalType } from "../decimal/decimal-type.ts";
import { withMistake } from "../mistakes.ts";
import { toPrimitive } from "./to-primitive.ts";

type Operation = "add" | "subtract" | "multiply" | "divide" | "remainder" | "power";
type Unary = (operand: unknown) => unknown;
type Native = (left: number, right: number) => unknown;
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
  const error = new TypeError(
    "This takes a Number, and a decimal never becomes one by itself: not for unary +, a bitwise " +
      "operator or a function such as Math.sqrt. Convert it first, with Number(d)",
  );
  throw withMistake(error, { code: "decimal-as-primitive" });
}

/**
 * What the arithmetic operators compile to. Without a decimal, each is the language's own operator,
 * whatever the operands: the casts to `number` only satisfy TypeScript.
 */
export function createArithmetic(type: DecimalType): ArithmeticHelpers {
  const { model, isDecimal, peek, unwrap, wrap } = type;
  const one = model.fromNumeral({ kind: "finite", negative: false, digits: "1", exponent: 0 });

  /** What an operator does with any operands but two Numbers or two decimals. */
  function converting(operation: Operation, operator: string, native: Native): Binary {
    const hint = operator === "+" ? "default" : "number";
    return (first, second) => {
      const left = toPrimitive(type, first, hint);
      // A symbol is refused before the right operand is converted, except by `+`.
      if (typeof left === "symbol" && hint === "number") return native(left as never, 0);
      const right = toPrimitive(type, second, hint);

      if (isDecimal(left) && isDecimal(right))
        return wrap(model[operation](unwrap(left), unwrap(right)));
      if (!isDecimal(left) && !isDecimal(right)) return native(left as number, right as number);
      const other = isDecimal(left) ? right : left;
      if (operator === "+" && typeof other === "string") return `${left}${right}`;
      throw mixedOperands(`a ${operator} b`, other);
    };
  }

  function unary(onDecimal: Unary, native: (operand: number | bigint) => unknown): Unary {
    return (operand) => {
      const value = toPrimitive(type, operand, "number");
      return isDecimal(value) ? wrap(onDecimal(unwrap(value))) : native(value as number);
    };
  }

  const general: ArithmeticHelpers = {
    add: converting("add", "+", (left, right) => left + right),
    subtract: converting("subtract", "-", (left, right) => left - right),
    multiply: converting("multiply", "*", (left, right) => left * right),
    divide: converting("divide", "/", (left, right) => left / right),
    remainder: converting("remainder", "%", (left, right) => left % right),
    power: converting("power", "**", (left, right) => left ** right),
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

  // Each operator has a function of its own for the common operands, which an engine can inline.
  // One function shared by all would be tuned for none.
  return {
    ...general,
    add(left, right) {
      if (typeof left === "number" && typeof right === "number") return left + right;
      const first = peek(left);
      const second = peek(right);
      if (first === undefined || second === undefined) return general.add(left, right);
      return wrap(model.add(first, second));
    },
    subtract(left, right) {
      if (typeof left === "number" && typeof right === "number") return left - right;
      const first = peek(left);
      const second = peek(right);
      if (first === undefined || second === undefined) return general.subtract(left, right);
      return wrap(model.subtract(first, second));
    },
    multiply(left, right) {
      if (typeof left === "number" && typeof right === "number") return left * right;
      const first = peek(left);
      const second = peek(right);
      if (first === undefined || second === undefined) return general.multiply(left, right);
      return wrap(model.multiply(first, second));
    },
    divide(left, right) {
      if (typeof left === "number" && typeof right === "number") return left / right;
      const first = peek(left);
      const second = peek(right);
      if (first === undefined || second === undefined) return general.divide(left, right);
      return wrap(model.divide(first, second));
    },
    remainder(left, right) {
      if (typeof left === "number" && typeof right === "number") return left % right;
      const first = peek(left);
      const second = peek(right);
      if (first === undefined || second === undefined) return general.remainder(left, right);
      return wrap(model.remainder(first, second));
    },
    increment: (operand) =>
      typeof operand === "number" ? operand + 1 : general.increment(operand),
    decrement: (operand) =>
      typeof operand === "number" ? operand - 1 : general.decrement(operand),
  };
}
