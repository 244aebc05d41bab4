import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const tests = ["**/*.test.ts", "**/testing/**", "e2e/**"];

/** Imports run one way: content → build → components → runner → transforms and runtime. */
function layer(files, forbidden, message) {
  const regex = forbidden.join("|");
  return {
    files: [files],
    ignores: tests,
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex, message }] }],
      "no-restricted-syntax": [
        "error",
        { selector: `ImportExpression[source.value=/${regex.replaceAll("/", "\\/")}/]`, message },
      ],
    },
  };
}

const folders = (...names) => `(^|/)(${names.join("|")})/`;
const site = folders("content", "pages", "build", "components");

export default defineConfig(
  globalIgnores(["dist", ".astro", ".cache", "test-results", "transforms/fixtures"]),
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: "error" },
  },
  {
    files: ["**/*.ts"],
    ignores: tests,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    // Programs for readers, which run on the site's runtime.
    files: ["**/*.program.js"],
    languageOptions: { globals: { Decimal: "readonly", Amount: "readonly" } },
  },
  layer("src/build/**", [folders("content", "pages")], "The build reads content as files."),
  layer("src/data/**", [site], "Data depends on nothing that shows it."),
  layer(
    "src/components/**",
    [folders("content", "pages", "build", "transforms")],
    "Components get content through props, and reach the transforms through the runner.",
  ),
  layer("src/runner/**", [site, "^astro"], "The runner knows nothing of the site."),
  layer(
    "src/runtime/**",
    [site, folders("runner", "transforms"), "^@babel/", "^astro", "^node:"],
    "The runtime knows nothing of Babel, Astro, Node or the runner.",
  ),
  layer(
    "transforms/**",
    [folders("src"), "^astro"],
    "The transforms know the runtime only by its helpers' names.",
  ),
  {
    files: ["src/runtime/**"],
    rules: { "no-restricted-globals": ["error", "window", "document", "navigator", "self"] },
  },
);
