import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { CLAUSES } from "../../../data/clauses.ts";
import { compile } from "../../../runner/compile/compile.ts";
import { runInNode } from "../../../runner/node/run-in-node.ts";
import { entryText } from "../../../runner/transcript.ts";
import { DECIMAL_DEPARTURES } from "../../../runtime/departures/decimal.ts";
import { suiteArchive } from "./archive.ts";
import { METHODS } from "./case.ts";
import { ASSERT } from "./run-cases.ts";
import { isDeparture, SUITE } from "./suite.ts";

const files = Object.fromEntries(
  Object.entries(unzipSync(suiteArchive((path) => `https://site.test${path}`))).map(
    ([path, bytes]) => [path.replace("decimal-tests/", ""), strFromU8(bytes)],
  ),
);
const tests = Object.entries(files).filter(([path]) => path.startsWith("test/"));
const isKeptApart = (path) => path.startsWith("test/staging/decimal-departures/");
const assertionsOf = (text) => text.split("---*/")[1].trim().split("\n");

/** What a script logs, when it runs as a program of this site. */
async function logsOf(model, script) {
  const { program } = compile(`(0, eval)(${JSON.stringify(`${script}\nundefined;`)});`);
  const { entries } = await runInNode(program, { model, seconds: 30 });
  return entries.map(entryText);
}

/** The share of each file's assertions that pass, with only the harness files that it includes. */
async function sharesPassed(model) {
  const runs = tests.map(([path, text]) => {
    const includes = /^includes: \[(.*)\]$/m.exec(text)?.[1].split(", ") ?? [];
    const checks = assertionsOf(text).map((line) => `() => { ${line} }`);
    return `(function () { "use strict";
      ${includes.map((name) => files[`harness/${name}`]).join("\n")}
      const passed = [${checks}].filter((check) => { try { check(); return true; } catch {} });
      console.log("${path}", passed.length / ${checks.length});
    })();`;
  });
  const harness = `const assert = { ${Object.values(ASSERT).join(", ")} };`;
  return logsOf(model, [harness, ...runs].join("\n"));
}

describe("the tests in the archive", () => {
  test("all pass on this site's runtime", async () => {
    expect(await sharesPassed("decimal128")).toEqual(tests.map(([path]) => `${path} 1`));
  });

  test("pass on the draft's steps, which fail every assertion that is kept apart", async () => {
    expect(await sharesPassed("steps")).toEqual(
      tests.map(([path]) => `${path} ${isKeptApart(path) ? 0 : 1}`),
    );
  });

  test("hold every case, and name a clause of the draft", () => {
    expect(tests.flatMap(([, text]) => assertionsOf(text))).toHaveLength(SUITE.length);
    for (const [path, text] of tests) {
      expect(CLAUSES.decimal, path).toHaveProperty([/^esid: (.*)$/m.exec(text)[1]]);
    }
  });

  test("link to a note exactly when they rest on a departure", () => {
    for (const [path, text] of tests) {
      expect(text.includes("https://site.test/spec-notes/decimal/#"), path).toBe(isKeptApart(path));
    }
    expect(
      files["test/staging/decimal-departures/choices/Decimal/prototype/round/arguments.js"],
    ).toContain("/spec-notes/decimal/#round-negative");
  });
});

test("the suite has every method but toLocaleString, and meets every departure", async () => {
  const [members] = await logsOf(
    "steps",
    "console.log(Object.getOwnPropertyNames(Decimal.prototype).sort().join())",
  );
  expect([...METHODS, "constructor", "toLocaleString"].sort().join()).toBe(members);
  const met = new Set(SUITE.flatMap(({ departures }) => departures));
  expect([...met].sort()).toEqual(Object.keys(DECIMAL_DEPARTURES).sort());
});

describe("the vectors", () => {
  const { vectors, departures } = JSON.parse(files["vectors.json"]);

  /** A reader that knows only what the page says of the format. It runs in the site's realm. */
  function countWrong(list) {
    const { Decimal } = globalThis;
    function read(tagged) {
      const [[type, value]] = Object.entries(tagged);
      if (type === "object") {
        return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, read(each)]));
      }
      if (type === "decimal") return new Decimal(value);
      if (type === "number") return Number(value);
      if (type === "bigint") return BigInt(value);
      if (type === "null") return null;
      return type === "undefined" ? undefined : value;
    }
    function perform({ operation, this: receiver, arguments: tagged }) {
      const values = tagged.map(read);
      if (receiver !== undefined) return new Decimal(receiver)[operation](...values);
      return operation === "Decimal" ? new Decimal(...values) : globalThis[operation](...values);
    }
    const comparable = (value) => (value instanceof Decimal ? `Decimal ${value}` : value);
    return list.filter((vector) => {
      let result;
      try {
        result = perform(vector);
      } catch (error) {
        return error.name !== vector.throws;
      }
      return !Object.is(comparable(result), comparable(read(vector.result)));
    }).length;
  }

  test("can be read by the page's description, and are right", async () => {
    const all = [...vectors, ...departures];
    expect(all).toHaveLength(SUITE.filter(({ call }) => call).length);
    const wrong = {
      ...vectors.find(({ operation }) => operation === "add"),
      result: { number: "1" },
    };
    const script = `console.log((${countWrong})(${JSON.stringify([...all, wrong])}))`;
    expect(await logsOf("decimal128", script)).toEqual(["1"]);
  });

  test("keep the departures apart, with their notes", () => {
    expect(departures).toHaveLength(SUITE.filter(isDeparture).length);
    expect(departures.filter(({ notes }) => !notes)).toEqual([]);
    expect(vectors.filter(({ notes }) => notes)).toEqual([]);
  });

  test("include the one that the page shows", () => {
    const page = readFileSync("src/content/docs/implementers.mdx", "utf8");
    expect(vectors).toContainEqual(JSON.parse(/```json([^`]*)```/.exec(page)[1]));
  });
});
