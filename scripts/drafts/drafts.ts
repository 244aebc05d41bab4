import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { OUTLINES } from "../../src/data/clauses.ts";
import { PROPOSALS, REVISIONS, shortCommit, type ProposalId } from "../../src/data/proposals.ts";
import type { RevisionId } from "../../src/runtime/drafts.ts";
import { changesBetween } from "./changes.ts";
import { DRAFT_IDS, headOf, recognise, type Head } from "./checkout.ts";
import { dependentsIn } from "./dependents.ts";
import { readDraft } from "./read-draft.ts";
import { record } from "./record.ts";
import { describeChanges, summaryOf } from "./report.ts";
import { UsageError } from "./usage-error.ts";

const ROOT = join(import.meta.dirname, "../..");
const USAGE = `Usage: npm run drafts -- [--draft ID] [--record [--later] [--commit HASH]] FOLDER

Compares the checkout of a proposal in FOLDER with the commit that this site follows.
Lists the clauses that differ, and the functions, departures and page sections that rest on each.

  --draft ID     ${DRAFT_IDS.join(", ")} (default: recognised from the checkout)
  --record       then follow the checkout's commit from now on
  --later        record it as the draft's later text instead, which steps-later runs
  --commit HASH  the commit to record, for a copy that is not a git checkout

Exit status: 0 whether or not a clause has changed; 2 for a wrong call.`;

const OPTIONS = {
  draft: { type: "string" },
  record: { type: "boolean" },
  later: { type: "boolean" },
  commit: { type: "string" },
  help: { type: "boolean", short: "h" },
} as const;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: OPTIONS });
  if (values.help) return console.log(USAGE);
  const [named, ...others] = positionals;
  if (named === undefined || others.length > 0) throw new UsageError("Name exactly one folder.");
  if (values.commit && !values.record) throw new UsageError("--commit goes with --record.");
  if (values.later && !values.record) throw new UsageError("--later goes with --record.");

  // npm runs scripts from the project's root; the caller's folder is in INIT_CWD.
  const folder = resolve(process.env.INIT_CWD ?? ".", named);
  const draft = readDraft(folder);
  const id = values.draft === undefined ? recognise(folder, draft) : draftId(values.draft);
  const revision = values.later ? laterOf(id) : id;
  const head = headOf(folder, draft);
  const commit = values.record ? commitToRecord(head, values.commit) : undefined;

  const followed = OUTLINES[id].clauses;
  const changes = changesBetween(followed, draft.clauses);
  const comparison = { followed, now: draft.clauses, find: dependentsIn(ROOT, id) };
  const heading = `${describeCommits(id, head)}\n${summaryOf(changes)}`;
  console.log([heading, ...describeChanges(changes, comparison)].join("\n\n"));

  if (commit === undefined) return;
  const { title, clauses } = draft;
  const files = await record(ROOT, revision, { commit, title, clauses }, head?.date);
  console.log(`\nRecorded ${commit.slice(0, 7)} in ${files.join(" and ")}.`);
}

function draftId(name: string): ProposalId {
  const id = DRAFT_IDS.find((each) => each === name);
  if (id) return id;
  throw new UsageError(`There is no draft "${name}". The drafts are ${DRAFT_IDS.join(", ")}.`);
}

function laterOf(id: ProposalId): RevisionId {
  const ids = Object.keys(REVISIONS) as RevisionId[];
  const later = ids.findLast((each) => REVISIONS[each].later?.than === id);
  if (later) return later;
  throw new UsageError(
    `No later text of ${PROPOSALS[id].name} is listed in src/data/proposals.ts.`,
  );
}

/** The site links to lines at that commit, so the files must be that commit's. */
function commitToRecord(head: Head | undefined, given: string | undefined): string {
  if (head?.isEdited)
    throw new UsageError("The draft has uncommitted edits, so no commit holds it.");
  if (head && given !== undefined && given !== head.commit) {
    throw new UsageError(`The checkout is at ${head.commit}, not at ${given}.`);
  }
  const commit = head?.commit ?? given ?? "";
  if (/^[\da-f]{40}$/.test(commit)) return commit;
  throw new UsageError("This is no git checkout, so give --commit with all 40 digits of the hash.");
}

function describeCommits(id: ProposalId, head: Head | undefined): string {
  const proposal = PROPOSALS[id];
  const edits = head?.isEdited ? ", with uncommitted edits" : "";
  const theirs = head
    ? `is at ${head.commit.slice(0, 7)} (${head.date})${edits}`
    : "has no history";
  const date = proposal.committed ? ` (${proposal.committed})` : "";
  return `${proposal.name}: this site follows ${shortCommit(proposal)}${date}. The checkout ${theirs}.`;
}

try {
  await main();
} catch (error) {
  const isWrongFlag = String((error as { code?: string }).code).startsWith("ERR_PARSE_ARGS");
  if (!(error instanceof UsageError) && !isWrongFlag) throw error;
  console.error(`${(error as Error).message}\n\n${USAGE}`);
  process.exitCode = 2;
}
