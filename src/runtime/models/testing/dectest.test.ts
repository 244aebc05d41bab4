import { expect, it } from "vitest";
import { readCases, translate } from "./dectest.ts";

const read = (line) =>
  readCases(`-- a -> comment\r\nRounding: floor\r\n${line} -- note`).map(translate);

it.each([
  ["t1 subtract '1' -Inf -> Inf", { right: "-Infinity", precision: { roundingMode: "floor" } }],
  ["t2 tointegralx 1.5 -> 1 Inexact", { operation: "round", precision: { fractionDigits: 0 } }],
  ["t3 minus -sNaN7 -> -NaN7", { operation: "negate", left: "NaN", expected: "NaN" }],
  ["t4 scaleb 1.0 -2 -> 0.010", { operation: "scale10", right: "-2", expected: "0.010" }],
  ["t5 toSci '1 2' -> NaN Conversion_syntax", { left: "1 2", expected: "SyntaxError" }],
  ["t6 minus 0 -> 0", { skip: expect.any(String) }],
  ["t7 remainder 1E+99 3 -> NaN Division_impossible", { skip: expect.any(String) }],
])("translates %s", (line, expected) => {
  expect(read(line)).toMatchObject([expected]);
});
