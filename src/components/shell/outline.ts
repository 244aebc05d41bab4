import type { Chapter } from "./chapter.ts";

/** A line of the chapter list, with the pages whose addresses lie under its own. */
export interface Entry extends Chapter {
  readonly subpages: readonly Chapter[];
}

const isUnder = (parent: Chapter, { path }: Chapter): boolean =>
  parent.path !== "/" && path !== parent.path && path.startsWith(parent.path);

/** Folds a page such as `/debates/division/` under `/debates/`, if that is a page too. */
export function outline(chapters: readonly Chapter[]): Entry[] {
  return chapters
    .filter((chapter) => !chapters.some((parent) => isUnder(parent, chapter)))
    .map((entry) => ({ ...entry, subpages: chapters.filter((page) => isUnder(entry, page)) }));
}

/** Every page, in the order of the chapter list with nothing folded. */
export function readingOrder(chapters: readonly Chapter[]): Chapter[] {
  return outline(chapters).flatMap((entry) => [entry, ...entry.subpages]);
}
