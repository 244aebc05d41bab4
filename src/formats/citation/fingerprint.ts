// Stored citations depend on these very methods: never change one, but add a version beside it.
// docs/addresses.md states them.
import { createHash } from "node:crypto";
import type { PublishedExample } from "../example/published.ts";
import type { Block } from "../wording/wording.ts";
import { keysOf, wordsOf } from "../wording/words.ts";
import { resultLines } from "./result-lines.ts";

/** Unlike version 1, it sees where words part, what is raised or lowered, and where links lead. */
export function fingerprintV2(blocks: readonly Block[]): string {
  return hash(keysOf(wordsOf(blocks)));
}

/** Of a place's text and examples, in reading order. */
export function fingerprintV1(pieces: readonly (string | PublishedExample)[]): string {
  const text = pieces.map((piece) =>
    typeof piece === "string" ? squeeze(piece) : exampleText(piece),
  );
  return hash(text.join("").normalize("NFC"));
}

function hash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

function squeeze(text: string): string {
  return text.replace(/\s/g, "");
}

function exampleText({ title = "", model, program, results }: PublishedExample): string {
  const lines = [squeeze(title), squeeze(program.source), model, ...resultLines(results)];
  return `\n${lines.join("\n")}\n`;
}
