// Loaded on the first click of Cite: gathers from the page what citation.ts writes out.
import type { RootContent } from "mdast";
import { find } from "../../common/views/dom.ts";
import type { LiveExample } from "../../example/every-page/live-example.ts";
import { readInputs } from "../../figures/on-demand/inputs.ts";
import { offerEmbed } from "../../example/on-demand/embed-offer.ts";
import { sharedUrl } from "../../example/on-demand/shared-url.ts";
import {
  citationSuffix,
  passageState,
  type CitedState,
} from "../../../formats/citation/citation-link.ts";
import {
  exampleCitation,
  figureCitation,
  passageCitation,
  sectionCitation,
  type Reference,
} from "../../../formats/citation/citation.ts";
import { packEdits, stateOfExample } from "../../../formats/citation/cited-examples.ts";
import { publishedRun } from "../../../formats/example/published.ts";
import { examplesAt } from "./examples-at.ts";
import { fetchRecord, pagePath } from "./fetch-record.ts";
import { figureChecksum, figureResults } from "./figure-results.ts";
import { publicOrigin, publicUrl } from "../../common/every-page/public-origin.ts";
import { placeAt } from "../../../formats/citation/page-record.ts";
import { paragraph } from "../../../formats/citation/markdown.ts";
import { passageFingerprint } from "../../../formats/citation/passage-fingerprint.ts";
import { PageWords } from "./page-words.ts";
import { sectionOpening } from "./section-opening.ts";
import { passageTree } from "./passage-tree.ts";
import type { Passage } from "./read-passage.ts";

/** The citation of the section, example or figure with this id. */
export async function citePlace(id: string): Promise<string> {
  const element = document.getElementById(id);
  if (element?.matches("live-example")) return citeExample(element as LiveExample);
  if (element?.matches("live-figure")) return citeFigure(element);
  const opening = element && sectionOpening(element);
  const [reference, quoted] = await Promise.all([
    referenceTo(id),
    opening ? quote(opening.range) : [],
  ]);
  return sectionCitation(
    reference,
    !opening || opening.isAll ? quoted : [...quoted, paragraph("[…]")],
  );
}

/** The citation of a selected passage. */
export async function citePassage({ section, directive, range }: Passage): Promise<string> {
  const page = new PageWords();
  const span = page.spanOf(range);
  const [record, quoted] = await Promise.all([fetchRecord(), quote(page.rangeOf(span))]);
  const state = passageState({ page: record.fingerprint, span });
  const reference = await referenceTo(section, state, passageFingerprint(page.words, span));
  return passageCitation({ ...reference, url: reference.url + directive }, quoted);
}

async function quote(range: Range): Promise<RootContent[]> {
  const tree = passageTree(range, find(document, "article"));
  const { markdownOf } = await import("../../../formats/citation/html-to-markdown.ts");
  return markdownOf(tree);
}

async function citeExample(example: LiveExample): Promise<string> {
  const [session] = await Promise.all([example.session(), fetchRecord()]);
  const run = await session.settled();
  const published = publishedRun(session.published);
  const reference = await referenceTo(example.id, await stateOfExample(example.id, run, published));
  const runUrl = await sharedUrl(session, publicUrl("/playground/"));
  // Not session.isEdited: the playground counts a program that came from a link as unedited.
  const isEdited = run.source !== published.source;
  // The playground's own address opens each reader's own program, so only the program's link will do.
  const url = example.playground ? runUrl : reference.url;
  offerEmbed(session);
  return exampleCitation({ ...reference, url }, run, { runUrl, isEdited, urlOf: publicUrl });
}

async function citeFigure(figure: HTMLElement): Promise<string> {
  const inputs = readInputs(find<HTMLFormElement>(figure, "form"));
  const edited = await Promise.all(
    examplesAt(figure)
      .filter((example) => example.hasAttribute("data-edited"))
      .map(async (example) => {
        const session = await example.session();
        const { source, program } = await session.settled();
        return { id: example.id, title: session.published.title ?? example.id, source, program };
      }),
  );
  const results = await figureResults(figure, inputs);
  const isPublished = edited.length === 0 && !inputs.some(({ isChanged }) => isChanged);
  const reference = await referenceTo(figure.id, {
    // The link has the unchanged ones too, in case a later release starts from others.
    parameters: isPublished ? [] : [...inputs, { name: "results", value: figureChecksum(results) }],
    edits: await packEdits(new Map(edited.map(({ id, source }) => [id, source]))),
  });
  return figureCitation(reference, results, edited);
}

/** A passage has a `fingerprint` of its own, in place of its section's. */
async function referenceTo(
  id: string,
  state?: CitedState,
  fingerprint?: string,
): Promise<Reference> {
  const page = await fetchRecord();
  const place = placeAt(page, id);
  if (!place) throw new Error(`The page has no "${id}".`);
  const suffix = citationSuffix(
    id,
    fingerprint ?? place.fingerprints[2] ?? "",
    page.revision,
    state,
  );
  const url = publicOrigin() + pagePath() + suffix;
  return { page, url, title: place.title, drafts: place.drafts };
}
