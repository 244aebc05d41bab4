import { describe, expect, test } from "vitest";
import { createRealm, run } from "../../../transforms/testing/run.ts";
import { MODELS } from "../models/registry.ts";

const text = (source, model) => String(run(source, model));

describe.each(Object.entries(MODELS))("under %s", (_, model) => {
  test.each([
    // Operators
    ["[7m + 2m, 7m - 2m, 7m * 2m, 7m / 2m, -7m % 2m, 7m ** 2m]", "9,5,14,3.5,-1,49"],
    ["['$' + 1.5m, 1.5m + '$', [1] + 2m]", "$1.5,1.5$,12"],
    ["const money = { valueOf: () => 2m }; [money + money, -money, money == 2]", "4,-2,true"],
    [
      "const o = { valueOf: () => -2m }; [Number(o), new Number(o), BigInt(o), Math.abs(o), Math.max(o, 1m), Math.pow(o, 2m)]",
      "-2,-2,-2,2,1,4",
    ],
    ["[Number(), Number([7]), Number(new Date(5)), 1..constructor === Number]", "0,7,5,true"],
    ["[1m < 2, 2n > 1.5m, 1m <= '1', 0m >= null, 1m < Infinity]", "true,true,true,true,true"],
    ["[1m < NaN, 1m >= undefined, 1m > 'x', 0m == null]", "false,false,false,false"],
    ["[1m == 1, 1m == true, 0m == '', 16m == '0x10', 0.1m == '0.1']", "true,true,true,true,true"],
    ["[1m === 1, 1m === 1.0m, 1m !== 1.0m, 1m == Symbol()]", "false,true,false,false"],
    ["9007199254740992m < 9007199254740993n", "true"],
    // Collections
    ["[...new Set([1m, 1.0m, 1, '1', 2m])].map((x) => typeof x)", "decimal,number,string,decimal"],
    ["const m = new Map([[1m, 'a']]).set(1.0m, 'b'); [m.size, m.get(2m - 1m), m.get(1)]", "1,b,"],
    ["const s = new Set([1m]); [s.delete(1.0m), s.has(1m), s.add(1m).size]", "true,false,1"],
    ["const s = new Set([1.0m]); s.clear(); s.has(1.00m); [...s.add(1m)]", "1"],
    ["class Tally extends Map {} new Tally([[1m, 'a']]).get(1.0m)", "a"],
    ["Object.is([...new Set([-0m])][0], 0m)", "true"],
    ["const g = Map.groupBy([1m, 2m, 1.0m], (x) => x); [g.size, g.get(1.00m).length]", "2,2"],
    ["const u = new Set([1m]).union(new Set([1.0m, 2m])); [...u, u.has(2.0m)]", "1,2,true"],
    ["[...new Set([1m, 2m]).intersection(new Set([2.0m]))]", "2"],
    ["[...new Set([2m]).intersection(new Set([1m, 2.0m]))]", "2"],
    ["[...new Set([1m, 2m]).difference(new Set([2.0m]))]", "1"],
    ["[...new Set([1m, 2m]).symmetricDifference(new Set([2.0m, 3m]))]", "1,3"],
    [
      "const a = new Set([1m, 2m]), b = new Set([2.0m]);" +
        "[a.isSupersetOf(b), b.isSubsetOf(a), a.isDisjointFrom(b)]",
      "true,true,false",
    ],
    [
      "const a = Object.freeze([1, 1m, , 1.0m]);" +
        "[a.indexOf(1.00m), a.indexOf(1m, 2), a.lastIndexOf(1m), a.includes(1m, -1), a.includes(2m)]",
      "1,3,3,true,false",
    ],
    ["[Object.is(1m, 1.0m), Object.is(1m, -1m), Object.is(1m, 1)]", "true,false,false"],
    // Truthiness
    ["[Boolean(0m), new Boolean(0m), [0m, 1m].filter(Boolean)]", "false,false,1"],
    ["const a = [0m, 2m], f = (x) => x; [a.find(f), a.findIndex(f), a.every(f)]", "2,1,false"],
    ["[[0m].values().some((x) => x), new Int8Array(1).some(() => 0m)]", "false,false"],
    ["[10m, 9m, 1.5m].sort((a, b) => a - b)", "1.5,9,10"],
    // The 2021 library
    ["[Decimal('1.5'), Decimal(2), Decimal(3n), Decimal(true), Decimal(4m)]", "1.5,2,3,1,4"],
    [
      "[1m instanceof Decimal, 1m.constructor === Decimal, new Decimal(1) === 1m]",
      "true,true,true",
    ],
    ["[Decimal.add(1m, 2m), Decimal.subtract(1m, 2m), Decimal.multiply(3m, 2m)]", "3,-1,6"],
    ["[Decimal.remainder(7m, 4m), Decimal.pow(2m, 10), Decimal.pow(2m, 3m)]", "3,1024,8"],
    ["Decimal.divide(2m, 3m, { maximumFractionDigits: '2', roundingMode: 'down' })", "0.66"],
    ["Decimal.multiply(1.5m, 1.5m, { maximumSignificantDigits: 2 })", "2.2"],
    [
      "['up', 'down', 'half-up', 'half-down', 'half-even', 'floor'].map((roundingMode) =>" +
        "[-2.5m, 3.5m, 1.25m].map((x) => Decimal.round(x, { maximumFractionDigits: 0, roundingMode }))" +
        ").join(' ')",
      "-3,4,2 -2,3,1 -3,4,1 -2,3,1 -2,4,1 -3,3,1",
    ],
    ["['up', 'half-down'].map((roundingMode) => 0.125m.toFixed(2, { roundingMode }))", "0.13,0.12"],
    ["[1.75m.toFixed(null), 1.75m.toFixed('3.9'), 1.75m.toFixed({ digits: 2 })]", "2,1.750,1.75"],
    ["[1250m.toExponential(1, { roundingMode: 'half-up' }), 0m.toPrecision(3)]", "1.3e+3,0.00"],
    ["[99.5m.toPrecision(2, { roundingMode: 'up' }), 99.5m.toPrecision()]", "1.0e+2,99.5"],
    ["['abs', 'floor', 'ceil', 'trunc', 'round'].map((f) => Math[f](-2.5m))", "2.5,-3,-2,-2,-2"],
    ["[Math.max(1m, 3m, 2m), Math.min(2m, 1m), Math.pow(2m, 3m)]", "3,1,8"],
    ["Math.log10(1000m) === 3m", "true"],
  ])("%s gives %s", (source, expected) => expect(text(source, model)).toBe(expected));

  test.each([
    ["1m + 1", /Cannot mix a decimal and the number 1 in a \+ b/],
    ["'2' * 1m", /Cannot mix a decimal and the string "2"/],
    ["1n - 1m", /Cannot mix a decimal and a bigint/],
    ["Math.pow(2m, 2)", /Cannot mix .* in Math\.pow/],
    ["Math.max(1, 2m)", /Cannot mix .* in Math\.max/],
    ["Math.sqrt(4m)", /Number\(d\)/],
    ["+{ valueOf: () => 2m }", /Number\(d\)/],
    ["new WeakMap([[1m, 'a']])", /A WeakMap cannot hold a decimal\. Use a Map/],
    ["new WeakSet().add(1m)", /A WeakSet cannot hold a decimal\. Use a Set/],
    ["1.25m.toPrecision(2m)", /must be a Number, not an instance of Decimal/],
    ["1.25m.toFixed(1, 2m)", /Options must be an object.*not a decimal/],
    ["Decimal.divide(1m, 4m, 1m)", /Options must be an object.*not a decimal/],
    ["Decimal(null)", /Cannot convert null/],
    ["Decimal.add(1m, 1)", /Expected a Decimal/],
    ["Decimal.pow(2m, -1)", /integer of 0 or more/],
    ["Decimal.round(1m)", /needs maximumFractionDigits/],
    ["Decimal.add(1m, 1m, { roundingMode: 'up' })", /needs maximumFractionDigits/],
    ["1m.toFixed(2, { roundingMode: 'nearest' })", /must be one of "up", "down"/],
    ["1m.toPrecision(0)", /integer of 1 or more/],
    ["Map.prototype.get.call({}, 1m)", /incompatible receiver/],
  ])("%s throws", (source, message) => expect(() => run(source, model)).toThrow(message));
});

test("a comparison with a Number sees every binary digit", () => {
  // The double nearest 0.33 is 0.330000000000000015543…
  expect(text("[0.33m >= 0.33, 0.33m < 0.33, 0.5m == 0.5]")).toBe("false,true,true");
  expect(text("[0.33m >= 0.33, 0.33m == 0.33]", MODELS.number)).toBe("true,true");
});

test("a comparison with hexadecimal text sees every digit", () => {
  expect(text("9007199254740993m == '0x20000000000001'")).toBe("true");
});

test("under cohorts, a maximum of digits pads no result but that of round", () => {
  const source = `const four = { maximumFractionDigits: 4 };
    [Decimal.pow(1.5m, 2, four), Decimal.remainder(1.5m, 1m, four), Decimal.pow(1.500m, 2, four),
      Decimal.pow(1.11m, 3, four), Decimal.round(1.5m, four)]`;
  expect(text(source, MODELS.cohorts)).toBe("2.25,0.5,2.2500,1.3676,1.5000");
});

test("NaN and -0 are the same or not as they are among Numbers", () => {
  const probe = `(nan, other, zero, minus) => {
    let matched = false;
    switch (nan) { case nan: matched = true; }
    return [matched, nan === nan, !nan, Object.is(nan, other), [nan].includes(other),
      [nan].indexOf(nan), new Set([nan, other, zero, minus]).size, zero === minus,
      Object.is(zero, minus), Object.is(Math.min(zero, minus), minus),
      Object.is(Math.max(minus, zero), zero), Math.max(nan, zero), Math.min(zero, nan)];
  }`;
  const native = new Function(`return (${probe})(NaN, NaN, 0, -0)`)();
  expect(text(`(${probe})(0m / 0m, 0m / 0m, 0m, -0m)`)).toBe(String(native));
});

test("each collection keeps the cohort member that it was given first", () => {
  expect(text("[...new Set([1.0m, 1m]), ...new Set([1.00m, 1m])]", MODELS.cohorts)).toBe(
    "1.0,1.00",
  );
});

test("under bigdecimal, Decimal.divide rounds half up at 20 places and / does not round", () => {
  const quotients = "[Decimal.divide(2m, 3m), Decimal.divide(5e-21m, 1m) === 1e-20m]";
  expect(text(quotients, MODELS.bigdecimal)).toBe("0.66666666666666666667,true");
  expect(() => run("2m / 3m", MODELS.bigdecimal)).toThrow(/never ends/);
});

test("patched built-ins look as the engine's do", () => {
  const realm = createRealm();
  const look = (method) => [method.name, method.length, "prototype" in method];
  const paths = ["Map.prototype.set", "Array.prototype.filter", "Math.max", "Object.is", "Boolean"];
  for (const path of paths) {
    expect(look(realm.eval(path))).toEqual(look(new Function(`return ${path}`)()));
  }
  expect(realm.eval("Object.keys(Array.prototype).length")).toBe(0);
  expect(realm.eval("true.constructor === Boolean")).toBe(true);
});
