import { close, createIndex, type CustomRecord } from "pagefind";
import { symbolsIn, type Filters } from "../../components/search/views/query.ts";
import type { Stage } from "../pipeline/stage.ts";
import type { BuiltSite } from "../read-dist/read-site.ts";
import { namesOf } from "./names.ts";
import { sectionsOf } from "./sections.ts";

/** Indexes each section of the built pages with Pagefind. */
export const indexForSearch: Stage = async (site, output) => {
  try {
    const { index, errors } = await createIndex();
    if (index) {
      for (const record of searchRecords(site))
        errors.push(...(await index.addCustomRecord(record)).errors);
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

/** Captions and code are metadata, which Pagefind searches but takes no excerpt from. */
export function searchRecords({ pages }: BuiltSite): CustomRecord[] {
  const sections = pages.flatMap(sectionsOf);
  const names = [...namesOf(sections)];
  return sections.map(({ address, title, within, sentences, captions, code }, order) => {
    const content = sentences.join(" ");
    const filters: Filters = {
      opens: names.flatMap(([key, [first]]) => (first === address ? key : [])),
      named: names.flatMap(([key, [, ...others]]) => (others.includes(address) ? key : [])),
      says: symbolsIn(`${title} ${content}`),
      uses: symbolsIn(code.join("\n")),
    };
    const words = new Set(code.join(" ").match(/[\p{L}_$][\p{L}\d_$]+|\d[\d.]*\d/gu));
    return {
      url: address,
      language: "en",
      content,
      meta: {
        title,
        place: within.join(" › "),
        captions: captions.join(". "),
        code: [...words].join(" "),
      },
      filters: { ...filters },
      sort: { order: String(order) },
    };
  });
}
