// Loaded on the first click of Cite: gathers from the page what citation.ts writes out.
import { find } from "../dom.ts";
import type { LiveExample } from "../example/live-example.ts";
import { readInputs, type Input } from "../figures/inputs.ts";
import { encodeLink } from "../playground/links.ts";
import { siteUrl } from "../site-url.ts";
import { citationSuffix } from "./citation-link.ts";
import { exampleCitation, passageCitation, placeCitation, type Reference } from "./citation.ts";
import { fetchRecord, pagePath } from "./fetch-record.ts";
import { code, paragraph } from "./markdown.ts";
import { publicOrigin } from "./origin.ts";
import { placeAt } from "./page-record.ts";
import type { Passage } from "./passage/read-passage.ts";

/** The citation of the section, example or figure with this id. */
export async function citePlace(id: string): Promise<string> {
  const element = document.getElementById(id);
  if (element?.matches("live-example")) return citeExample(element as LiveExample);
  if (element?.matches("live-figure")) return citeFigure(element);
  return placeCitation(await referenceTo(id));
}

/** The citation of a selected passage. */
export async function citePassage({ section, directive, blocks }: Passage): Promise<string> {
  const reference = await referenceTo(section);
  const paragraphs = blocks.map((spans) =>
    paragraph(...spans.map(({ text, isCode }) => (isCode ? code(text) : text))),
  );
  return passageCitation({ ...reference, url: reference.url + directive }, paragraphs);
}

async function citeExample(example: LiveExample): Promise<string> {
  const [reference, session] = await Promise.all([referenceTo(example.id), example.session()]);
  const run = await session.settled();
  const runUrl = `${publicOrigin()}${siteUrl("/playground/")}#${await encodeLink(run)}`;
  // Not session.isEdited: the playground counts a program that came from a link as unedited.
  const isEdited = run.source !== session.published.program.source;
  // The playground's own address opens each reader's draft, so only the program's link will do.
  const url = example.hasAttribute("data-managed") ? runUrl : reference.url;
  return exampleCitation({ ...reference, url }, run, { runUrl, isEdited });
}

async function citeFigure(figure: HTMLElement): Promise<string> {
  const inputs = readInputs(find<HTMLFormElement>(figure, "form"));
  const changed = inputs.filter(({ isChanged }) => isChanged);
  // The link has the unchanged ones too, in case a later release starts from others.
  return placeCitation(await referenceTo(figure.id, changed.length > 0 ? inputs : []), changed);
}

async function referenceTo(id: string, inputs: readonly Input[] = []): Promise<Reference> {
  const page = await fetchRecord();
  const place = placeAt(page, id);
  if (!place) throw new Error(`The page no longer has "${id}".`);
  const url = publicOrigin() + pagePath() + citationSuffix(id, place, page.revision, inputs);
  return { page, url, title: place.title, drafts: place.drafts };
}
