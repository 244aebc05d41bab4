// The layers of docs/architecture.md. `scripts/check-imports.ts` has dependency-cruiser hold them.
import type { IForbiddenRuleType } from "dependency-cruiser";

/** Each may import those after it, and none before. */
const LAYERS = [
  "src/pages",
  "src/build",
  "src/components",
  "src/formats",
  "src/data",
  "src/runner",
];
const FEATURES = [
  "shell",
  "search",
  "glossary",
  "cite",
  "embed",
  "playground",
  "figures",
  "prior-art",
  "status",
  "implementers",
  "spec-notes",
  "prose",
  "example",
  "check",
  "editor",
  "reference",
  "anchors",
  "common",
];

const within = (...folders: string[]): string => `^(${folders.join("|")})/`;
const forbid = (name: string, from: object, to: object): IForbiddenRuleType => ({
  name,
  severity: "error",
  from,
  to,
});

function oneWay(name: string, folders: string[]): IForbiddenRuleType[] {
  return folders
    .slice(1)
    .map((folder, index) =>
      forbid(name, { path: within(folder) }, { path: within(...folders.slice(0, index + 1)) }),
    );
}

const features = FEATURES.map((name) => `src/components/${name}`);
const runs = (...when: string[]): string => `^src/components/.*/(${when.join("|")})/`;
const IN_BROWSER = runs("every-page", "on-demand", "views");

export const IMPORT_RULES: IForbiddenRuleType[] = [
  forbid("circle-of-files", {}, { circular: true }),
  { ...forbid("circle-of-folders", {}, { circular: true }), scope: "folder" },
  ...oneWay("layers-run-one-way", [...LAYERS, "src/runtime"]),
  ...oneWay("features-run-one-way", features),
  forbid("feature-is-not-listed", {}, { path: "^src/components/", pathNot: within(...features) }),
  forbid("content-is-read-as-files", {}, { path: within("src/content") }),
  forbid("transforms-know-nothing-of-src", { path: "^transforms/" }, { path: "^src/" }),
  forbid(
    "only-the-runner-transforms",
    { path: "^src/", pathNot: "^src/runner/" },
    { path: "^transforms/" },
  ),
  forbid(
    "lower-layers-know-nothing-of-astro",
    { path: within("src/formats", "src/data", "src/runner", "src/runtime", "transforms") },
    { path: "^astro" },
  ),
  forbid(
    "steps-shares-no-arithmetic-or-formatting",
    { path: within("src/runtime/models/steps[^/]*") },
    {
      pathNot:
        "^src/runtime/(models/steps[^/]*/|(drafts|intrinsics|limits|mistakes|patch|display/trace|models/on-demand)\\.ts)",
    },
  ),
  forbid("runtime-knows-no-babel", { path: "^src/runtime/" }, { path: "^@babel/" }),
  forbid("runtime-knows-no-node", { path: "^src/runtime/" }, { dependencyTypes: ["core"] }),
  forbid(
    "browser-code-imports-no-build-code",
    { path: IN_BROWSER },
    {
      path: "^src/(components|runner/(node|compile))/",
      pathNot: IN_BROWSER,
      dependencyTypesNot: ["type-only"],
    },
  ),
  forbid("views-only-draw", { path: runs("views") }, { path: runs("every-page", "on-demand") }),
  forbid(
    "on-demand-code-is-imported-on-demand",
    { path: "^src/", pathNot: runs("on-demand") },
    {
      path: runs("on-demand"),
      dependencyTypesNot: ["dynamic-import", "type-only", "type-import"],
    },
  ),
];
