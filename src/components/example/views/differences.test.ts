import { expect, test } from "vitest";
import { markDifferences } from "./differences.ts";

test.each([
  ["0.30000000000000004", ["0.3"], "0.3«0000000000000004»"],
  ["0.3", ["0.3"], "0.3"],
  ["0.33333m", ["0.333m", "0.3333m"], "0.333«33»m"],
  ['["1.20", "3.750"]', ['["1.2", "3.75"]'], '["1.2«0»", "3.75«0»"]'],
  ["false", ["true"], "«false»"],
  ["8.07", ["8.08"], "8.0«7»"],
  ['"-0"', ['"0"'], '"«-»0"'],
  ['"1.0e+2"', ['"100"'], '"1«.0e+2»"'],
])("%s against %j is %s", (text, others, expected) => {
  const segments = markDifferences(text, others);
  expect(segments.map(({ text, differs }) => (differs ? `«${text}»` : text)).join("")).toBe(
    expected,
  );
});
