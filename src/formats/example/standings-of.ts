import { STANDINGS, type Part, type Standing } from "../../data/standings.ts";
import { draftsBeyondSteps, laterTextOf, stepsScope } from "../../data/steps-scope.ts";
import { librariesOf } from "../../runner/libraries/registry.ts";
import type { Program } from "../../runner/program.ts";
import { DEFAULT_MODEL, MODEL_CHOICES, runsSteps } from "../../runtime/models/registry.ts";
import type { Run } from "./published.ts";

const PLAIN: Standing = { part: "JavaScript", status: "today", isCurrent: true };

const NUMBER_CHECK: Standing = {
  part: "Number check",
  status: "this site’s tool",
  isCurrent: false,
};

function partsOf(program: Program | undefined): Part[] {
  return (Object.keys(STANDINGS) as Part[]).filter((part) => program?.features[part]);
}

/** Under a model of steps, nothing may seem to be the draft's own that is not. */
function stepsStatus({ program, model, results }: Run): string {
  const isPartial = draftsBeyondSteps(model, program?.features).length > 0;
  const scope = isPartial ? `, for ${stepsScope(model)} only` : "";
  const departs = !isPartial && results.transcript.departures.length > 0;
  return (laterTextOf(model) ?? (departs ? "with the exceptions noted" : "as written")) + scope;
}

/** The parts of the runtime that a run used, so that nobody takes a sketch for the proposal. */
export function standingsOf(run: Run): Standing[] {
  const { program, model } = run;
  const used = partsOf(program).map((part) => STANDINGS[part]);
  if (runsSteps(model)) {
    const isCurrent = laterTextOf(model) === undefined;
    used.push({ part: MODEL_CHOICES[model].label, status: stepsStatus(run), isCurrent });
  } else if (model !== DEFAULT_MODEL) {
    used.push({
      part: `${MODEL_CHOICES[model].label} model`,
      status: "not proposed",
      isCurrent: false,
    });
  }
  if (program?.features.numberCheck) used.push(NUMBER_CHECK);
  for (const { name, version } of librariesOf(program)) {
    used.push({ part: `${name} ${version}`, status: "library on npm", isCurrent: true });
  }
  return used.length > 0 ? used : [PLAIN];
}
