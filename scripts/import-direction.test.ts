import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

test.each([
  ["src/runtime/a.ts", "../runner/limits.ts", true],
  ["src/runtime/a.ts", "@babel/standalone", true],
  ["transforms/a.ts", "../src/runtime/numeral.ts", true],
  ["src/runner/a.ts", "../components/html.ts", true],
  ["src/components/a.ts", "../content/docs/index.mdx", true],
  ["src/runner/a.ts", "../runtime/numeral.ts", false],
])("%s importing %s is refused: %s", async (filePath, source, isRefused) => {
  const code = `import "${source}";\nawait import("${source}");\n`;
  const [{ errorCount }] = await eslint.lintText(code, { filePath });
  expect(errorCount).toBe(isRefused ? 2 : 0);
});
