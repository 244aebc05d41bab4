import { createRequire } from "node:module";
import { join } from "node:path";
import { rolldown, type OutputOptions } from "rolldown";
import { libraryOf, type LibraryFile } from "../libraries/registry.ts";

export type RealmEntry = "node-worker" | "browser-realm" | "realm-starter";

// Through package.json's "imports": Astro moves this module, which would break a relative path.
const { resolve } = createRequire(import.meta.url);

/** One script with no imports, as a sandbox can load nothing. */
export async function bundleRealm(entry: RealmEntry): Promise<string> {
  const format = entry === "node-worker" ? "cjs" : "iife";
  const code = await bundleFile(resolve(`#realm/${entry}.ts`), { format });
  // Node evaluates a worker's script globally, where its variables would be the program's too.
  const script = `(() => {${code}\n})();`;
  // A spare worker has time to compile it all while it waits. V8 takes this comment as the hint.
  return entry === "browser-realm" ? `//# allFunctionsCalledOnLoad\n${script}` : script;
}

/** A script whose value is a model that loads on demand. A realm gets it with the program. */
export async function bundleModel(script: string): Promise<string> {
  const file = join(resolve("#realm/evaluate.ts"), "../../../runtime/models", script);
  return bundleExports(file);
}

/** The script that runs a program in one of the number check's ways. */
export function bundleCheck(): Promise<string> {
  return bundleExports(join(resolve("#realm/evaluate.ts"), "../../check/realm/start-way.ts"));
}

const libraryBundles: Partial<Record<LibraryFile, Promise<string>>> = {};

/** A script whose value is the exports of a library's file. CommonJS and JSON give `default`. */
export function bundleLibrary(file: LibraryFile): Promise<string> {
  const library = libraryOf(file);
  // Not every file is among its package's "exports", but package.json is.
  const path = join(resolve(`${library}/package.json`), "..", file.slice(library.length));
  return (libraryBundles[file] ??= bundleExports(path));
}

async function bundleExports(file: string): Promise<string> {
  const code = await bundleFile(file, { format: "iife", name: "bundled", exports: "named" });
  return `(() => {${code}\nreturn bundled})();`;
}

async function bundleFile(input: string, options: OutputOptions): Promise<string> {
  const bundle = await rolldown({ input, external: /^node:/ });
  try {
    // Programs can see the names of the runtime's classes and methods.
    const { output } = await bundle.generate({
      ...options,
      strict: true,
      keepNames: true,
      minify: true,
    });
    return output[0].code;
  } finally {
    await bundle.close();
  }
}
