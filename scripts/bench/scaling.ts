import { execFileSync } from "node:child_process";
import { cpSync, globSync, readFileSync, rmSync } from "node:fs";
import { readPage } from "../../src/build/read-page.ts";
import { compile } from "../../src/runner/compile/compile.ts";
import { copyProject } from "../copy-project.ts";
import { medianOf } from "./median.ts";

const LINES_PER_SAMPLE = 2400;

/** Milliseconds at the usual size, and at ten times that. */
export interface Scaling {
  readonly usual: number;
  readonly tenfold: number;
}

function timed(run: () => unknown): number {
  const start = performance.now();
  run();
  return performance.now() - start;
}

export async function compileScaling(lines: number): Promise<Scaling> {
  const timeOf = async (count: number): Promise<number> => {
    const line = (index: number): string =>
      index % 2 ? `a${index - 1} * 3m + 1m; // => 0m` : `const a${index} = ${index}.5m / 2m;`;
    const source = Array.from({ length: count }, (_, index) => line(index)).join("\n");
    // Every sample compiles as many lines. A median of shorter ones would miss the collector's pauses.
    const batch = Array<string>(LINES_PER_SAMPLE / count).fill(source);
    return (
      (await medianOf(21, () => timed(() => batch.map((each) => compile(each))))) / batch.length
    );
  };
  // The larger size first, so that the smaller is not timed on a cold engine.
  const tenfold = await timeOf(10 * lines);
  return { usual: await timeOf(lines), tenfold };
}

function countExamples(pages: readonly string[]): number {
  return pages.flatMap((page) => readPage(page, readFileSync(page, "utf8")).fences).length;
}

/** Builds a scratch copy of the site, then again with copies of its pages, for ten times the examples. */
export function buildScaling(): Scaling {
  const root = copyProject();
  const build = (): number =>
    timed(() => execFileSync("astro", ["build", "--silent"], { cwd: root, stdio: "inherit" }));
  try {
    const usual = build();
    const pages = globSync(`${root}/src/content/docs/**/*.mdx`);
    // The others work only at their own address.
    const copyable = pages.filter((file) => !/(playground|reference\/\w+)\.mdx$/.test(file));
    const copies = Math.ceil((9 * countExamples(pages)) / countExamples(copyable));
    for (const page of copyable) {
      for (let copy = 1; copy <= copies; copy++)
        cpSync(page, page.replace(/\.mdx$/, `-${copy}.mdx`));
    }
    return { usual, tenfold: build() };
  } finally {
    rmSync(root, { recursive: true });
  }
}
