import type { BlockContent, RootContent } from "mdast";
import { draftUrl, PROPOSALS, shortCommit, type ProposalId } from "../../data/proposals.ts";
import { withoutFooter } from "../../runner/claims/footer.ts";
import { withClaimsUnchecked, withoutClaims } from "../../runner/claims/write-claims.ts";
import type { Program } from "../../runner/program.ts";
import type { UrlOf } from "../example/copied-code.ts";
import type { Run } from "../example/published.ts";
import { SITE_NAME } from "../site.ts";
import { describeRun, runBlocks } from "./example-markdown.ts";
import { figureBlocks, inputPhrases, type FigureResults } from "./figure-markdown.ts";
import { code, link, paragraph, strong, type Phrase } from "./markdown.ts";
import type { PageRecord } from "./page-record.ts";
import { MAX_LINK_LENGTH, writeWithinLimit } from "./shorten.ts";

/** What every citation states. */
export interface Reference {
  readonly page: Pick<PageRecord, "title" | "revision" | "repository">;
  readonly title: string;
  readonly url: string;
  readonly drafts: readonly ProposalId[];
}

/** An example that a figure draws on, as the reader has edited it. */
export interface EditedSource {
  readonly title: string;
  readonly source: string;
  /** Absent if it does not compile. */
  readonly program?: Program | undefined;
}

/** Cites a section, with the blocks of its opening. */
export function sectionCitation(reference: Reference, opening: RootContent[] = []): string {
  return writeWithinLimit([
    paragraph(titleLink(reference), ". ", ...revisions(reference)),
    ...(opening.length > 0 ? [quotation(opening)] : []),
  ]);
}

/** Cites a figure with its inputs and results, and the code that the reader has changed. */
export function figureCitation(
  reference: Reference,
  results: FigureResults,
  edits: readonly EditedSource[] = [],
): string {
  const changed = results.inputs.filter(({ isChanged }) => isChanged);
  const isEdited = changed.length + edits.length > 0;
  const mark = isEdited
    ? [" (", strong("edited"), changed.length > 0 ? ". " : "", ...inputPhrases(changed), ")"]
    : [];
  return writeWithinLimit([
    paragraph(titleLink(reference), ...mark, ". ", ...revisions(reference)),
    ...figureBlocks(results),
    ...edits.flatMap((edit): RootContent[] => [
      paragraph(`Drawn with this edit of “${edit.title}”:`),
      { type: "code", lang: "js", value: codeAlone(edit) },
    ]),
  ]);
}

/** The figure makes its own calls, so the example's claims and footer say nothing of its results. */
function codeAlone({ source, program }: EditedSource): string {
  return withoutFooter(withClaimsUnchecked(program ? withoutClaims(program) : source));
}

/** Cites a passage, given as its blocks. */
export function passageCitation(reference: Reference, passage: RootContent[]): string {
  return writeWithinLimit([
    quotation(passage),
    paragraph("From ", titleLink(reference), ". ", ...revisions(reference)),
  ]);
}

/** Cites an example as the reader has it now. Its drafts are those that the program uses. */
export function exampleCitation(
  reference: Reference,
  run: Run,
  { runUrl, isEdited, urlOf }: { runUrl: string; isEdited: boolean; urlOf: UrlOf },
): string {
  const used = (Object.keys(PROPOSALS) as ProposalId[]).filter((id) => run.program?.features[id]);
  const mark = isEdited ? [" (", strong("edited"), ": this is not the published code)"] : [];
  return writeWithinLimit([
    paragraph(titleLink(reference), ...mark),
    ...runBlocks(run, urlOf),
    paragraph(
      ...(runUrl.length > MAX_LINK_LENGTH
        ? ["The code is too long for a link here to carry it. "]
        : [link(runUrl, "Run it"), ". "]),
      ...describeRun(run, urlOf),
      " ",
      ...revisions(used.length > 0 ? { ...reference, drafts: used } : reference),
    ),
  ]);
}

function quotation(blocks: RootContent[]): BlockContent {
  return { type: "blockquote", children: blocks as BlockContent[] };
}

/** A link that is too long loses the code in its fragment, and the page then says so. */
function titleLink({ page, title, url }: Reference): Phrase {
  const fitting = url.length > MAX_LINK_LENGTH ? url.replace(/(#[\w-]*).*/, "$1") : url;
  return link(
    fitting.slice(0, MAX_LINK_LENGTH),
    title === page.title ? title : `${page.title} › ${title}`,
  );
}

/** The revisions of the site and of the drafts, as a sentence. */
export function revisions({ page, drafts }: Pick<Reference, "page" | "drafts">): Phrase[] {
  const draftPhrases = drafts.flatMap((id) => {
    const draft = PROPOSALS[id];
    return [`; ${draft.name} draft at `, link(draftUrl(draft), code(shortCommit(draft)))];
  });
  return [`“${SITE_NAME}” (unofficial) at `, ...siteRevision(page), ...draftPhrases, "."];
}

function siteRevision({ revision, repository }: Reference["page"]): Phrase[] {
  if (!revision) return ["an unknown revision (built without git)"];
  const { commit, isDirty } = revision;
  const name = repository ? link(`${repository}/tree/${commit}`, code(commit)) : code(commit);
  return isDirty ? [name, " with uncommitted changes"] : [name];
}
