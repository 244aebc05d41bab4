import type { Block } from "../../formats/wording/wording.ts";
import type { Extent, PageWording } from "./page-wording.ts";

/** A block, or the fingerprint of a place within, whose blocks are then not kept twice. */
export type Part = Block | string;

/** The parts of places and pages, by fingerprint. */
export type Versions = ReadonlyMap<string, readonly Part[]>;

/** Every place of these pages, and every page as a whole. */
export function versionsOf(pages: readonly PageWording[]): Versions {
  const versions = new Map<string, Part[]>();
  for (const { blocks, whole, places } of pages) {
    const smallestFirst = [...places.values(), whole].sort(
      (a, b) => a.to - a.from - (b.to - b.from),
    );
    for (const { fingerprint, from, to } of smallestFirst) {
      if (versions.has(fingerprint)) continue;
      const isPartAt = (index: number) => (inner: Extent) =>
        inner.from === index &&
        inner.to > index &&
        inner.to <= to &&
        versions.has(inner.fingerprint);
      const parts: Part[] = [];
      for (let index = from; index < to;) {
        const inner = smallestFirst.findLast(isPartAt(index));
        parts.push(inner?.fingerprint ?? (blocks[index] as Block));
        index = inner?.to ?? index + 1;
      }
      versions.set(fingerprint, parts);
    }
  }
  return versions;
}

export function blocksOf(fingerprint: string, versions: Versions): Block[] {
  const parts = versions.get(fingerprint);
  if (!parts) throw new Error(`The archive lacks ${fingerprint}. Restore its files from git.`);
  return parts.flatMap((part) => (typeof part === "string" ? blocksOf(part, versions) : part));
}
