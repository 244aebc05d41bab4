import type { AstroUserConfig } from "astro";
import { MODELS, type DesignId } from "../runtime/models/registry.ts";

type VitePlugin = NonNullable<NonNullable<AstroUserConfig["vite"]>["plugins"]>[number];

const PREFIX = "\0model-name:";

/**
 * A page needs the registry only for what the models are called: it runs them in the sandbox, whose
 * script is bundled apart. So in a page's scripts the registry gets each model's plain fields, and
 * not its arithmetic, which a first edit would otherwise download twice.
 */
export function modelNamesOnly(): VitePlugin {
  return {
    name: "model-names-only",
    apply: "build",
    enforce: "pre",
    applyToEnvironment: ({ name }) => name === "client",
    resolveId(source, importer) {
      const id = /^\.\/(\w+)\.ts$/.exec(source)?.[1] ?? "";
      const isModel =
        importer?.endsWith("/runtime/models/registry.ts") && Object.hasOwn(MODELS, id);
      return isModel ? PREFIX + id : undefined;
    },
    load(module) {
      if (!module.startsWith(PREFIX)) return undefined;
      const id = module.slice(PREFIX.length) as DesignId;
      const { label, summary, followsDraft } = MODELS[id];
      return `export const ${id} = ${JSON.stringify({ label, summary, followsDraft })};`;
    },
  };
}
