import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { MODELS } from "../src/runtime/models/registry.ts";
import { createRealm, run, transform } from "./testing/run.ts";

/** Programs whose numbers every model holds exactly, with the text of their last value. */
const PROGRAMS = {
  "compound assignment adds": ["let a = 1m; a += 2m; a *= 4m; a -= 2m; a %= 7m; a **= 2m; a", "9"],
  "updates give the old or the new value": ["let a = 1m; [a++, a, ++a, a--, --a]", "1,2,3,3,1"],
  "private fields update": [
    "class A { #n = 1m; static f(get) { get().#n += 2m; get().#n++; return get().#n ||= 9m; } }" +
      "const a = new A(); let calls = 0; [A.f(() => (calls++, a)), calls]",
    "4,3",
  ],
  "super reads the parent and writes the receiver": [
    "const o = { __proto__: { n: 1m }, f(key) { super.n += 1m; return [this.n, super[key()]++]; } };" +
      "o.f(() => 'n')",
    "2,1",
  ],
  "object, key, getter, operand and setter each run once, in order": [
    "const log = []; const note = (name, value) => (log.push(name), value);" +
      "const o = { get n() { return note('get', 1m); }, set n(value) { note(value); } };" +
      "note('object', o)[note('key', 'n')] += note('operand', 2m); log",
    "object,key,get,operand,3",
  ],
  "the target is fixed before the key or the operand changes it": [
    "const first = { n: 1m }; let o = first; o[(o = { n: 5m }, 'n')] += 1m; [first.n, o.n]",
    "2,5",
  ],
  "a logical assignment that short-circuits calls no setter": [
    "const o = { get n() { return 0m; }, set n(_) { throw 1; } }; o.n &&= 1m",
    "0",
  ],
  "logical assignment names an anonymous function": ["let f = 0m; f ||= () => {}; f.name", "f"],
  "a temporary names no function": ["((class {}) || 1m).name", ""],
  "a constant is assigned only if it must be": ["const a = 1m; a ||= 2m", "1"],
  "a constant refuses an update": ["const a = 1m; a++", TypeError],
  "optional chains short-circuit": ["const o = null; [o?.a.b || 1m, o?.[1m + 1] ?? 2m]", "1,2"],
  "a logical operator drops the receiver": [
    "const o = { f() { return this; } }; (o.f || 0m)()",
    "undefined",
  ],
  "zero is falsy in every test": [
    "let n = 3m, turns = 0; while (n) n--, turns++; for (; n; ) turns++; do turns++; while (n);" +
      "if (n || !!n) turns = 0; [turns, n ? 'yes' : 'no', n && 5m, n ?? 5m]",
    "4,no,0,0",
  ],
  "recursion has its own temporaries": [
    "const rows = [[1m], [2m], [3m]];" +
      "const f = (n) => n < 0 ? 0 : (rows[n][f(n - 1)] += 10m, 0); f(2); rows",
    "11,12,13",
  ],
  "so has recursion through a default parameter": [
    "const rows = [[1m], [2m]];" +
      "function f(n, _ = n >= 0 && (rows[n][f(n - 1)] += 10m)) { return 0; } f(1); rows",
    "11,12",
  ],
  "so has recursion through a class field": [
    "const rows = [[1m], [2m]]; let n = 2;" +
      "class A { x = n-- && (rows[n][(new A(), 0)] += 10m); } new A(); rows",
    "11,12",
  ],
  "interleaved generators keep their targets": [
    "const rows = [[1m], [2m]]; function* g(n) { rows[n][yield] += yield; }" +
      "const a = g(0), b = g(1);" +
      "for (const [x, y] of [[], [0, 0], [10m, 20m]]) a.next(x), b.next(y); rows",
    "11,22",
  ],
  "interleaved async functions keep their targets": [
    "const rows = [[1m], [2m]]; const f = async (n) => (rows[n][await 0] += await 10m);" +
      "Promise.all([f(0), f(1)])",
    "11,12",
  ],
  "a computed method name may yield": [
    "function* g() { return Object.keys({ [(yield) || 'a']() {} }); }" +
      "const i = g(); i.next(); i.next(0m).value",
    "a",
  ],
  "typeof reads a global once": [
    "let reads = 0; Object.defineProperty(globalThis, 'g', { get: () => (reads++, 1m) }); [typeof g, reads]",
    "decimal,1",
  ],
  "typeof knows decimals and undeclared names": [
    "globalThis.g = 1m; const o = { n: 1m }; [typeof o.n, typeof g, typeof no, typeof g === 'object']",
    "decimal,decimal,undefined,false",
  ],
  "switch matches by value, lazily, and falls through": [
    "const log = []; switch (1m + 1m) { case 2: log.push(0); case 2.0m: log.push(1);" +
      "case log.push('tested'): log.push(2); break; default: log.push(3); } log",
    "1,2",
  ],
  "a tag gets decimals, and its own text": [
    "((text, value) => [text.raw[0], typeof value])`1m${1m + 1m}`",
    "1m,decimal",
  ],
  "a decimal is a property key": ["[[0, 1, 2][2m], ({ 5m: 'a' })[5]]", "2,a"],
  "unary plus is refused, as for a BigInt": ["+1m", TypeError],
  "bitwise assignment is refused": ["let a = 1m; a <<= 1m", TypeError],
};

describe.each(Object.entries(MODELS))("under %s", (_, model) => {
  test.each(Object.entries(PROGRAMS))("%s", async (_, [source, expected]) => {
    if (typeof expected === "string") expect(String(await run(source, model))).toBe(expected);
    else expect(() => run(source, model)).toThrow(expect.objectContaining({ name: expected.name }));
  });
});

test.each([
  ["const a = 1m;\n(a /* + */) // -\n  * 2;", { line: 3, column: 2 }],
  ["let a = 1m; a   += 1;", { line: 1, column: 16 }],
  [`const a = 1m;\n${"a + ".repeat(150)}1${" + a".repeat(99)}`, { line: 2, column: 598 }],
])("a run-time error maps to the reader's operator (%#)", (source, position) => {
  const { code, map } = transform(source);
  const stack = createRealm().eval(`try {\n${code}\n} catch (e) { e.stack }\n//# sourceURL=a.js`);
  const [, line, column] = /a\.js:(\d+):(\d+)/.exec(stack);
  const generated = { line: line - 1, column: column - 1 };
  expect(originalPositionFor(new TraceMap(map), generated)).toMatchObject(position);
});

test.each([
  ["-", "-1998"],
  ["&&", "1"],
])("a chain of 2,000 terms joined by %s compiles and runs", (operator, expected) => {
  expect(String(run(`const a = 1m; ${Array(2000).fill("a").join(operator)}`))).toBe(expected);
});
