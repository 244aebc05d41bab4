import { expect, test } from "vitest";
import { compile } from "./compile.ts";

test.each([
  ["typeof window", false],
  ["typeof document", false],
  ['const root = typeof window === "object" ? window : globalThis', false],
  ["const document = 1; document", false],
  ['if (typeof window === "object") window.document.title', true],
  ['if (typeof document === "object") document.title', true],
  ["window.onload = () => {}", true],
])("whether %s draws is %s", (source, draws) => {
  expect(compile(source).program.features.dom).toBe(draws);
});
