import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { APIRoute } from "astro";
import { LIBRARIES } from "../runner/libraries/registry.ts";

/** The packages whose code, data or fonts reach a reader. Their dependencies are added. */
const SHIPPED = [
  "@babel/standalone",
  "@codemirror/lang-javascript",
  "@fontsource/jetbrains-mono",
  "@fontsource/literata",
  "@jridgewell/trace-mapping",
  "cldr-core",
  "codemirror",
  "hast-util-to-mdast",
  "mdast-util-gfm",
  "mdast-util-to-markdown",
  "pagefind",
  ...Object.keys(LIBRARIES),
];

interface Manifest {
  readonly version: string;
  readonly license: string;
  readonly dependencies?: Record<string, string>;
}

const folderOf = (name: string): string => join("node_modules", name);

function manifestOf(name: string): Manifest {
  return JSON.parse(readFileSync(join(folderOf(name), "package.json"), "utf8"));
}

function noticeOf(name: string): string {
  const { version, license } = manifestOf(name);
  const texts = readdirSync(folderOf(name), { recursive: true, withFileTypes: true })
    .filter(({ parentPath }) => !parentPath.slice(folderOf(name).length).includes("node_modules"))
    .filter((entry) => entry.isFile() && /^licen[cs]e/i.test(entry.name))
    .map((file) => readFileSync(join(file.parentPath, file.name), "utf8").trim());
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

export const GET: APIRoute = () => {
  const names = new Set(SHIPPED);
  for (const name of names) {
    for (const dependency of Object.keys(manifestOf(name).dependencies ?? {})) {
      if (!dependency.startsWith("@types/") && existsSync(folderOf(dependency)))
        names.add(dependency);
    }
  }
  const notices = ["This site ships parts of these packages.", ...[...names].sort().map(noticeOf)];
  return new Response(notices.join(`\n\n${"-".repeat(80)}\n\n`));
};
