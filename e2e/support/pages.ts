import { globSync, readFileSync } from "node:fs";
import { readPage } from "../../src/build/read-page.ts";

const DOCS = "src/content/docs";

/** Every MDX page, found on disk, with its examples and the file of its snapshot. */
export const PAGES = globSync("**/*.mdx", { cwd: DOCS })
  .sort()
  .map((relative) => {
    const name = relative.replaceAll("\\", "/").replace(/\.mdx$/, "");
    const file = `${DOCS}/${name}.mdx`;
    return {
      name,
      file,
      /** Relative, so that it works under a base path. */
      url: `${name}/`.replace(/(?<=^|\/)index\/$/, "") || "./",
      snapshot: `e2e/snapshots/${name}.txt`,
      fences: readPage(file, readFileSync(file, "utf8")).fences,
    };
  });
