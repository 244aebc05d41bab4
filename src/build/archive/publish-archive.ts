import {
  EARLY_RELEASES_FILE,
  editionFile,
  type Block,
  type EarlyRelease,
  type Edition,
} from "../../formats/wording/wording.ts";
import type { Stage } from "../pipeline/stage.ts";
import { oldAddresses } from "../read-dist/old-addresses.ts";
import type { BuiltSite } from "../read-dist/read-site.ts";
import { pageWording } from "./page-wording.ts";
import { readArchive, record } from "./recordings.ts";
import { blocksOf, versionsOf, type Versions } from "./versions.ts";

export function versionsOnSite({ pages, base }: BuiltSite): Versions {
  return versionsOf(pages.map((page) => pageWording(page, base)));
}

/** Adds a file for each version, past or present. With `addsNew`, first records the present ones. */
export function publishArchive({ addsNew }: { addsNew: boolean }): Stage {
  return (site, output) => {
    const today = versionsOnSite(site);
    if (addsNew) console.log(record(process.cwd(), today, new Date()));
    const archive = readArchive(process.cwd());
    const all = new Map([...today, ...archive.flatMap(({ versions }) => [...versions])]);
    const forwards = oldAddresses(site);

    for (const fingerprint of all.keys()) {
      const edition: Edition = {
        published: archive.find(({ versions }) => versions.has(fingerprint))?.published,
        blocks: blocksOf(fingerprint, all).map((block) => forwarded(block, forwards)),
      };
      output.addForThisBuild(editionFile(fingerprint), JSON.stringify(edition));
    }
    const releases = archive.flatMap(({ published, early }): EarlyRelease[] =>
      early ? [{ published, ...early }] : [],
    );
    output.addForThisBuild(EARLY_RELEASES_FILE, JSON.stringify(releases));
  };
}

/** A link that has only followed its target to a new address says what it said. */
function forwarded(block: Block, forwards: ReadonlyMap<string, string>): Block {
  const runs = block.runs.map((run) => {
    const href = typeof run !== "string" && forwards.get(run.href ?? "");
    return href ? { ...run, href } : run;
  });
  return { ...block, runs };
}
