import { readFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { laterTextOf } from "../src/data/steps-scope.ts";
import { findProblems } from "../src/runner/claims/check-claims.ts";
import { modelNamedIn } from "../src/runner/claims/footer.ts";
import { compile } from "../src/runner/compile/compile.ts";
import { RUN_SECONDS } from "../src/runner/limits.ts";
import { decodeSource, EncodingError } from "../src/runner/node/decode-source.ts";
import { describeProblem } from "../src/runner/node/describe-problem.ts";
import { runInNode } from "../src/runner/node/run-in-node.ts";
import { claimedStatements } from "../src/runner/program.ts";
import { skippedLines } from "../src/runner/skipped.ts";
import { entryText, failedTranscript } from "../src/runner/transcript.ts";
import { unwrapPasted } from "../src/runner/pasted/unwrap-pasted.ts";
import { notesOn } from "../src/runtime/departures/register.ts";
import { escapeInvisible } from "../src/runtime/display/invisible.ts";
import {
  DEFAULT_MODEL,
  isModelId,
  MODEL_IDS,
  type ModelId,
} from "../src/runtime/models/registry.ts";

const MAX_SECONDS = 86_400;
const LATER_TEXTS = MODEL_IDS.filter(laterTextOf)
  .map((id) => `\n${" ".repeat(21)}${id} runs ${laterTextOf(id)}`)
  .join("");
const USAGE = `Usage: npm run -s example -- [--model ID] [--timeout SECONDS] FILE

Runs one JavaScript or TypeScript program as the site would, and checks its claims.
After "use number check" it also prints the check's report, which leaves the status as it is.
For trusted files only: unlike the site, this command has no sandbox.

  --model ID         ${MODEL_IDS.join(", ")}
                     (default: the one that a copied example names, or ${DEFAULT_MODEL})${LATER_TEXTS}
  --timeout SECONDS  the time limit (default: ${RUN_SECONDS})

Exit status: 1 for a false claim, an unclaimed error or a limit; 2 for a wrong call.`;

function refuse(reason: string): never {
  console.error(`${reason}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments(): { file: string; model: ModelId | undefined; seconds: number } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      model: { type: "string" },
      timeout: { type: "string", default: String(RUN_SECONDS) },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  const { model, timeout } = values;
  const [file, ...otherFiles] = positionals;
  const seconds = Number(timeout);
  if (file === undefined || otherFiles.length > 0) refuse("Name exactly one file.");
  if (model !== undefined && !isModelId(model))
    refuse(`There is no model "${model}". The models are ${MODEL_IDS.join(", ")}.`);
  if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
    refuse(`--timeout takes seconds, above 0 and up to ${MAX_SECONDS}, not "${timeout}".`);
  }
  return { file, model, seconds };
}

function readCall(): ReturnType<typeof readArguments> {
  try {
    return readArguments();
  } catch (error) {
    refuse((error as Error).message);
  }
}

function readText(file: string): string {
  try {
    // npm runs scripts from the project's root; the caller's folder is in INIT_CWD.
    return decodeSource(readFileSync(resolve(process.env.INIT_CWD ?? ".", file)));
  } catch (error) {
    const { message } = error as Error;
    refuse(
      error instanceof EncodingError ? `${file}: ${message}` : `Cannot read ${file}: ${message}`,
    );
  }
}

const { file, model: chosenModel, seconds } = readCall();
const { code: source, linesBefore, tag } = unwrapPasted(readText(file));
const model = chosenModel ?? modelNamedIn(source) ?? DEFAULT_MODEL;
const isTypeScript = /^([cm]?ts|typescript)$/i.test(tag ?? extname(file).slice(1));
const { program, error } = compile(source, { language: isTypeScript ? "typescript" : undefined });
const transcript = program ? await runInNode(program, { model, seconds }) : failedTranscript(error);

// A reader such as `head` may close the pipe before a long report ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const claimed = claimedStatements(program?.claims ?? []);
for (const entry of transcript.entries) {
  if (entry.kind === "log") console[entry.level]("%s", entryText(entry));
  if (entry.kind === "result" && !claimed.has(entry.statement)) {
    console.log("%s", escapeInvisible(entryText(entry)));
  }
}
for (const line of transcript.report?.lines ?? []) console.log("%s", line);

// Only for a person: a script may count on stderr holding nothing but failures and the console.
for (const { title, path } of process.stderr.isTTY ? notesOn(transcript.departures) : []) {
  console.error("%s", `${file}: Departs from the draft's steps. See ${path} (${title}).`);
}

const laterText = process.stderr.isTTY ? laterTextOf(model) : undefined;
if (laterText) console.error("%s", `${file}: Ran the steps of ${laterText}.`);

const problems = findProblems(program ?? { claims: [], statements: [] }, transcript);
for (const problem of problems) {
  console.error("%s", describeProblem(problem, { file, source, linesBefore }));
}
const skipped = program && skippedLines(program, transcript);
if (skipped) console.error("%s", `${file}: ${skipped}`);
if (problems.length > 0) process.exitCode = 1;
