import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { DEFAULT_MODEL, MODELS } from "../models/registry.ts";
import { installConversions } from "./conversions.ts";
import { createDecimalType } from "./create-decimal.ts";

function run(source, model = MODELS[DEFAULT_MODEL]) {
  const global = runInNewContext("globalThis");
  const type = createDecimalType(model);
  installConversions(global, type);
  global.d = (text) => new type.Decimal(text);
  try {
    return global.eval(source);
  } catch (error) {
    return error.name;
  }
}

describe("Number and BigInt", () => {
  it.each([
    ['Number(d("-0"))', -0],
    ['Number(d("NaN"))', NaN],
    ['Number(d("-1e400"))', -Infinity],
    ['Number(d("9007199254740993.0000001"))', 2 ** 53 + 2],
    ['new Number(d("1.5")).valueOf()', 1.5],
    ['BigInt(d("-1e40"))', -(10n ** 40n)],
    ['BigInt(d("-0"))', 0n],
    ['BigInt(d("1.5"))', "RangeError"],
    ['BigInt(d("Infinity"))', "RangeError"],
    ['new BigInt(d("1.5"))', "TypeError"],
  ])("make %s give %s", (source, expected) => {
    expect(run(source)).toBe(expected);
  });

  it.each(Object.entries(MODELS))("convert under %s", (_, model) => {
    expect(run('Number(d("0.10"))', model)).toBe(0.1);
    expect(run('BigInt(d("12.00"))', model)).toBe(12n);
  });

  it.each([
    "Number() === 0 && Number.isNaN(Number(undefined)) && Number(2n) === 2",
    "(1).constructor === Number && 1n.constructor === BigInt",
    "new Number(1) instanceof Number && Object(1n) instanceof BigInt",
    "class Count extends Number {}; new Count(d(2)) instanceof Count",
    "Number.name === 'Number' && Number.length === 1 && Number.EPSILON === 2 ** -52",
    "BigInt.asUintN(8, BigInt('257')) === 1n",
    "!Object.keys(globalThis).includes('Number') && Object.keys(Number.prototype).length === 0",
  ])("stay as they were: %s", (source) => {
    expect(run(source)).toBe(true);
  });
});
