import type { BuiltSite } from "../read-dist/read-site.ts";

export type Content = string | Uint8Array;

/** The files that the stages add. Each is named by its address, without the base path. */
export interface Output {
  /** A file that keeps its address from one build to the next. */
  add(path: string, content: Content): void;
  /** A file that pages fetch through `buildUrl`, so that each gets its own build's. */
  addForThisBuild(path: string, content: Content): void;
}

/** One of the build's last steps. It reads the pages' trees, and may change them or add files. */
export type Stage = (site: BuiltSite, output: Output) => void | Promise<void>;
