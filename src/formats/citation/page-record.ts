import type { ProposalId } from "../../data/proposals.ts";

/** The git commit that a site was built from. */
export interface Revision {
  readonly commit: string;
  /** Whether the tree had uncommitted changes too. */
  readonly isDirty: boolean;
}

/** A section, example or figure, as it is published now. */
export interface Place {
  readonly title: string;
  /** By the version of the method. Every version that was ever published stays. */
  readonly fingerprints: Readonly<Record<string, string>>;
  readonly drafts: readonly ProposalId[];
}

/** A page's `citations.json`, which the build writes beside it. */
export interface PageRecord {
  readonly title: string;
  /** The page's MDX file, within the repository. */
  readonly source: string;
  /** Version 2, of the whole page. */
  readonly fingerprint: string;
  readonly revision: Revision | undefined;
  readonly repository: string | undefined;
  /** By id. An old id has the place that it now stands for; a removed one has none. */
  readonly places: Readonly<Record<string, Place>>;
}

/** The place with this id, which may be a stranger's text. */
export function placeAt({ places }: PageRecord, id: string): Place | undefined {
  return Object.hasOwn(places, id) ? places[id] : undefined;
}
