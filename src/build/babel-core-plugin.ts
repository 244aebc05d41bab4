import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "rolldown";

const ID = "\0babel-core";

/**
 * Gives the compile worker @babel/standalone without its own plugins and presets. We use none, they
 * are nearly half of its bytes, and no bundler can shake them out.
 */
export function babelCoreOnly(): Plugin & { enforce: "pre" } {
  return {
    name: "babel-core-only",
    enforce: "pre",
    resolveId: (id) => (id === "@babel/standalone" ? ID : undefined),
    load(id) {
      if (id !== ID) return;
      const file = createRequire(import.meta.url).resolve("@babel/standalone/babel.js");
      return coreOf(readFileSync(file, "utf8"));
    },
  };
}

/** The bundle is in the order of its dependencies: the core, then `declare` and every plugin. */
function coreOf(bundle: string): string {
  const core = /'use strict';([^]*?)^ {2}function declare\(/m.exec(bundle)?.[1];
  const packages = /^ {2}var packages = \{[^}]*\};/m.exec(bundle)?.[0];
  if (!core?.includes("function transformFromAstSync(") || !packages) {
    throw new Error(
      "@babel/standalone has a new layout. Adapt src/build/babel-core-plugin.ts, or take it out " +
        "of astro.config.mjs and raise the script budget.",
    );
  }
  return `${core}${packages}\nexport default { packages, transformFromAst: transformFromAstSync };`;
}
