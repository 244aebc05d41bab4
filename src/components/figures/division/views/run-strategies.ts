import type { Program } from "../../../../runner/program.ts";
import { entryText, outcomesByStatement, type Transcript } from "../../../../runner/transcript.ts";
import type { ModelId } from "../../../../runtime/models/registry.ts";
import type { Operands, Strategy } from "./strategies.ts";

/** An example's compiled code. There is none if the reader's edit does not compile. */
export interface Code {
  readonly program: Program | undefined;
  readonly model: ModelId;
  readonly isEdited?: boolean;
}

/** Where the examples come from and where they run, which differs between build and browser. */
export interface StrategyRunner {
  code(example: string): Promise<Code>;
  run(program: Program, options: { model: ModelId }): Promise<Transcript>;
}

/** What a strategy returned, as text, or why it returned nothing. */
export type Answer = { readonly isEdited?: boolean } & (
  { readonly values: readonly string[] } | { readonly problem: string }
);

interface Job extends Code {
  readonly strategy: Strategy;
  readonly program: Program;
}

/** Calls each strategy's own example. The published ones share a run for each model. */
export async function runStrategies(
  strategies: readonly Strategy[],
  operands: Operands,
  runner: StrategyRunner,
): Promise<Map<Strategy, Answer>> {
  const answers = new Map<Strategy, Answer>();
  const batches = new Map<string, [Job, ...Job[]]>();
  for (const strategy of strategies) {
    const { program, model, isEdited } = await runner.code(strategy.example);
    if (!program) {
      answers.set(strategy, { isEdited, problem: "Its example has a syntax error." });
      continue;
    }
    // An edit may loop for ever or patch a global, so it runs alone.
    const key = isEdited ? strategy.example : model;
    batches.set(key, [{ strategy, program, model, isEdited }, ...(batches.get(key) ?? [])]);
  }

  await Promise.all(
    [...batches.values()].map(async (jobs) => {
      const transcript = await runner.run(joinPrograms(jobs, operands), { model: jobs[0].model });
      jobs.forEach(({ strategy, isEdited }, index) =>
        answers.set(strategy, { isEdited, ...readAnswer(transcript, index) }),
      );
    }),
  );
  return answers;
}

/** One program whose nth statement runs the nth example silently, and then makes its call. */
function joinPrograms(jobs: readonly [Job, ...Job[]], operands: Operands): Program {
  const { features, names, libraryFiles } = jobs[0].program;
  const { recorder } = names;
  const silenced = { ...names, recorder: "{ begin() {}, result() {}, error() {} }" };
  const statements = jobs.map(
    ({ strategy, program }, index) => `
      ${recorder}.begin(${index});
      try {
        const answer = await (async (${Object.values(program.names)}) => {
          ${program.code}
          ;return ${strategy.call(operands)};
        })(${Object.values(silenced)});
        ${recorder}.result(JSON.stringify([answer].flat().map(String)));
      } catch (thrown) {
        ${recorder}.error(thrown);
      }`,
  );
  // Each example numbers its sites from 0. Only an edit can need their hints, and it is alone.
  const sites = jobs.flatMap(({ program }) => program.hintData.sites);
  const code = statements.join("");
  return {
    source: "",
    statements: [],
    claims: [],
    mappings: "",
    features,
    libraryFiles,
    hintData: { ...jobs[0].program.hintData, sites },
    names,
    code,
  };
}

function readAnswer(transcript: Transcript, index: number): Answer {
  const entry = outcomesByStatement(transcript).get(index) ?? transcript.entries.at(-1);
  if (entry?.kind !== "result") return { problem: entry ? entryText(entry) : "No answer." };
  // The result is JSON, and a string is displayed as JSON once more.
  return { values: JSON.parse(JSON.parse(entryText(entry))) };
}
