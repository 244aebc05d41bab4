import { select } from "hast-util-select";
import type { Stage } from "../pipeline/stage.ts";
import { markdownTwin } from "./markdown-twin.ts";
import { pageRecords } from "./page-records.ts";
import { readRepository, readRevision } from "../checkout/revision.ts";

/** Adds each page's Markdown twin, and the record that Cite reads. */
export function writeCompanions(settings: {
  siteUrl?: string | undefined;
  repositoryUrl?: string | undefined;
}): Stage {
  const repository = readRepository(settings.repositoryUrl);
  const origin = settings.siteUrl ? new URL(settings.siteUrl).origin : "";
  return (site, output) => {
    const revision = readRevision(process.cwd());
    for (const [page, record] of pageRecords(site, { revision, repository })) {
      // For Share, whose link names it.
      const root = select("html", page.document);
      if (root && revision)
        root.properties.dataRevision = revision.commit + (revision.isDirty ? "+" : "");
      const twin = markdownTwin(page, record, origin + site.base + page.path.slice(1));
      output.add(`${page.path}index.md`, twin);
      output.addForThisBuild(`${page.path}citations.json`, JSON.stringify(record));
    }
  };
}
