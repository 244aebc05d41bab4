import type { RevisionId } from "../runtime/drafts.ts";

/** TC39's stages, in order. */
export const STAGES = ["0", "1", "2", "2.7", "3", "4"] as const;

export type Stage = (typeof STAGES)[number];

/** A repository on GitHub, at one commit. */
interface Revision {
  readonly repository: string;
  readonly commit: string;
  /** The commit's date, where we could confirm it. */
  readonly committed?: string | undefined;
}

/** A proposal's standing, and the commit of its draft that this site follows. */
export interface Proposal extends Revision {
  readonly name: string;
  readonly stage: Stage;
  /** When it reached that stage. */
  readonly since: string;
  /** The date of the latest evidence for that stage. */
  readonly asOf: string;
}

/** The one place that names stages and draft commits. */
export const PROPOSALS = {
  decimal: {
    name: "Decimal",
    stage: "1",
    since: "2020-02-04",
    asOf: "2026-07-22",
    repository: "tc39/proposal-decimal",
    commit: "109b67e052802557da6213a24caa506405159f18",
    committed: "2026-06-30",
  },
  amount: {
    name: "Amount",
    stage: "2",
    since: "2026-05-20",
    asOf: "2026-09-30",
    repository: "tc39/proposal-amount",
    commit: "bfb34a11af9d18c8ebad79642ec1bb8eb32de2c4",
    committed: "2026-07-15",
  },
  keepTrailingZeros: {
    name: "Keep trailing zeros",
    stage: "3",
    since: "2026-05-19",
    asOf: "2026-06-24",
    repository: "tc39/proposal-intl-keep-trailing-zeros",
    commit: "8edbc8e5bb4d64d563715ed4ae5ff565721a572f",
    committed: "2026-05-19",
  },
  unitProtocol: {
    name: "Intl Unit Protocol",
    stage: "2",
    since: "2026-03-11",
    asOf: "2026-09-29",
    repository: "tc39/proposal-intl-unit-protocol",
    commit: "dfeff23890fa3ccf7baed778a0301636e946be82",
    committed: undefined,
  },
} as const satisfies Record<string, Proposal>;

export type ProposalId = keyof typeof PROPOSALS;

/** One text of a draft. */
export interface DraftRevision extends Revision {
  readonly name: string;
  /** For a text later than the one that the site follows: whether it is known to be merged. */
  readonly later?: { readonly than: ProposalId; readonly isKnownMerged: boolean };
}

/** Each draft at the commit that the site follows, and the later texts that a model runs. */
export const REVISIONS: Readonly<Record<RevisionId, DraftRevision>> = {
  ...PROPOSALS,
  amountLater: {
    name: PROPOSALS.amount.name,
    repository: PROPOSALS.amount.repository,
    commit: "0069735d664849bc097f2e5e143bf3dd3dd718ac",
    committed: undefined,
    later: { than: "amount", isKnownMerged: false },
  },
};

/** Such as "Amount at 0069735, not known to be merged". */
export function revisionText(id: RevisionId): string {
  const { name, later } = REVISIONS[id];
  const standing = later ? `, ${later.isKnownMerged ? "" : "not known to be "}merged` : "";
  return `${name} at ${shortCommit(REVISIONS[id])}${standing}`;
}

/** The champions' polyfill of Decimal, at the commit that the spec notes ran. */
export const POLYFILL: Revision = {
  repository: "jessealama/proposal-decimal-polyfill",
  commit: "539d7ed627b168344ef7f1edfdebb95836843a65",
};

export function shortCommit({ commit }: Revision): string {
  return commit.slice(0, 7);
}

/** The draft's repository, or one of its files, at the commit that this site follows. */
export function draftUrl({ repository, commit }: Revision, file?: string): string {
  const root = `https://github.com/${repository}`;
  return file ? `${root}/blob/${commit}/${file}` : `${root}/tree/${commit}`;
}
