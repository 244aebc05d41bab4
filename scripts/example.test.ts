import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DESIGN_IDS } from "../src/runtime/models/registry.ts";
import { decodeSource } from "../src/runner/node/decode-source.ts";
import { scratchFile } from "./testing/scratch.ts";

function example(args, env = {}) {
  return spawnSync(process.execPath, ["scripts/example.ts", ...args], {
    encoding: "utf8",
    env: { ...process.env, ...env },
  });
}

const program = (source) => scratchFile("program.js", source);

test("it prints console output and each result that has no claim", () => {
  const file = program('console.log("a %s", "€");\n1.20m; // => 1.20m\n2.50m;');
  expect(example(["--model", "cohorts", file])).toMatchObject({
    status: 0,
    stdout: "a €\n2.50m\n",
  });
});

test("it prints the number check's report, which is no failure", () => {
  const { status, stdout } = example([program('"use number check";\nMath.floor(0.57 * 100);')]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^56\nNumber check: Numbers are wrong here[^]*Exact: +57\n/);
});

test.each([
  ["1;\n2; // => 3", "program.js:2: The claim"],
  ["\nnull.x;", "program.js:2:6: TypeError"],
  ["```js\n1 ÷ 2;\n```", "program.js:2:3: SyntaxError"],
  ["1;\nwhile (true) {}", "program.js:2: Stopped at the time limit of 1 s"],
])("%j ends with status 1, the file and the line", (source, message) => {
  const { status, stderr } = example(["--timeout", "1", program(source)]);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test.each([
  [[], "exactly one file"],
  [["missing.js"], "Cannot read missing.js"],
  [["--model", "posit", "a.js"], 'no model "posit"'],
  [["--timeout", "soon", "a.js"], '"soon"'],
  [["--fast", "a.js"], "--fast"],
])("%j is a wrong call", (args, message) => {
  const { status, stderr } = example(args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).toContain("trusted files");
});

test("output does not depend on the machine's locale or time zone", () => {
  const file = program("(1234.5).toLocaleString();\nnew Date(0).getHours();");
  const { stdout } = example([file], { LC_ALL: "de_DE.UTF-8", TZ: "Asia/Tokyo" });
  expect(stdout).toBe('"1,234.5"\n0\n');
});

test("it names the note on a departure at a terminal, and keeps stderr empty for a script", () => {
  const file = program('new Decimal("-17").toString();');
  const atTerminal = { NODE_OPTIONS: "--import=data:text/javascript,process.stderr.isTTY=true" };
  expect(example([file], atTerminal).stderr).toContain("/spec-notes/decimal/#to-string");
  expect(example([file])).toMatchObject({ status: 0, stdout: '"-17"\n', stderr: "" });
});

test("a copied example runs under the model that it names, unless --model names another", () => {
  const file = program(
    'new Decimal("1.20").toString(); // => "1.20"\n// Results under model: cohorts\n',
  );
  expect(example([file])).toMatchObject({ status: 0, stderr: "" });
  expect(example(["--model", "decimal128", file]).status).toBe(1);
});

test("it says which lines a claimed error in a declaration skipped", () => {
  const file = program('const a = new Decimal("x"); // throws SyntaxError\n1;\n2;\n');
  const { stdout, stderr } = example([file]);
  expect(stdout).toBe("");
  expect(stderr).toMatch(/lines 2 to 3/i);
});

describe("a file", () => {
  const text = '"€";\n1;\n';
  const utf16 = (content) => Buffer.from(content, "utf16le");

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16 and no mark", utf16(text)],
  ])("with %s reads as a clean one", (_, bytes) => {
    expect(decodeSource(bytes)).toBe(text);
  });

  test("in a legacy code page is refused, not misread", () => {
    expect(() => decodeSource(Buffer.from('1;\n"é";', "latin1"))).toThrow(/line 2 .*UTF-8/);
  });
});

const conformance = process.env.CONFORMANCE_DIR;
const hasChecks = conformance && existsSync(join(conformance, "checks"));

describe.skipIf(!hasChecks)("the check programs (set CONFORMANCE_DIR to run them)", () => {
  test.for(DESIGN_IDS)("under %s", (model) => {
    const folder = join(conformance, "checks", model);
    const files = readdirSync(folder).filter((name) => name.endsWith(".js"));
    expect(files).not.toEqual([]);
    for (const name of files) {
      const { status, stderr } = example(["--model", model, join(folder, name)]);
      expect({ name, status, stderr }).toEqual({ name, status: 0, stderr: "" });
    }
  });
});
