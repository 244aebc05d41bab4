import { compiler } from "../../../runner/browser/compiler.ts";
import { WorkerSandbox } from "../../../runner/browser/worker-sandbox.ts";
import type { Compilation, Program } from "../../../runner/program.ts";
import { runModels, type Results, type RunChoice } from "../../../runner/run-models.ts";
import type { RunOptions } from "../../../runner/supervise.ts";
import { publishedRun, type PublishedExample } from "../../../formats/example/published.ts";
import { buildUrl } from "../../common/every-page/this-build.ts";

export const SANDBOX_URL = buildUrl("/sandbox/");

/** One for the page, however many examples it has. */
export const sandbox = new WorkerSandbox(SANDBOX_URL);

/** Compiles `source`, unless one of the `known` programs is that source already. */
export async function compileUnlessKnown(
  source: string,
  known: readonly (Program | undefined)[],
  { readable, signal }: { readable: boolean; signal: AbortSignal },
): Promise<Compilation> {
  const program = known.find(
    (each) => each?.source === source && (!readable || each.readable !== undefined),
  );
  return program ? { program } : compiler.compile(source, { readable }, signal);
}

export function runInSandbox(
  program: Program,
  choice: RunChoice,
  options: Pick<RunOptions, "seconds" | "signal" | "onProgress">,
): Promise<Results> {
  return runModels(choice, (model) => sandbox.run(program, { ...options, model }));
}

/** Runs an example unseen, and says whether this browser gives just what the page shows. */
export async function givesPublishedResults(published: PublishedExample): Promise<boolean> {
  if (published.program.features.dom) return false;
  const run = publishedRun(published);
  const { signal } = new AbortController();
  const choice = { ...run, besideSteps: published.besideSteps };
  const results = await runInSandbox(published.program, choice, { signal });
  return JSON.stringify(results) === JSON.stringify(run.results);
}
