import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "rolldown";
import { parseAst } from "rolldown/parseAst";

const CORE = "\0babel-core";
const TYPESCRIPT = "\0babel-typescript";
const IDS: Record<string, string> = {
  "@babel/standalone": CORE,
  "virtual:babel-typescript": TYPESCRIPT,
};

/** The parser's dialects that nothing turns on. */
const UNUSED_DIALECT = /^ {4}(estree|jsx|flow|v8intrinsic|placeholders): \1,?\n/gm;

/** The code that Babel adds to programs for older engines. No plugin of ours asks for any. */
const HELPERS = /^ {2}var helpers = \{$[^]*?^ {2}\};/m;

/**
 * Gives the compile worker @babel/standalone without its own plugins and presets. They are nearly half
 * of its bytes, and no bundler can shake them out. The one that we use, for TypeScript, becomes
 * `virtual:babel-typescript`, to be fetched when it is needed. The cuts rely on names inside the
 * bundle, which any release may change, so package.json pins Babel exactly.
 */
export function babelCoreOnly(): Plugin & { enforce: "pre" } {
  let modules: Record<string, string> | undefined;
  return {
    name: "babel-core-only",
    enforce: "pre",
    resolveId: (id) => (Object.hasOwn(IDS, id) ? IDS[id] : undefined),
    load(id) {
      if (id !== CORE && id !== TYPESCRIPT) return;
      const file = createRequire(import.meta.url).resolve("@babel/standalone/babel.js");
      return (modules ??= split(readFileSync(file, "utf8")))[id];
    },
  };
}

/** The bundle is in the order of its dependencies: the core, then `declare` and every plugin. */
function split(bundle: string): Record<string, string> {
  const [, core, plugins] =
    /'use strict';([^]*?)^( {2}function declare\([^]*?)^ {2}var _transformUnicodeEscapes\b/m.exec(
      bundle,
    ) ?? [];
  const packages = /^ {2}var packages = \{[^}]*\};/m.exec(bundle)?.[0];
  if (
    !core?.includes("function transformFromAstSync(") ||
    !plugins?.includes("var transformTypeScript =") ||
    !HELPERS.test(core) ||
    !packages
  ) {
    throw new Error(
      "@babel/standalone has a new layout. Adapt src/build/babel-core-plugin.ts, or take it out " +
        "of astro.config.mjs and raise the script budget.",
    );
  }

  const { code, outside } = extract(declarationsIn(plugins), "transformTypeScript");
  const shared = declarationsIn(core).flatMap(({ name }) => (outside.has(name) ? name : []));
  const slimCore = core
    .replace(HELPERS, "var helpers = {};")
    .replace(/var mixinPlugins = \{[^}]*\}/, (dialects) => dialects.replace(UNUSED_DIALECT, ""));
  return {
    [CORE]: `${slimCore}${packages}
      export default {
        packages, transformFromAst: transformFromAstSync, availablePlugins: {}, shared: { ${shared} },
      };`,
    // It is handed the core: an import of it would have Safari run the worker's entry a second time.
    [TYPESCRIPT]: `export default function ({ availablePlugins, shared: { ${shared} } }) {
        ${code}
        availablePlugins["transform-typescript"] = transformTypeScript;
      }`,
  };
}

interface Declaration {
  readonly name: string;
  readonly code: string;
  readonly node: object;
}

/** The functions and variables at the top level of `code`, in order. */
function declarationsIn(code: string): Declaration[] {
  return parseAst(code).body.flatMap((statement): Declaration[] => {
    if (statement.type === "FunctionDeclaration" && statement.id) {
      const { id, start, end } = statement;
      return [{ name: id.name, code: code.slice(start, end), node: statement }];
    }
    if (statement.type !== "VariableDeclaration") return [];
    return statement.declarations.map((node) => ({
      name: code.slice(node.id.start, node.id.end),
      code: `var ${code.slice(node.start, node.end)};`,
      node,
    }));
  });
}

/** The declaration of `root` with all those that it needs, and the names that they take from outside. */
function extract(
  declarations: readonly Declaration[],
  root: string,
): { code: string; outside: Set<string> } {
  const needed = new Set([root]);
  for (const name of needed) {
    for (const each of declarations) if (each.name === name) addVariables(each.node, needed);
  }
  const kept = declarations.filter(({ name }) => needed.has(name));
  const outside = needed.difference(new Set(kept.map(({ name }) => name)));
  return { code: kept.map(({ code }) => code).join("\n"), outside };
}

function addVariables(node: object, names: Set<string>): void {
  const { type, name, computed } = node as Record<string, unknown>;
  if (type === "Identifier") names.add(name as string);
  for (const [key, child] of Object.entries(node)) {
    const isPropertyName = (key === "property" || key === "key") && !computed;
    if (typeof child === "object" && child !== null && !isPropertyName) addVariables(child, names);
  }
}
