import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ParseError, parseProgram } from "./parse.ts";
import { walk } from "./parse/walk.ts";

const nodesOf = (source) => [...walk(parseProgram(source).ast)];
const decimalsIn = (source) => nodesOf(source).flatMap(({ extra }) => extra?.decimal ?? []);

function errorOf(source) {
  try {
    parseProgram(source);
  } catch (error) {
    expect(error).toBeInstanceOf(ParseError);
    return error;
  }
  throw new Error(`${source} parsed`);
}

describe("decimal literals", () => {
  test.each([
    ["0m", ["0"]],
    ["10.m + .5m", ["10.", ".5"]],
    ["1e3m, 1E-10m, 1_000.50m", ["1e3", "1E-10", "1000.50"]],
    ["1m.toFixed(2); 1.5m.toFixed(2)", ["1", "1.5"]],
    ["[...1m.toString()]", ["1"]],
    ["a ?.5m : 1m", [".5", "1"]],
    ["a1.m; a1m; é1m; $1m; 1.5.m; 1e-5.m; 1..m; 0x1.m; \\u{61}1m", []],
    ["4m /2m/ 1m; /3m/", ["4", "2", "1"]],
  ])("%s holds %j", (source, digits) => {
    expect(decimalsIn(source)).toEqual(digits);
    expect(parseProgram(source).hasDecimalLiterals).toBe(digits.length > 0);
  });

  const digits = fc.stringMatching(/^\d(_?\d){0,5}$/);
  const whole = fc.stringMatching(/^(0|[1-9](_?\d){0,40})$/);
  const number = fc
    .tuple(
      fc.oneof(
        whole,
        whole.map((text) => `${text}.`),
        digits.map((text) => `.${text}`),
        fc.tuple(whole, digits).map((parts) => parts.join(".")),
      ),
      fc.oneof(fc.constant(""), fc.stringMatching(/^[eE][+-]?\d{1,4}$/)),
    )
    .map((parts) => parts.join(""));
  const inCode = [(x) => x, (x) => `-${x}.a`, (x) => `\`€\${${x}}\``, (x) => `"😀" /${x}/ 2`];
  const inText = [
    (x) => `("${x}")`,
    (x) => `\`${x}\``,
    (x) => `/${x}/`,
    (x) => `0 /* ${x} */`,
    (x) => `0 // ${x}\r\n`,
  ];
  const piece = fc.record({ number, place: fc.constantFrom(...inCode, ...inText) });

  test("the scanner finds each literal in code, at its exact position, and changes no text", async () => {
    const property = fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const source = pieces.map(({ number, place }) => place(`${number}m`)).join(";");
      const { ast } = parseProgram(source);
      const nodes = [...walk(ast)];
      const found = nodes.filter(({ extra }) => extra?.decimal);
      const expected = pieces.filter(({ place }) => inCode.includes(place));
      expect(
        found.map(({ start, end, extra }) => [source.slice(start, end), extra.decimal]),
      ).toEqual(expected.map(({ number }) => [`${number}m`, number.replaceAll("_", "")]));
      for (const node of [...nodes, ...ast.comments]) {
        const text = node.pattern ?? node.value?.raw ?? node.value;
        if (typeof text === "string") expect(source.slice(node.start, node.end)).toContain(text);
      }
    });
    await fc.assert(property, { seed: 128, numRuns: 500 });
  });

  test("any text either parses or gets a ParseError that points inside it", async () => {
    const unit = fc.constantFrom(..."019m.,e_xn+-/*'\"`${}[]( )\n\\a×“;=");
    const property = fc.property(fc.string({ unit, maxLength: 12 }), (source) => {
      try {
        parseProgram(source);
      } catch (error) {
        expect(error).toBeInstanceOf(ParseError);
        expect(error.column).toBeLessThanOrEqual(source.split("\n")[error.line - 1].length);
      }
    });
    await fc.assert(property, { seed: 128, numRuns: 3000 });
  });
});

describe("errors", () => {
  test.each([
    ["f(“a”)", 2, /^“ is a curly quote \(U\+201C\).* Write " instead/],
    ["f(‘a’)", 2, /^‘ is a curly quote.* Write ' instead/],
    ['f("a”);', 4, /^” is a curly quote/],
    ["1m − 2m", 3, /^− is a typographic minus sign.* Write - instead/],
    ["2m×3m", 2, /^× is a multiplication sign.* Write \* instead/],
    ["2m·3m", 2, /^· is a multiplication dot.* Write \* instead/],
    ["a ÷ b", 2, /^÷ is a division sign.* Write \/ instead/],
    ["a ≤ b", 2, /Write <= instead/],
    ["f（1)", 1, /full-width.* Write \( instead/],
    ["\x1b[32m1m", 0, /invisible character \(U\+001B\)/],
    ["a\u200b + b", 1, /invisible character \(U\+200B\)/],
    ["1,5m + 2m;", 1, /^1,5m has a decimal comma \(,\)\. Write a point \(\.\) instead: 1\.5m$/],
    ["0,1 + 0,2", 1, /instead: 0\.1$/],
    ["x = 2 * 19,99", 10, /instead: 19\.99$/],
    ["const a = 19,99m;", 12, /instead: 19\.99m$/],
    ["f({ a: 1,5m })", 8, /instead: 1\.5m$/],
    ["f(1,05)", 3, /instead: 1\.05$/],
    ["a ? 1,5 : 2", 5, /instead: 1\.5$/],
    ["1.234,56m", 5, /instead: 1_234\.56m$/],
    ["let a = 1,000m", 9, /1\.000m, or 1_000m if it groups thousands$/],
    ["let a = 1,234,567.5m", 9, /instead: 1_234_567\.5m$/],
    ["[1,2 3]", 5, /^Unexpected token, expected ","$/],
    ["0x10m", 4, /base ten/],
    ["1nm", 2, /base ten/],
    ["1.5M", 3, /small m/],
    ["with (a) {}", 0, /strict mode/],
    ["1m = 2m", 0, /Invalid left-hand side/],
  ])("%s is refused at column %i", (source, column, message) => {
    const error = errorOf(`"€ 1m";\r\n${source}`);
    expect(error.message).toMatch(message);
    expect([error.line, error.column]).toEqual([2, column]);
  });

  test.each([
    ["function f() {\n  return 1;\n", 1, /^This \{ is never closed: a \} is missing\.$/],
    [
      "function f(a) {\n  if (a) {\n    return '}';\n  return 2;\n}\nf(1);",
      2,
      /\{ is never.* before line 4\.$/,
    ],
    ["function f() {\n  return 1; // }\n\nf();", 1, /before line 4\.$/],
    ["class A {\n  f() {\n    return 1;\n  g() {}\n}", 2, /before line 4\.$/],
    ["const o = {\n  a: 1,\n\nconst b = 2;", 1, /before line 4\.$/],
    ["1;\nf(g(1);\n2;", 2, /^This \( is never closed: a \) is missing.* on line 2\.$/],
    ["[1].map((a) => {\n  return a;\n);", 1, /^This \{ .* before line 3\.$/],
    ["f([1, 2", 1, /^This \[ is never closed/],
    ["function f() {\n}\n}", 3, /^This \} closes nothing/],
    ["function f() {\n  let a = ;\n", 2, /^Unexpected token/],
    ["f(1 +);", 1, /^Unexpected token/],
    ["1;\n> 2", 2, /prompt/],
  ])("%j is blamed on line %i", (source, line, message) => {
    expect(errorOf(source)).toMatchObject({ line, message: expect.stringMatching(message) });
  });

  test.each(["f(1,5)", "[1,5m]", "0, 1", "1m,2m", "a1,5", "(0,f)()", '"“1,5 × 2”"', "await 1m"])(
    "%s is accepted",
    (source) => expect(() => parseProgram(source)).not.toThrow(),
  );
});
