// Each answer here is worked out from the draft's definitions, and from IEEE 754 where it cites that.
import {
  conversionCase,
  d,
  methodCase,
  RANGE_ERROR,
  type Case,
  type Method,
  type Outcome,
  type Value,
} from "./case.ts";

const NINES = "9".repeat(34);
const LARGEST = `${NINES}e6111`;
const SMALLEST = "1e-6176";

/** A value of 34 digits: a one, zeros, and then `ending`. */
const long = (ending: string): string => "1".padEnd(34 - ending.length, "0") + ending;

const CONSTRUCTIONS: [Value, string][] = [
  ["1.20", "1.2"],
  [`${long("0")}5`, "1e34"],
  [`${long("1")}5`, `${long("2")}e1`],
  [`${long("0")}5000001`, `${long("1")}e7`],
  [`${NINES}5`, "1e35"],
  [`${NINES}4e6110`, LARGEST],
  [`${NINES}5e6110`, "Infinity"],
  ["-1e6145", "-Infinity"],
  ["5e-6177", "0"],
  ["-5e-6177", "-0"],
  ["6e-6177", SMALLEST],
  ["15e-6177", "2e-6176"],
  ["25e-6177", "2e-6176"],
  [0.1, "0.1"],
  [0.1 + 0.2, "0.30000000000000004"],
  [1e21, "1e21"],
  [5e-324, "5e-324"],
  [-(2n ** 64n), "-18446744073709551616"],
  [10n ** 34n + 15n, `${long("2")}e1`],
];

const CALLS: [string, Method, Value[], Outcome][] = [
  ["0.1", "add", [d("0.2")], d("0.3")],
  [long("0"), "add", [d("0.5")], d(long("0"))],
  [long("1"), "add", [d("0.5")], d(long("2"))],
  [long("0"), "add", [d("0.5000000000000000000000000000000001")], d(long("1"))],
  [NINES, "add", [d("0.5")], d("1e34")],
  [LARGEST, "add", [d("4e6110")], d(LARGEST)],
  [LARGEST, "add", [d("5e6110")], d("Infinity")],
  [LARGEST, "add", [d(SMALLEST)], d(LARGEST)],
  ["0.3", "subtract", [d("0.1")], d("0.2")],
  ["1e34", "subtract", [d("1")], d(NINES)],
  ["1e34", "subtract", [d("0.5")], d("1e34")],
  ["1e34", "subtract", [d("0.51")], d(NINES)],
  ["1e-6143", "subtract", [d(SMALLEST)], d(`${"9".repeat(33)}e-6176`)],
  ["-1.5", "subtract", [d("-1.50")], d("0")],
  ["19.99", "multiply", [d("1.0825")], d("21.639175")],
  [long("1"), "multiply", [d("1.5")], d(`15${"0".repeat(31)}2`)],
  [long("3"), "multiply", [d("1.5")], d(`15${"0".repeat(31)}4`)],
  ["-9e6144", "multiply", [d("10")], d("-Infinity")],
  [SMALLEST, "multiply", [d("-0.5")], d("-0")],
  ["3e-6176", "multiply", [d("0.5")], d("2e-6176")],
  ["1", "divide", [d("3")], d(`0.${"3".repeat(34)}`)],
  ["-2", "divide", [d("3")], d(`-0.${"6".repeat(33)}7`)],
  ["1", "divide", [d("1024")], d("0.0009765625")],
  ["1e-6143", "divide", [d("3")], d(`${"3".repeat(33)}e-6176`)],
  ["1", "divide", [d(SMALLEST)], d("Infinity")],
  ["46", "remainder", [d("10")], d("6")],
  ["-46", "remainder", [d("10")], d("-6")],
  ["46", "remainder", [d("-10")], d("6")],
  ["-0.9", "remainder", [d("0.3")], d("-0")],
  // The quotient has far more than 34 digits. Every power of ten is one more than a multiple of 9.
  ["1e6144", "remainder", [d("9")], d("1")],
  ["1.20", "equals", [d("1.2")], true],
  [long("1"), "equals", [d(long("0"))], false],
  [SMALLEST, "equals", [d("0")], false],
  ["1e-6144", "lessThan", [d("1e-6143")], true],
  [LARGEST, "lessThan", [d("Infinity")], true],
  ["123.45", "exponent", [], 2],
  [LARGEST, "exponent", [], 6144],
  [SMALLEST, "exponent", [], -6176],
  ["-0.00125", "mantissa", [], d("-1.25")],
  ["25e-6176", "mantissa", [], d("2.5")],
  ["1.005", "round", [2], d("1")],
  ["1.015", "round", [2], d("1.02")],
  ["9.995", "round", [2], d("10")],
  ["-0.4", "round", [0], d("-0")],
  [SMALLEST, "round", [0, "ceil"], d("1")],
  [LARGEST, "round", [2, "ceil"], d(LARGEST)],
  ["1", "scale10", [6144], d("1e6144")],
  ["1", "scale10", [6145], d("Infinity")],
  ["15", "scale10", [-6177], d("2e-6176")],
  ["-1", "scale10", [-6177], d("-0")],
  ["-1", "scale10", [Infinity], d("-Infinity")],
  ["-1", "scale10", [-Infinity], d("-0")],
  ["0", "scale10", [Infinity], d("0")],
  ["1", "scale10", [NaN], d("NaN")],
  ["1.20", "toString", [], "1.2"],
  ["-12.25", "toString", [], "-12.25"],
  ["10.05", "toString", [], "10.05"],
  ["3.14159", "toString", [], "3.14159"],
  ["1e21", "toString", [], "1000000000000000000000"],
  [NINES, "toString", [], NINES],
  ["1e34", "toString", [], "1e+34"],
  ["1e-6", "toString", [], "0.000001"],
  ["1e-7", "toString", [], "1e-7"],
  ["1500", "toExponential", [], "1.5e+3"],
  ["9.99", "toExponential", [{ digits: 1 }], "1.0e+1"],
  ["2.5", "toFixed", [], "2"],
  ["9.995", "toFixed", [{ digits: 2 }], "10.00"],
  ["-1.5", "toFixed", [{ digits: 0, roundingMode: "floor" }], "-2"],
  ["1.25", "toPrecision", [{ precision: 2 }], "1.2"],
  ["1234", "toPrecision", [{ precision: 2 }], "1.2e+3"],
  ["1.5", "toPrecision", [], "1.5"],
];

/** 1.4, 1.5, 2.5 and their negatives, rounded to whole numbers. */
const TIES = {
  ceil: [2, 2, 3, -1, -1, -2],
  floor: [1, 1, 2, -2, -2, -3],
  trunc: [1, 1, 2, -1, -1, -2],
  halfExpand: [1, 2, 3, -1, -2, -3],
  halfEven: [1, 2, 2, -1, -2, -2],
};

const CONVERSIONS: ["Number" | "BigInt", string, Outcome][] = [
  ["Number", "0.1", 0.1],
  ["Number", "1500", 1500],
  ["Number", "9007199254740993", 2 ** 53],
  ["Number", "9007199254740993.000000000000000001", 2 ** 53 + 2],
  ["Number", "1e309", Infinity],
  ["Number", "-1e-400", -0],
  ["BigInt", "15.0", 15n],
  ["BigInt", "-1e40", -(10n ** 40n)],
  ["BigInt", NINES, 10n ** 34n - 1n],
  ["BigInt", "1.5", RANGE_ERROR],
];

export const BOUNDARY_CASES: Case[] = [
  ...CONSTRUCTIONS.map(([value, text]) => conversionCase("boundaries", "Decimal", value, d(text))),
  ...CALLS.map(([receiver, method, values, expected]) =>
    methodCase("boundaries", method, receiver, values, expected),
  ),
  ...Object.entries(TIES).flatMap(([mode, answers]) =>
    ["1.4", "1.5", "2.5", "-1.4", "-1.5", "-2.5"].map((text, index) =>
      methodCase("boundaries", "round", text, [0, mode], d(String(answers[index]))),
    ),
  ),
  ...CONVERSIONS.map(([name, text, expected]) =>
    conversionCase("boundaries", name, d(text), expected),
  ),
];
