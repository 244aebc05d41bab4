// Each expected value was worked out by following the drafts' steps on paper.
import { expect, test } from "vitest";
import { realm } from "../../testing/realm.ts";

const [steps, later] = [await realm("steps"), await realm("steps-later")];

const text = (source, options) => `new Amount(${source}).toLocaleString("en", ${options})`;

test.for([
  ["new Amount(-12.5, { fractionDigits: 2 }).value", '"1.250e+1"'],
  ["new Amount(123456, { significantDigits: 2 }).value", '"1.20000e+5"'],
  ['new Amount("0.0045", { fractionDigits: 3 }).value', '"4e-3"'],
  ['new Amount("9.99", { significantDigits: 2 }).value', '"1.0e+1"'],
  ['new Amount("0e-3").value', '"0e+0"'],
  ['new Amount("0x1F").value', '"3.1e+1"'],
  ['new Amount("NaN")', "RangeError"],
  ['new Amount("1e1000000000000001")', "RangeError"],
  ["`${new Amount(100, 'meter')}`", '"[1.00e+2 meter]"'],
  ["`${new Amount(10n ** 309n)}`", "StepError"],
  ["new (class extends Amount {})(1).constructor === Amount", "true"],
  ['new Amount(100, "celsius").convertTo("kelvin").value', "373.15"],
  ['new Amount(-1, "foot").convertTo({ unit: "inch", fractionDigits: 1 }).value', '"1.20e+1"'],
  ['new Amount("-0", "foot").convertTo("inch").value', "-0"],
  ['new Amount(1, "USD").convertTo("USD")', 'Amount(1, "USD")'],
  ['new Amount(2, "liter").convertTo("milliliter")', "TypeError"],
  ['new Amount(2, "foot").convertTo({ locale: "de" })', "TypeError"],
  [text('5, "day"'), '"DAY\u00a05.00"'],
  [text('"1.23456"'), '"1.235"'],
  [text('"1.20"'), '"1.20"'],
  [text("1000n", '{ notation: "compact" }'), '"1.0K"'],
  [text("5", "{ minimumIntegerDigits: 3 }"), '"5"'],
  [text("5", '{ "minimumIntegerDigits,": 3 }'), '"005"'],
  [
    text("-9999", '{ notation: "scientific", roundingMode: "ceil", maximumFractionDigits: 0 }'),
    '"-0E4"',
  ],
  [text('5, "meter"', '{ style: "unit" }'), "TypeError"],
  ["new Intl.NumberFormat().format(new Amount(5))", '"NaN"'],
  ['new Intl.NumberFormat("en", { style: "unit" }).resolvedOptions().unit', "undefined"],
  ['new Intl.NumberFormat("en", { style: "unit" }).format(1)', "TypeError"],
])("in both texts, %s gives %s", ([source, expected]) => {
  expect([steps(source).text, later(source).text]).toEqual([expected, expected]);
});

test.for([
  ['new Amount("Infinity").value', "Infinity", "RangeError"],
  ['new Amount("").value', '"0e+0"', "RangeError"],
  ['new Amount(" 5 ").value', '"5e+0"', "RangeError"],
  ['new Amount("-0.00").value', '"-0e+0"', '"-0.00e+0"'],
  ['new Amount("1.26e-400", { significantDigits: 2 }).value', '"0.0e+0"', '"1.3e-400"'],
  ['new Amount("1e400", { fractionDigits: 0 }).value.length', "StepError", "407"],
  ['new Amount("1e2000000", { fractionDigits: 0 })', "StepError", "RangeError"],
])("%s gives %s, and %s in the later text", ([source, ...expected]) => {
  expect([steps(source).text, later(source).text]).toEqual(expected);
});
