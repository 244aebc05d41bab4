/** The drafts that the runtime follows. */
export type Draft = "decimal" | "amount" | "keepTrailingZeros" | "unitProtocol";

/**
 * A draft at one commit, which `src/data/proposals.ts` names. A draft's own id stands for the
 * commit that the site follows.
 */
export type RevisionId = Draft | "amountLater";

/** Which text of each draft a model follows. */
export type Revisions = Readonly<Partial<Record<Draft, RevisionId>>>;
