// Reads IBM's General Decimal Arithmetic test cases: https://speleotrove.com/decimal/dectest.html
import { parseNumeral } from "../../numeral.ts";

const MODES = {
  ceiling: "ceil",
  floor: "floor",
  up: "expand",
  down: "trunc",
  half_up: "halfExpand",
  half_down: "halfTrunc",
  half_even: "halfEven",
};

const OPERATIONS = {
  add: "add",
  subtract: "subtract",
  multiply: "multiply",
  divide: "divide",
  remainder: "remainder",
  compare: "compare",
  abs: "abs",
  minus: "negate",
  copyabs: "abs",
  copynegate: "negate",
  quantize: "round",
  tointegralx: "round",
  scaleb: "scale10",
  apply: "parse",
  tosci: "parse",
  toeng: "parse",
};

const TOKEN = /'((?:[^']|'')*)'|"((?:[^"]|"")*)"|(--.*)|(\S+)/g;

function tokenize(line) {
  return [...line.matchAll(TOKEN)]
    .filter(([, , , comment]) => !comment)
    .map(([, single, double, , bare]) => single ?? double ?? bare);
}

/** The cases in a file, each with the rounding mode in force at its line. */
export function readCases(text) {
  let rounding;
  return text.split(/\r?\n/).flatMap((line) => {
    const [id, name, ...rest] = tokenize(line);
    if (id?.toLowerCase() === "rounding:") rounding = name;
    const arrow = rest.indexOf("->");
    if (arrow < 0) return [];
    const [result, ...conditions] = rest.slice(arrow + 1);
    const flags = conditions.map((condition) => condition.toLowerCase());
    return [
      { id, name: name.toLowerCase(), operands: rest.slice(0, arrow), result, flags, rounding },
    ];
  });
}

/** Spells the special values as JavaScript does. Decimal has one NaN, with no sign or payload. */
function respell(text) {
  return text.replace(/^([+-]?)inf(inity)?$/i, "$1Infinity").replace(/^[+-]?s?nan\d*$/i, "NaN");
}

/** Whether the constructor takes an operand as it is, without rounding or clamping it. */
function isDecimal128(text) {
  const { kind, digits, exponent } = parseNumeral(text);
  return (
    kind !== "finite" ||
    (digits.length <= 34 && exponent >= -6176 && exponent + digits.length <= 6145)
  );
}

/** The call that a case stands for and its expected result, or `skip`: why there is none. */
export function translate({ name, operands, result, flags, rounding }) {
  const operation = OPERATIONS[name];
  const roundingMode = MODES[rounding];
  const [left, right] = operands.map(respell);
  const expected = respell(result);
  if (!operation) return { skip: `Decimal has no ${name}` };
  if (!roundingMode) return { skip: `JavaScript has no rounding mode ${rounding}` };
  if (operands.includes("#")) return { skip: "a null operand" };
  if (flags.includes("conversion_syntax"))
    return { operation, left: operands[0], expected: "SyntaxError" };

  const directed =
    roundingMode === "halfEven" ? undefined : { significantDigits: 34, roundingMode };
  if (operation === "parse") {
    if (directed && flags.includes("inexact"))
      return { skip: "the constructor takes no rounding mode" };
    // Engineering notation writes other digits, so only its value can be compared.
    return { operation, left, expected, byValue: name === "toeng" };
  }
  if (![left, right ?? "0"].every(isDecimal128))
    return { skip: "an operand is not a Decimal128 value" };
  if (flags.includes("division_impossible"))
    return { skip: "the draft's remainder has no quotient limit" };
  if (name === "minus" && parseNumeral(left).digits === "0")
    return { skip: "minus gives +0 where negate flips the sign" };
  if (name === "tointegralx") {
    // round(0) writes 1e+2 as 100, and this operation leaves it.
    return {
      operation,
      left,
      precision: { fractionDigits: 0, roundingMode },
      expected,
      byValue: parseNumeral(left).exponent > 0,
    };
  }
  if (operation === "round") {
    const target = parseNumeral(right);
    if (target.kind !== "finite")
      return { skip: "quantize to NaN or an infinity, which is no digit count" };
    if (expected === "NaN" && left !== "NaN")
      return { skip: "quantize gives NaN where round keeps the value" };
    return {
      operation,
      left,
      precision: { fractionDigits: -target.exponent, roundingMode },
      expected,
    };
  }
  if (
    operation === "scale10" &&
    (!/^[+-]?\d+$/.test(right) || flags.includes("invalid_operation"))
  ) {
    return { skip: "scaleB limits its power, and scale10 does not" };
  }
  const rounds = ["add", "subtract", "multiply", "divide"].includes(operation);
  return { operation, left, right, precision: rounds ? directed : undefined, expected };
}
