import { describe, expect, test } from "vitest";
import { withoutClaims, withResultsAsClaims } from "./claims/write-claims.ts";
import { codeFrame } from "./code-frame.ts";
import { compile } from "./compile/compile.ts";
import { runSource } from "./testing/run-source.ts";

describe.each([
  ["U+2028", "\u2028"],
  ["U+2029", "\u2029"],
])("%s", (_, separator) => {
  test("starts no line, in a string, a template, a comment or between statements", async () => {
    const { lines, transcript, program } = await runSource(
      [
        "'a|b'.length;",
        "`a|b`.length; /* | */ // => 3",
        "const f = (o) => '|' + 1m + o.a.b; // a comment ends here|4",
        "f({}); let typed: 1;",
      ]
        .join("\n")
        .replaceAll("|", separator),
    );
    expect(lines).toEqual([
      "line 1: 3",
      "line 2: 3",
      "line 3: 4",
      expect.stringMatching(/^line 4: TypeError/),
    ]);
    expect(transcript.entries[3].position).toEqual({ line: 3, column: 33 });
    expect(program.claims).toMatchObject([{ line: 2, statement: 1 }]);
  });

  test.each(['"a\\|b"', "`a\\|b`", "String.raw`a\\|b`"])("starts none in %s", async (text) => {
    const source = `void ${text};\n1;\n  null.a;`.replace("|", separator);
    const { lines, transcript } = await runSource(source);
    expect(lines).toEqual(["line 2: 1", expect.stringMatching(/^line 3: TypeError/)]);
    expect(transcript.entries[1].position).toEqual({ line: 3, column: 8 });
  });

  test("does not move a syntax error", () => {
    expect(compile(`"${separator}" +;`).error.position).toEqual({ line: 1, column: 6 });
  });

  test("does not move a copy's claim past the next statement", async () => {
    const { program, transcript } = await runSource(`1; // one${separator}2;`);
    const copy = await runSource(withResultsAsClaims(program, transcript));
    expect([copy.problems, copy.program.claims.length]).toEqual([[], 2]);
  });
});

describe.each([
  ["CR", "\r"],
  ["CRLF", "\r\n"],
])("%s", (_, end) => {
  const source = ["1; // one", "/*", "*/ 'a\\", "b' + `", "`;", '// => "ab\\n"', "null.a;"].join(
    end,
  );

  test("ends one line, for results, errors, frames and copies", async () => {
    const { lines, transcript, program } = await runSource(source);
    expect(lines).toEqual(["line 1: 1", 'line 5: "ab\\n"', expect.stringMatching(/^line 7/)]);
    const { position } = transcript.entries[2];
    expect(position).toEqual({ line: 7, column: 6 });
    expect(codeFrame(source, position)).toContain("\n7 | null.a;\n");
    expect(withoutClaims(program)).toBe(source.replace(`${end}// => "ab\\n"`, ""));
    const copy = await runSource(withResultsAsClaims(program, transcript));
    expect([copy.problems, copy.program.claims.length]).toEqual([[], 3]);
  });
});

test("a call of an undefined name is blamed on its own line", async () => {
  const { transcript } = await runSource('1;\n\n  BigDecimal("1");\nnope`a`;');
  expect(transcript.entries.slice(1).map(({ position }) => position)).toEqual([
    { line: 3, column: 3 },
    { line: 4, column: 1 },
  ]);
});
