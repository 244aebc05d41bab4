// The archive's files. Each holds the versions that one publication added. See docs/addresses.md.
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { EarlyRelease } from "../../formats/wording/wording.ts";
import { uncommittedNewFiles } from "../checkout/git.ts";
import type { Part, Versions } from "./versions.ts";

export const ARCHIVE = "archive";
const FORMAT = 1;

export interface Recording {
  readonly published: string;
  readonly early?: Omit<EarlyRelease, "published">;
  readonly versions: Versions;
}

/** The oldest first. */
export function readArchive(root: string): Recording[] {
  return globSync(`${ARCHIVE}/*.jsonl`, { cwd: root })
    .sort()
    .map((file) => {
      try {
        return parseRecording(readFileSync(join(root, file), "utf8"));
      } catch (cause) {
        throw new Error(`${file} cannot be read. Restore it from git. ${cause}`, { cause });
      }
    });
}

function parseRecording(text: string): Recording {
  const [{ format, ...head }, ...entries] = text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  if (format !== FORMAT) throw new Error(`Its format is ${format}, and not ${FORMAT}.`);
  return { ...head, versions: new Map(entries as [string, Part[]][]) };
}

/** The fingerprints among `versions` that the archive lacks. */
export function unrecorded(root: string, versions: Versions): string[] {
  const archive = readArchive(root);
  return [...versions.keys()].filter((key) => !archive.some((each) => each.versions.has(key)));
}

/**
 * Adds the versions that are new, and says what it did. A recording that was never committed was
 * never published, so this one takes its place.
 */
export function record(root: string, versions: Versions, now: Date): string {
  const replaced = uncommittedNewFiles(root, `${ARCHIVE}/*.jsonl`);
  for (const file of replaced) rmSync(join(root, file), { force: true });
  const added = unrecorded(root, versions);
  const report = replaced.map((file) => `Dropped ${file}, which was never committed.`);
  if (added.length === 0) return [...report, `Nothing is new in ${ARCHIVE}/.`].join("\n");

  const time = now.toISOString();
  const file = `${ARCHIVE}/${time.slice(0, 19).replaceAll(":", "")}.jsonl`;
  const head = { format: FORMAT, published: time.slice(0, 10) };
  const lines = [head, ...added.map((key) => [key, versions.get(key)])];
  mkdirSync(join(root, ARCHIVE), { recursive: true });
  writeFileSync(join(root, file), lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
  return [...report, `New in ${file}: ${added.length} versions.`].join("\n");
}
