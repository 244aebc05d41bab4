// Runs the source files beside this one, and writes what they print to src/data/prior-art.json.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import type { PriorArt } from "../../src/data/prior-art.ts";
import { runSql } from "./postgresql.ts";

const OUTPUT = join(import.meta.dirname, "../../src/data/prior-art.json");
const ICU4J_JAR = process.env.ICU4J_JAR ?? "/usr/share/java/icu4j.jar";

/** What every formatter is given: ties, carries, both signs, and more digits than a double has. */
const VALUES = [
  ...["0", "1", "1.2", "2.5", "0.125", "0.0625", "0.8765", "1.025", "3.14159", "9.9995"],
  ...["0.00123", "1234.5", "1997", "2005", "99999.5", "1250000", "-0.0004", "-2.5", "-1234.565"],
  "1234567890123456789.25",
];

/** A case is one line of a source file. These find its group and its code, by file extension. */
const CASE_LINES: Record<string, RegExp> = {
  py: /^show\("(.+?)", lambda: (.+)\)$/gm,
  rb: /^show\("(.+?)"\) \{ (.+) \}$/gm,
  sql: /^SELECT show\('(.+?)', '(.+)'\);$/gm,
  java: /^ +\w+\("(.+?)", (?:\(\) -> |format -> format\.)?(.+)\);$/gm,
};

const recorded: PriorArt = { versions: {}, values: VALUES, sums: {}, formats: {} };

function run(command: string, ...options: string[]): string {
  return execFileSync(command, options, { encoding: "utf8" });
}

function java(...options: string[]): string {
  return run("java", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", ...options);
}

/** Runs a file, notes the version on its first line, and pairs each later line with its case. */
function runCases(
  tool: string,
  name: string,
  execute: (file: string) => string,
): { group: string; code: string; output: string }[] {
  const file = join(import.meta.dirname, name);
  const pattern = CASE_LINES[name.replace(/.*\./, "")];
  if (!pattern) throw new Error(`CASE_LINES has no pattern for ${name}.`);
  const cases = [...readFileSync(file, "utf8").matchAll(pattern)];
  const [version = "", ...outputs] = execute(file).trimEnd().split(/\r?\n/);
  if (outputs.length !== cases.length) {
    throw new Error(`${name} has ${cases.length} cases but printed ${outputs.length} results.`);
  }
  recorded.versions[tool] = version;
  return cases.map(([, group = "", code = ""], at) => ({ group, code, output: outputs[at] ?? "" }));
}

function recordSums(tool: string, name: string, execute: (file: string) => string): void {
  for (const { group, code, output } of runCases(tool, name, execute)) {
    (recorded.sums[group] ??= []).push({ tool, code, result: output });
  }
}

function recordFormats(tool: string, name: string, execute: (file: string) => string): void {
  for (const { group, code, output } of runCases(tool, name, execute)) {
    (recorded.formats[group] ??= { tool, calls: [] }).calls.push({
      code,
      results: output.split("\t"),
    });
  }
}

try {
  if (!existsSync(ICU4J_JAR)) throw new Error(`${ICU4J_JAR} is missing. Set ICU4J_JAR.`);
  recordSums("Python", "sums.py", (file) => run("python3", file));
  recordSums("Java", "Sums.java", java);
  recordSums("Ruby", "sums.rb", (file) => run("ruby", file));
  recordSums("PostgreSQL", "sums.sql", (file) => runSql(readFileSync(file, "utf8")));
  recordFormats("Java", "JavaFormats.java", (file) => java(file, ...VALUES));
  recordFormats("ICU4J", "IcuFormats.java", (file) => java("-cp", ICU4J_JAR, file, ...VALUES));
} catch (error) {
  console.error(
    `${(error as Error).message}\nNothing was written. ` +
      "This needs python3, ruby, a JDK (17 or later), ICU4J and PostgreSQL with pg_config.",
  );
  process.exit(1);
}

const style = { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT };
writeFileSync(OUTPUT, await format(JSON.stringify(recorded), style));
console.log("Recorded", recorded.versions);
