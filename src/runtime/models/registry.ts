import type { Revisions } from "../drafts.ts";
import { bigdecimal } from "./bigdecimal.ts";
import { cohorts } from "./cohorts.ts";
import { decimal128 } from "./decimal128.ts";
import type { Model } from "./model.ts";
import { number } from "./number.ts";

/** All that the site knows of a model without running it. */
export interface ModelDescription extends Pick<Model, "label" | "summary"> {
  /** A design is an answer to "what is a decimal?". Steps carry out drafts to the letter. */
  readonly kind: "design" | "steps";
  /** The drafts under whose names its results stand. Steps take just these step by step. */
  readonly drafts: Revisions;
  /** Its arithmetic, which every run has, or the file in this folder that only its runs load. */
  readonly loader: { readonly bundled: Model } | { readonly script: string };
}

/** The designs differ in their decimals, and share Amount and Intl. */
function design(model: Model): ModelDescription & { readonly kind: "design" } {
  const drafts: Revisions = {
    ...(model.followsDraft && { decimal: "decimal" }),
    amount: "amount",
    keepTrailingZeros: "keepTrailingZeros",
    unitProtocol: "unitProtocol",
  };
  const { label, summary } = model;
  return { kind: "design", label, summary, drafts, loader: { bundled: model } };
}

const registry = {
  decimal128: design(decimal128),
  cohorts: design(cohorts),
  bigdecimal: design(bigdecimal),
  number: design(number),
  steps: {
    kind: "steps",
    label: "Draft’s steps",
    summary: "The Decimal and Amount drafts carried out to the letter, slips included.",
    drafts: { decimal: "decimal", amount: "amount" },
    loader: { script: "steps/install.ts" },
  },
  "steps-later": {
    kind: "steps",
    label: "Later steps",
    summary: "The drafts’ steps, with a later text of Amount than the site follows.",
    drafts: { decimal: "decimal", amount: "amountLater" },
    loader: { script: "steps-later/install.ts" },
  },
} as const satisfies Record<string, ModelDescription>;

export type ModelId = keyof typeof registry;
export type DesignId = {
  [Id in ModelId]: (typeof registry)[Id]["kind"] extends "design" ? Id : never;
}[ModelId];

/** Every model that a reader can choose, in the order that the site shows them. */
export const MODEL_CHOICES: Readonly<Record<ModelId, ModelDescription>> = registry;

export const MODEL_IDS = Object.keys(registry) as readonly ModelId[];

/** The designs that Compare sets side by side, in its order. */
export const DESIGN_IDS = MODEL_IDS.filter((id) => !runsSteps(id)) as readonly DesignId[];

/** The arithmetic of each design. */
export const MODELS = Object.fromEntries(
  Object.entries(MODEL_CHOICES).flatMap(([id, { loader }]) =>
    "bundled" in loader ? [[id, loader.bundled]] : [],
  ),
) as Readonly<Record<DesignId, Model>>;

/** The first model listed: the proposal's. */
export const DEFAULT_MODEL = DESIGN_IDS[0] as DesignId;

/** The first model of steps listed: those of the drafts that the default model follows. */
export const STEPS_MODEL = MODEL_IDS.find(runsSteps);

/** Whether text from a link or a command line names a model. */
export function isModelId(candidate: unknown): candidate is ModelId {
  return typeof candidate === "string" && Object.hasOwn(registry, candidate);
}

/** Whether a model carries out drafts to the letter, and so leaves traces. */
export function runsSteps(id: ModelId): boolean {
  return registry[id].kind === "steps";
}

/** The file of a model that loads on demand, from this folder. See on-demand.ts. */
export function scriptOf(id: ModelId): string | undefined {
  const { loader } = MODEL_CHOICES[id];
  return "script" in loader ? loader.script : undefined;
}
