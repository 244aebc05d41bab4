import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchCheckout } from "../testing/scratch-checkout.ts";
import { readRepository, readRevision } from "./revision.ts";

test("the revision is the commit, and tells of a dirty tree or of no git", () => {
  const { root, git } = scratchCheckout();
  expect(readRevision(root)).toBeUndefined();

  git("init", "--quiet");
  git("commit", "--quiet", "--allow-empty", "--message", "First");
  const commit = git("log", "--format=%H").slice(0, 10);
  expect(readRevision(root)).toEqual({ commit, isDirty: false });
  writeFileSync(join(root, "page.mdx"), "");
  expect(readRevision(root)).toEqual({ commit, isDirty: true });

  mkdirSync(join(root, "unpacked"));
  expect(readRevision(join(root, "unpacked"))).toBeUndefined();
});

test("a repository's address may be its clone address, and must be on the web", () => {
  expect(readRepository("")).toBeUndefined();
  expect(readRepository("https://me:secret@example.org/a/b.git")).toBe("https://example.org/a/b");
  expect(readRepository("https://example.org/a/b/")).toBe("https://example.org/a/b");
  expect(() => readRepository("git@example.org:a/b.git")).toThrow("REPOSITORY_URL");
});
