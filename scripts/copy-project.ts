import { cpSync, mkdirSync, mkdtempSync, readdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";

const GENERATED = ["node_modules", "dist", "test-results"];

/** A scratch copy of the checkout that shares its packages, to build with changes. Remove it after. */
export function copyProject(): string {
  mkdirSync(".cache", { recursive: true });
  const copy = mkdtempSync(resolve(".cache/copy-"));
  for (const name of readdirSync(".")) {
    if (name.startsWith(".") || GENERATED.includes(name)) continue;
    cpSync(name, join(copy, name), { recursive: true });
  }
  symlinkSync(resolve("node_modules"), join(copy, "node_modules"), "junction");
  return copy;
}
