import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { escapeInvisible } from "../../runtime/display/invisible.ts";
import { compile } from "../compile/compile.ts";
import { runInNode } from "../node/run-in-node.ts";
import { findProblems } from "./check-claims.ts";
import { withoutClaims, withResultsAsClaims } from "./write-claims.ts";

const programOf = (source) => compile(source).program;
const claimsOf = (source) =>
  programOf(source).claims.map(({ kind, expected, statement }) => [kind, expected, statement]);

async function ran(source) {
  const program = programOf(source);
  return [program, await runInNode(program, { model: "decimal128" })] as const;
}

const problemsOf = async (source) =>
  findProblems(...(await ran(source))).map(({ line, message }) => `${line}: ${message}`);

describe("reading claims", () => {
  test("a claim belongs to the statement before it, on its line or a later one", () => {
    expect(claimsOf("1; 2; // => 2\nf(\n3);\n// throws TypeError: and why")).toEqual([
      ["value", "2", 1],
      ["throws", "TypeError", 2],
    ]);
  });

  test("prose, strings, templates and block comments are no claims", () => {
    expect(claimsOf('1; // throws on null\nf("// => 1", `\n// => 2`); /* => 3 */')).toEqual([]);
  });

  test("any arrangement of statements, decoys and claims is read as it was written", async () => {
    const code = fc.constantFrom("a;", "f(1,\n2);", 'g("// => no");', "`\n// => no\n`;", "1.5m;");
    const value = fc.string().map((text) => JSON.stringify(text));
    const line = fc.tuple(
      code,
      fc.option(value),
      fc.constantFrom(" ", "", "\n", "\t", " /* c */ "),
    );
    await fc.assert(
      fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
        const source = lines
          .map(([code, claim, gap]) => (claim === null ? code : `${code}${gap}// => ${claim}`))
          .join("\n");
        const expected = lines.flatMap(([, claim], index) =>
          claim === null ? [] : [["value", claim, index]],
        );
        expect(claimsOf(source)).toEqual(expected);
        const stripped = programOf(withoutClaims(programOf(source)));
        expect([stripped.claims.length, stripped.statements.length]).toEqual([0, lines.length]);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe("checking claims", () => {
  test("true claims pass, whatever the spacing around punctuation", async () => {
    const source = [
      '"1.50"; // => "1.50"',
      "[1, { a: -0 }]; // => [1,{a:-0}]",
      "void 0; // => undefined",
      'String.fromCharCode(160); // => "\\u00a0"',
      "const x = null.y; // throws TypeError",
    ].join("\n");
    expect(await problemsOf(source)).toEqual([]);
  });

  test.each([
    ["1 + 1; // => 3", "the actual value is 2"],
    ['"a, b"; // => "a,b"', 'the actual value is "a, b"'],
    ['"a\\u00a0b"; // => "a b"', 'the actual value is "a\\u00a0b"'],
    ["-0; // => 0", "the actual value is -0"],
    ["1; // =>", "the actual value is 1"],
    ["1; // throws TypeError", "the actual value is 1"],
    ["null.x; // throws RangeError", "it threw TypeError"],
    ["null.x; // => 1", "it threw TypeError"],
    ["const x = 1; // => 1", "only expressions have a value"],
    ["if (true) { 1; // => 1\n}", "follows no top-level statement"],
    ["// => 1", "follows no top-level statement"],
  ])("%s fails", async (source, reason) => {
    expect(await problemsOf(source)).toEqual([expect.stringContaining(reason)]);
  });

  test("a claim that the run never reached fails, even one of undefined", async () => {
    expect(await problemsOf("throw new Error('stop');\nvoid 0; // => undefined")).toEqual([
      "1: Error: stop",
      "2: The claim `// => undefined` could not be checked: the run ended before this statement began",
    ]);
    expect(await problemsOf("const a = null.a; // throws TypeError\n5; // => 5")).toEqual([
      expect.stringMatching(/^2: .*before this statement began/),
    ]);
  });
});

describe("writing claims", () => {
  test("results replace stale claims, and other comments stay", async () => {
    const source = "1; // => 9\n2; // two\n3; 4;\nnull.x;\n// => 5\nlet a;";
    expect(withResultsAsClaims(...(await ran(source)))).toBe(
      "1; // => 1\n2; // two\n// => 2\n3; // => 3\n 4; // => 4\nnull.x; // throws TypeError\nlet a;",
    );
  });

  test("the claims written for any value are met", async () => {
    const values = await fc.sample(fc.oneof(fc.jsonValue(), fc.string({ unit: "binary" })), {
      seed: 2,
      numRuns: 150,
    });
    const source = values.map((value) => `(${escapeInvisible(JSON.stringify(value))});`).join("\n");
    const copied = withResultsAsClaims(...(await ran(source)));
    expect(programOf(copied).claims).toHaveLength(values.length);
    expect(await problemsOf(copied)).toEqual([]);
  });
});
