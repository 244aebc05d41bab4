import type { Draft, RevisionId } from "../runtime/drafts.ts";
import { MODEL_CHOICES, runsSteps, type ModelId } from "../runtime/models/registry.ts";
import { PROPOSALS, REVISIONS, revisionText } from "./proposals.ts";

/** Which drafts a program uses. */
type Uses = Readonly<Partial<Record<Draft, boolean>>>;

const DRAFTS = Object.keys(PROPOSALS) as Draft[];

const names = (drafts: readonly Draft[]): string =>
  drafts.map((draft) => PROPOSALS[draft].name).join(" and ");

/** The drafts that a program uses and that a model of steps leaves to this site's own code. */
export function draftsBeyondSteps(model: ModelId, uses: Uses = {}): Draft[] {
  if (!runsSteps(model)) return [];
  return DRAFTS.filter((draft) => uses[draft] && !MODEL_CHOICES[model].drafts[draft]);
}

/** What such a model does take step by step, such as "Decimal and Amount". */
export function stepsScope(model: ModelId): string {
  return names(DRAFTS.filter((draft) => MODEL_CHOICES[model].drafts[draft]));
}

/** A sentence without its full stop, if some results under this model may not be the steps' own. */
export function beyondStepsNote(model: ModelId, uses?: Uses): string | undefined {
  const beyond = draftsBeyondSteps(model, uses);
  if (beyond.length === 0) return undefined;
  return `Only the steps of ${stepsScope(model)} are run. Results of ${names(beyond)} are this site’s`;
}

/** Such as "Amount at 0069735, not known to be merged", if a model runs a later text. */
export function laterTextOf(model: ModelId): string | undefined {
  const revisions: RevisionId[] = Object.values(MODEL_CHOICES[model].drafts);
  const later = revisions.filter((id) => REVISIONS[id].later);
  return later.length > 0 ? later.map(revisionText).join("; ") : undefined;
}
