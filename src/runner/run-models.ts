import {
  DEFAULT_MODEL,
  DESIGN_IDS,
  STEPS_MODEL,
  type ModelId,
} from "../runtime/models/registry.ts";
import type { Transcript } from "./transcript.ts";

export interface ModelChoice {
  readonly model: ModelId;
  readonly compare: boolean;
}

export interface RunChoice extends ModelChoice {
  /** Sets the draft's steps beside the default model, while Compare is off. */
  readonly besideSteps?: boolean | undefined;
}

export interface ModelTranscript {
  readonly model: ModelId;
  readonly transcript: Transcript;
}

/** A program's output under the chosen model and under those that are set side by side. */
export interface Results {
  readonly transcript: Transcript;
  readonly comparison?: readonly ModelTranscript[];
}

export async function runModels(
  choice: RunChoice,
  run: (model: ModelId) => Promise<Transcript>,
): Promise<Results> {
  const chosen = run(choice.model);
  const columns = columnsOf(choice);
  if (!columns) return { transcript: await chosen };
  const comparison = await Promise.all(
    columns.map(async (model) => ({
      model,
      transcript: await (model === choice.model ? chosen : run(model)),
    })),
  );
  return { transcript: await chosen, comparison };
}

function columnsOf({ compare, besideSteps }: RunChoice): readonly ModelId[] | undefined {
  if (compare) return DESIGN_IDS;
  return besideSteps && STEPS_MODEL ? [STEPS_MODEL, DEFAULT_MODEL] : undefined;
}
