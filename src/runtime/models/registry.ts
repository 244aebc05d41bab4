import { bigdecimal } from "./bigdecimal.ts";
import { cohorts } from "./cohorts.ts";
import { decimal128 } from "./decimal128.ts";
import type { Model } from "./model.ts";
import { number } from "./number.ts";

const models = {
  decimal128,
  cohorts,
  bigdecimal,
  number,
};

export type ModelId = keyof typeof models;

/** Every model by its ID, in the order that the site shows them. */
export const MODELS: Readonly<Record<ModelId, Model>> = models;

export const MODEL_IDS = Object.keys(models) as readonly ModelId[];

/** The first model listed: the proposal's. */
export const DEFAULT_MODEL = MODEL_IDS[0] as ModelId;

/** Whether text from a link or a command line names a model. */
export function isModelId(candidate: unknown): candidate is ModelId {
  return typeof candidate === "string" && Object.hasOwn(MODELS, candidate);
}
