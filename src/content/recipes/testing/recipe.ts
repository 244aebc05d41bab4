import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { readPage } from "../../../build/read-page.ts";
import { installRuntime } from "../../../runtime/install.ts";

const FILES = ["cookbook", "cookbook/migrating"].map((name) => `src/content/docs/${name}.mdx`);
const CLAIMED_LINE = /^.*; \/\/ (=>|throws) .*$/gm;

const textOf = (file) => readFileSync(file, "utf8");
export const PAGE = FILES.map(textOf).join("\n");
export const EXAMPLES = FILES.flatMap((file) => readPage(file, textOf(file)).fences);

/** The global object that the recipes run in. The tests' own stays native. */
export const realm = runInContext("globalThis", createContext());
installRuntime(realm, {
  model: "decimal128",
  operators: false,
  keepTrailingZeros: false,
  report() {},
});

export const decimal = (source) => new realm.Decimal(source);

/**
 * Runs an example of the cookbook as if pasted, and gives the value of `expression` after it.
 * `edits` are the changes that a reader makes first, as pairs of old and new text.
 */
export function recipe(id, expression, edits = {}) {
  let source = EXAMPLES.find((example) => example.id === id).source.replace(CLAIMED_LINE, "");
  for (const [from, to] of Object.entries(edits)) {
    if (!source.includes(from)) throw new Error(`The example ${id} has no ${from}`);
    source = source.replace(from, () => to);
  }
  return realm.Function(`"use strict";\n${source}\nreturn ${expression};`)();
}

/** The edit that the page invites: another rounding mode. */
export const inMode = (mode) => ({ '"halfExpand"': `"${mode}"` });

/** What `run` throws, as "RangeError: …", whichever realm it comes from. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    return String(error);
  }
  return "nothing was thrown";
}
