import { selectAll } from "hast-util-select";
import { close, createIndex, type CustomRecord } from "pagefind";
import { END_OF_FIELD, joinFields } from "../../components/search/views/fields.ts";
import { VOCABULARY_FILE } from "../../components/search/views/pagefind.ts";
import { symbolsIn, type Filters, type Half } from "../../components/search/views/query.ts";
import { isWeak, subjectOf } from "../../components/search/views/terms.ts";
import { GLOSSARY_PATH } from "../../data/glossary.ts";
import { ENTRIES } from "../../data/reference/entries.ts";
import type { Stage } from "../pipeline/stage.ts";
import { textOf } from "../read-dist/content.ts";
import type { BuiltSite } from "../read-dist/read-site.ts";
import { namesOf } from "./names.ts";
import { sectionsOf } from "./sections.ts";

const LINK_IN_PROSE = ':is(p, li, td) > a[href^="/"]:not(.term)';

/** Indexes each section of the built pages with Pagefind. */
export const indexForSearch: Stage = async (site, output) => {
  const records = searchRecords(site);
  output.addForThisBuild(VOCABULARY_FILE, JSON.stringify(vocabularyOf(records)));
  try {
    const { index, errors } = await createIndex();
    if (index) {
      for (const record of records) errors.push(...(await index.addCustomRecord(record)).errors);
      const made = await index.getFiles();
      errors.push(...made.errors);
      for (const { path, content } of made.files)
        output.addForThisBuild(`/pagefind/${path.replaceAll("\\", "/")}`, content);
    }
    if (errors.length > 0) throw new Error(`Pagefind failed:\n${errors.join("\n")}`);
  } finally {
    await close();
  }
};

/** Pagefind splits a name at its capitals, which would make `toFixed` a heading about "fix". */
const unsplit = (text: string): string =>
  text.replace(/(?<=[a-z])[A-Z]/g, (capital) => capital.toLowerCase());

function isTelling(word: string): boolean {
  return symbolsIn(word).length > 0 || subjectOf(word).some((each) => !isWeak(each));
}

/** What other places call each section, by its address. Their words are often the reader's. */
function linkTextsOf({ base, pages }: BuiltSite): Map<string, Set<string>> {
  const texts = new Map<string, Set<string>>();
  for (const link of pages.flatMap(({ article }) => selectAll(LINK_IN_PROSE, article))) {
    const address = String(link.properties.href).slice(base.length - 1);
    texts.set(address, (texts.get(address) ?? new Set<string>()).add(textOf(link)));
  }
  return texts;
}

/** An entry of a withdrawn design is as seldom wanted as a spec note. */
function halfOf(address: string): Half {
  const entry = ENTRIES.find(({ page, id }) => `${page}#${id}` === address);
  if (entry && !entry.standing.isCurrent) return "notes";
  if (/^\/(spec-notes|implementers)\//.test(address)) return "notes";
  if (/^\/(debates|brief|status)\//.test(address)) return "record";
  if (address.startsWith("/cookbook/")) return "cookbook";
  if (address.startsWith(GLOSSARY_PATH)) return "glossary";
  // A chapter's last section only points elsewhere.
  return /^\/(reference|prior-art|check)\/|#(open|next)$/.test(address) ? "reference" : "guide";
}

/** Only words that stand alone, which Pagefind is sure to index as they are. */
function vocabularyOf(records: readonly CustomRecord[]): string[] {
  const words = records
    .flatMap(({ content }) => content.toLowerCase().split(" "))
    .filter((word) => word !== END_OF_FIELD)
    .flatMap((word) => /^[(`“]*([a-z]{2,})[)`”,.:;?]*$/.exec(word)?.[1] ?? []);
  return [...Map.groupBy(words, (word) => word)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([word]) => word);
}

export function searchRecords(site: BuiltSite): CustomRecord[] {
  const linkTexts = linkTextsOf(site);
  const sections = site.pages.flatMap(sectionsOf);
  const names = [...namesOf(sections)];
  return sections.map(({ address, title, within, sentences, captions, code }, order) => {
    const content = sentences.join(" ");
    const filters: Filters = {
      opens: names.flatMap(([key, [first]]) => (first === address ? key : [])),
      named: names.flatMap(([key, [, ...others]]) => (others.includes(address) ? key : [])),
      half: [halfOf(address)],
      heads: symbolsIn(title),
      says: symbolsIn(content),
      uses: symbolsIn(code.join("\n")),
    };
    // Pagefind leaves out a filter that has no value, which the dialog would take for a failed load.
    for (const values of order === 0 ? Object.values(filters) : []) {
      if (values.length === 0) values.push(END_OF_FIELD);
    }
    const words = new Set(code.join(" ").match(/[\p{L}_$][\p{L}\d_$]+|\d[\d.]*\d/gu));
    // A recipe answers "how", though its heading is no question.
    const heading = unsplit(address.startsWith("/cookbook/#") ? `How ${title}` : title).split(
      /\s+/,
    );
    return {
      url: address,
      language: "en",
      content: joinFields({
        prose: content,
        subject: [...new Set(heading.filter(isTelling))].join(" "),
        heading: heading.filter((word) => !isTelling(word)).join(" "),
        place: unsplit(within.join(" ")),
        captions: unsplit(captions.join(". ")),
        links: unsplit([...(linkTexts.get(address) ?? [])].join(". ")),
        code: [...words].join(" "),
      }),
      meta: { title, place: within.join(" › ") },
      filters: { ...filters },
      sort: { order: String(order) },
    };
  });
}
