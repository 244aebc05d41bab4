import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { decimalSyntax } from "./decimal-syntax.ts";
import { guardLoops } from "./guard-loops.ts";
import { createRealm, transform } from "./testing/run.ts";

function runGuarded(source, allowed) {
  let calls = 0;
  function guard() {
    if (++calls > allowed) throw new Error("Time is up");
  }
  const { code } = transform(source, [guardLoops("guard")]);
  return { value: runInNewContext(code, { guard }, { timeout: 5000 }), calls };
}

test.each([
  "while (true);",
  "do {} while (true)",
  "for (;;) continue;",
  "outer: for (;;) for (;;) continue outer;",
  "const list = [1]; for (const item of list) list.push(item);",
  "for (;;) try { for (;;); } catch {}",
  "for (;;) try { for (;;); } finally { continue; }",
  "function f() { try { f(); } catch { f(); } } f();",
  "const f = (n) => n && f(n - 1) + f(n - 1); f(99);",
  "[...{ [Symbol.iterator]() { return { next: () => ({}) }; } }]",
  "[...(function* () { for (;;) yield; })()]",
])("the guard ends %s", (source) => {
  expect(() => runGuarded(source, 100)).toThrow("Time is up");
});

test("the guard is called once a turn and once a call, and changes no result", () => {
  const source = `
    class Box { constructor(n) { this.n = n; } get twice() { return this.n * 2; } }
    const box = (n) => new Box(n);
    let sum = 0;
    for (const key in [7, 8, 9]) sum += box(key).twice;
    sum;`;
  expect(runGuarded(source, Infinity)).toEqual({ value: 6, calls: 3 * 4 });
});

test("the guard and the operators can share a pass", () => {
  const plugins = [...decimalSyntax("$decimal"), guardLoops("guard")];
  const { code } = transform("const f = (a) => a.b || 2m; String(f({ b: 0m }))", plugins);
  expect(Object.assign(createRealm(), { guard() {} }).eval(code)).toBe("2");
});
