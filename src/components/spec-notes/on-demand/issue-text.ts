import { SITE_NAME } from "../../../formats/site.ts";

/** A heading of a page's Markdown twin, which links to itself, or the rule that ends the twin. */
const SECTION_START = /^(?=#+ \[|\*\*\*$)/m;
const HEADING = /^#+ \[(?<title>.*)\]\((?<url>\S*#(?<id>[\w-]+))\)\n/;
/** A row of a finding, which the twin spreads over three lines. */
const ROW = /^[-*] (\w+)\n\n {2}/gm;

/**
 * One note, cut from its page's Markdown twin, as the text of a GitHub issue. It has the note's
 * program, both results and each finding, and its first line is the issue's title.
 */
export function issueOf(twin: string, note: string, origin: string): string {
  const section = twin
    .replaceAll("](/", `](${origin}/`)
    .split(SECTION_START)
    .find((text) => HEADING.exec(text)?.groups?.id === note);
  const heading = section && HEADING.exec(section)?.groups;
  if (!heading) throw new Error(`The page has no note "${note}".`);
  const body = section.replace(HEADING, "").replace(ROW, "**$1:** ").trim();
  const source =
    `From [a spec note](${heading.url}) of “${SITE_NAME}”, an unofficial site, where the program runs. ` +
    "“This site” is its runtime, and “the draft’s steps” are the draft carried out to the letter.";
  return `# ${heading.title}\n\n${body}\n\n---\n\n${source}\n`;
}
