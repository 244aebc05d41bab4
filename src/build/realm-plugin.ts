import type { AstroUserConfig } from "astro";
import { LIBRARY_FILES, type LibraryFile } from "../runner/libraries/registry.ts";
import {
  bundleCheck,
  bundleLibrary,
  bundleModel,
  bundleRealm,
  type RealmEntry,
} from "../runner/node/bundle-realm.ts";
import { MODEL_IDS, scriptOf, type ModelId } from "../runtime/models/registry.ts";

type VitePlugin = NonNullable<NonNullable<AstroUserConfig["vite"]>["plugins"]>[number];

const PREFIX = "virtual:realm/";

// The last part names the hashed file. It has no extension, or Vite would take it for JSON.
const libraryScript = (file: string): string => `library/library-${file.replace(/\W/g, "-")}`;

/** Modules with one dynamic import for each script that loads on demand, so each is a file of its own. */
const LOADERS: Record<string, [key: string, script: string][]> = {
  "virtual:model-loaders": MODEL_IDS.filter(scriptOf).map((id) => [id, `model/${id}`]),
  "virtual:library-loaders": Object.keys(LIBRARY_FILES).map((file) => [file, libraryScript(file)]),
};

/** `virtual:realm/NAME` is src/runner/realm/NAME.ts; `model/…`, `library/…` and `number-check` load on demand. */
function bundleScript(name: string): Promise<string> {
  if (name === "number-check") return bundleCheck();
  const library = Object.keys(LIBRARY_FILES).find((file) => libraryScript(file) === name);
  if (library) return bundleLibrary(library as LibraryFile);
  const [, model] = name.split("model/");
  const script = model && scriptOf(model as ModelId);
  return script ? bundleModel(script) : bundleRealm(name as RealmEntry);
}

/** Lets browser code import the scripts that run in a sandbox, bundled, as text. */
export function realmScripts(): VitePlugin {
  return {
    name: "realm-scripts",
    resolveId: (id) =>
      id.startsWith(PREFIX) || Object.hasOwn(LOADERS, id) ? `\0${id}` : undefined,
    async load(id) {
      if (!id.startsWith("\0virtual:")) return;
      const name = id.slice(1);
      if (name.startsWith(PREFIX)) {
        return `export default ${JSON.stringify(await bundleScript(name.slice(PREFIX.length)))};`;
      }
      const loaders = LOADERS[name]?.map(
        ([key, script]) => `"${key}": () => import("${PREFIX}${script}")`,
      );
      return loaders && `export default { ${loaders.join(", ")} };`;
    },
    // Vite cannot see inside these bundles, so it would keep serving the old runtime.
    handleHotUpdate({ file, server }) {
      if (!/\/src\/(runtime|runner)\//.test(file)) return;
      for (const environment of Object.values(server.environments)) {
        environment.moduleGraph.invalidateAll();
        environment.hot.send({ type: "full-reload" });
      }
      return [];
    },
  };
}
