import { selectAll } from "hast-util-select";
import { LOCAL_SITE } from "../../formats/site.ts";
import type { BuiltSite } from "../read-dist/read-site.ts";

/** The playground reads these fragments as programs. */
const PROGRAM = /^\/playground\/#(v\d+\.|code=|model=|eyJ)/;

/** What is wrong with each link that leads nowhere within the site, and the way out. */
export function deadLinks({ base, pages, files }: BuiltSite): string[] {
  const idsByPath = new Map(
    pages.map(({ path, document }) => [
      path,
      new Set(selectAll("[id]", document).map(({ properties }) => encodeURI(`#${properties.id}`))),
    ]),
  );

  function faultOf(href: string, from: string): string | undefined {
    const url = URL.parse(href, LOCAL_SITE + base + from.slice(1));
    if (!url) return "it is not an address. Correct it";
    if (url.origin !== LOCAL_SITE) return undefined;
    if (!url.pathname.startsWith(base))
      return "it lacks the base path. Write it with Link or siteUrl";
    const path = url.pathname.slice(base.length - 1);
    const ids = idsByPath.get(path);
    if (idsByPath.has(`${path}/`)) return "a page's address ends with a slash. Add one";
    if (!ids) {
      const isFile = files.has(path.replace(/\/$/, "/index.html"));
      return isFile ? undefined : "there is no such page or file. Correct the link";
    }
    if (!url.hash || ids.has(url.hash) || PROGRAM.test(path + url.hash)) return undefined;
    return `${path} has no such id. Correct the link, or give its target that id`;
  }

  return pages.flatMap(({ path, document, article }) => {
    const hrefs = selectAll("a[href]", document).map(({ properties }) => String(properties.href));
    return [...new Set(hrefs)].flatMap((href) => {
      const fault = faultOf(href, path);
      return fault
        ? `${article.properties.dataSource}: the link to ${href} is dead: ${fault}.`
        : [];
    });
  });
}
