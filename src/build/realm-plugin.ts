import type { AstroUserConfig } from "astro";
import { bundleRealm, type RealmEntry } from "../runner/node/bundle-realm.ts";

type VitePlugin = NonNullable<NonNullable<AstroUserConfig["vite"]>["plugins"]>[number];

const PREFIX = "virtual:realm/";

/** `import script from "virtual:realm/NAME"` gives src/runner/realm/NAME.ts, bundled, as text. */
export function realmScripts(): VitePlugin {
  return {
    name: "realm-scripts",
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return;
      const code = await bundleRealm(id.slice(PREFIX.length + 1) as RealmEntry);
      return `export default ${JSON.stringify(code)};`;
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
