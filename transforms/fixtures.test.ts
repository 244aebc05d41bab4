import Babel from "@babel/standalone";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decimalSyntax } from "./decimal-syntax.ts";
import { transform } from "./testing/run.ts";

const folder = new URL("fixtures/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), "utf8");
const withoutLayout = (code) => Babel.transform(code, { compact: true }).code;
const inputs = readdirSync(folder).filter((name) => name.endsWith(".input.js"));

test.each(inputs)("%s compiles to its output file", (input) => {
  const { code } = transform(read(input), decimalSyntax("$"));
  expect(withoutLayout(code)).toBe(withoutLayout(read(input.replace(".input.", ".output."))));
});
