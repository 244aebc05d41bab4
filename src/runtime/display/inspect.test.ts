import { expect, test } from "vitest";
import { inspect } from "./inspect.ts";
import { partsOf, textOf } from "./inspected.ts";

const shown = (value) => textOf(inspect(value, () => undefined));

class Point {
  x = 1;
}

test.each([
  ['a"\n', '"a\\"\\n"'],
  [-0, "-0"],
  [1n, "1n"],
  [Symbol("s"), 'Symbol("s")'],
  [Symbol.for("s"), 'Symbol.for("s")'],
  [Symbol.iterator, "Symbol.iterator"],
  [Symbol("Symbol.iterator"), 'Symbol("Symbol.iterator")'],
  [[1, [2], {}], "[1, [2], {}]"],
  [{ a: 1, "b-c": null, 2: undefined }, '{ 2: undefined, a: 1, "b-c": null }'],
  [new Map([["a", 1]]), 'new Map([["a", 1]])'],
  [new Set([1]), "new Set([1])"],
  [new Uint8Array([1, 2]), "new Uint8Array([1, 2])"],
  [new Point(), "Point { x: 1 }"],
  [new RangeError("no"), 'new RangeError("no")'],
  [new Date(0), 'new Date("1970-01-01T00:00:00.000Z")'],
  [/a/g, "/a/g"],
  [Math.abs, "function abs() {…}"],
  [Object.create(null), "{}"],
])("%o displays as source would write it", (value, text) => {
  expect(shown(value)).toBe(text);
});

test("a getter is not called", () => {
  expect(
    shown({
      get a() {
        throw new Error("called");
      },
    }),
  ).toBe("{ a: [Getter] }");
});

test("a cycle is cut, but a value that merely repeats is not", () => {
  const shared = [1];
  const cycle = { a: shared, b: shared };
  Object.assign(cycle, { self: cycle });
  expect(shown(cycle)).toBe("{ a: [1], b: [1], self: [Circular] }");
});

test("a huge array is cut, and says by how much", () => {
  expect(shown(new Array(1e9))).toMatch(/, … 999990000 more]$/);
});

test("a revoked proxy does not throw", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(shown([proxy])).toBe("[[Uninspectable]]");
});

test("a group unfolds a level at a time, whatever its strings hold", () => {
  const outer = partsOf(inspect({ a: "], [", "b, c": [[], 2] }, () => undefined));
  expect([outer.open, outer.close]).toEqual(["{ ", " }"]);
  expect(outer.items).toMatchObject([
    { value: 'a: "], ["' },
    { label: '"b, c": ', value: { text: "[[], 2]", size: 2 } },
  ]);
  const inner = partsOf(outer.items[1].value);
  expect(inner.items).toMatchObject([{ value: { text: "[]", size: 0 } }, { value: "2" }]);
});
