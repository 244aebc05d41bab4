import { expect, test } from "vitest";
import { parseNumeral } from "../../../../runtime/numeral.ts";
import { draw } from "./draw.ts";
import { survey } from "./survey.ts";

const surveyed = (text) => survey(parseNumeral(text));
const drawn = (number) => String(draw({ number }));
const landings = (text) => surveyed(text).members.map((each) => [each.text, ...each.operations]);

// By IEEE 754's preferred exponents, which Python's decimal follows too.
test("each operation takes 100 to a member of its own", () => {
  expect(landings("100")).toEqual([
    ["1e+2", "x ÷ 1.00"],
    ["1.0e+2", "x × 20 ÷ 20.0"],
    ["100", "x"],
    ["100.0", "x × 1.0"],
    ["100.00", "x + 0.00"],
    ["100.000", "x × 0.125 × 8"],
    [`100.${"0".repeat(31)}`, "x + 1e-40"],
  ]);
});

test("a quotient stops at the shortest member when its preferred one does not exist", () => {
  expect(landings("1.20").slice(0, 2)).toEqual([
    ["1.2", "x × 20 ÷ 20.0", "x ÷ 1.00"],
    ["1.20", "x", "x + 0.00"],
  ]);
});

test.each([
  ["100", 34],
  ["19.99", 31],
  ["1".repeat(34), 1],
  ["1e6144", 1],
  ["1e-6174", 3],
  ["0", 6111 + 6176 + 1],
])("the cohort of %s has %d members", (text, size) => {
  expect(surveyed(text).size).toBe(size);
});

test("an operation that changes the value, or a zero's sign, is set apart", () => {
  expect(surveyed("1e-10").strays).toEqual(["x + 1e-40"]);
  expect(surveyed("-0").strays).toEqual(["x + 0.00", "x + 1e-40"]);
});

test("the members between those drawn are counted", () => {
  expect(drawn("100")).toContain(">27 more<");
});

test("only a coefficient's trailing zeros are marked", () => {
  expect(drawn("100")).toContain(">1.<mark>0</mark>e+2<");
  expect(drawn("100")).toContain(">1<mark>00.0</mark><");
  expect(drawn("0.05")).toMatch(/"row"[^>]*>0\.05</);
  expect(drawn("1e20")).toMatch(/"row"[^>]*>1e\+20</);
});

test("values without a finite cohort are explained", () => {
  expect(() => drawn("1e7000")).toThrow("becomes Infinity");
  expect(() => drawn("NaN")).toThrow("NaN has no digits to vary");
});
