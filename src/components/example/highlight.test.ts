import { syntaxTree, highlightingFor } from "@codemirror/language";
import { highlightTree } from "@lezer/highlight";
import { expect, test } from "vitest";
import { PAGES } from "../../../e2e/support/pages.ts";
import { stateAt } from "../editor/on-demand/testing/state-at.ts";
import { highlightLines } from "./highlight.ts";

/** Writes each coloured run as `kind‹text›`. Spaces have no colour to compare. */
function marked(source, kinds) {
  const runs = [];
  for (const { 0: character, index } of source.matchAll(/\S|\n/g)) {
    const kind = character === "\n" ? "plain" : kinds[index];
    if (runs.at(-1)?.kind === kind) runs.at(-1).text += character;
    else runs.push({ kind, text: character });
  }
  return runs.map(({ kind, text }) => (kind === "plain" ? text : `${kind}‹${text}›`)).join("");
}

function inListing(source) {
  const markup = highlightLines(source)
    .join("\n")
    .replace(/<\/?bdi>/g, "")
    .replace(/&#\d+;/g, "_");
  const runs = [...markup.matchAll(/<span class="(\w+)">([^<]*)<\/span>|[^<]+/g)];
  const kinds = runs.flatMap(([run, kind = "plain", text = run]) => Array(text.length).fill(kind));
  return marked(source, kinds);
}

function inEditor(source) {
  const { state } = stateAt(source);
  const kinds = Array(source.length).fill("plain");
  const highlighter = { style: (tags) => highlightingFor(state, tags) };
  highlightTree(syntaxTree(state), highlighter, (from, to, kind) => kinds.fill(kind, from, to));
  return marked(source, kinds);
}

const LITERALS = ["1.5m", "0m", "5m", "1e-10m", "1_000m", "1_000.5m", ".5m", "1.m", "0.0m", "0e0m"];

test.each([
  ...LITERALS.map((literal) => [`${literal}.abs()`, `number‹${literal}›.abs()`]),
  ["1n + 0xff - 1e3", "number‹1n›+number‹0xff›-number‹1e3›"],
  ["a\n5m.abs()", "a\nnumber‹5m›.abs()"],
  ["a1m + b.m", "a1m+b.m"],
  ["type A = B; let a: A = 1m as A", "keyword‹type›A=B;keyword‹let›a:A=number‹1m›keyword‹as›A"],
  ["typeof x", "keyword‹typeof›x"],
  ["[true, null, undefined, NaN]", "[true,null,undefined,NaN]"],
  ['`a${1m + f("b")}c`', 'string‹`a›${number‹1m›+f(string‹"b"›)}string‹c`›'],
  ["x = /^(\\d+)[m.]|5m$/gu", "x=string‹/^(\\d+)[m.]|5m$/gu›"],
  ['"1.5m\\n" // 1.5m', 'string‹"1.5m\\n"›comment‹//1.5m›'],
])("the listing and the editor both colour %s as %s", (source, expected) => {
  expect(inListing(source)).toBe(expected);
  expect(inEditor(source)).toBe(expected);
});

test.each([
  "class A extends B { static #n = 1; get x() { return this.y ?? super.y; } *z() {} }",
  "async function* f(...a) { for await (const b of a) yield* b; }",
  "class A { constructor() { new.target; } set x(y) {} async z() {} }",
  "if (a in b || a instanceof C) delete a.b; else void 0;",
  "x = { 1: a, new: b, get c() {}, async *d() {} }; x.default; x.catch(); x?.in;",
  "switch (a) { case 1: break; default: throw a; } try {} catch {} finally {}",
  "outer: do { continue outer; } while (a); const f = async (from, type) => await from;",
  "/** A {@link B}.\n * @param {string} a */ `${`${a}`} ${{ a }.a} \\n ${/a/.test(b) /* c */}`;",
  "x = /(?<a>b)\\1(?=c){2,3}?[^a-z]\\b/; String.raw`\\d`;",
  "interface A<T> extends B { readonly a: T[]; b?(): void; [key: string]: unknown }",
  "type A = keyof typeof b | 'x' | 1 | null | undefined; type B<T> = T extends (infer U)[] ? U : never;",
  "export const enum E { A = 1 } declare const a: number; namespace N { export let b = 1m }",
  "abstract class A<T> implements B { private static readonly a = 1m; abstract b(): T; override c() {} }",
  "class A { constructor(private a: Decimal, public readonly b = 1.5m) {} declare c: string }",
  "const a = f<Decimal>(1m as Decimal, [1] as const, b! satisfies C); a < b > (c);",
  "function f(this: A, a: unknown): a is string {} function g(a): asserts a {}",
  "import type { A } from 'a'; import B, { type C, D as E } from 'b'; import * as F from 'f';",
  "export default a; export { a as b }; export * from 'c'; await import('d'); require('e');",
])("the editor colours %s as the listing does", (source) => {
  expect(inEditor(source)).toBe(inListing(source));
});

test.each(PAGES)("opening an example of $name changes no colour", ({ fences }) => {
  for (const { source } of fences) expect(inEditor(source)).toBe(inListing(source));
});
