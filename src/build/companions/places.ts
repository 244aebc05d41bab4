import type { Element, Text } from "hast";
import { matches, select } from "hast-util-select";
import type { Place } from "../../formats/citation/page-record.ts";
import type { PublishedExample } from "../../formats/example/published.ts";
import { PROPOSALS, type ProposalId } from "../../data/proposals.ts";
import type { PageWording } from "../archive/page-wording.ts";
import { contentOf, textOf } from "../read-dist/content.ts";
import { fingerprintV1 } from "../../formats/citation/fingerprint.ts";
import type { BuiltPage } from "../read-dist/read-site.ts";

type Content = readonly (Element | Text)[];

/** An example counts by its data, not its markup. A pointer is no part of the section around it. */
const isLeaf = (element: Element): boolean => matches("live-example, [data-pointer]", element);

/** A page's sections, examples and figures, by id. */
export function placesOf(page: BuiltPage, wording: PageWording): Map<string, Place> {
  const content = [...contentOf(page.article, isLeaf)];
  const places = new Map<string, Place>();
  for (const [index, node] of content.entries()) {
    if (node.type !== "element" || !node.properties.id) continue;
    const id = String(node.properties.id);
    const fingerprint = wording.places.get(id)?.fingerprint;
    if (!fingerprint) continue;
    if (levelOf(node)) {
      places.set(id, describe(textOf(node), fingerprint, sectionAt(content, index), page));
    } else {
      const title = textOf(select(".example-title", node)) || textOf(select("h1", page.article));
      places.set(id, describe(title, fingerprint, [...contentOf(node, isLeaf)], page));
    }
  }
  return places;
}

function levelOf(node: Element | Text | undefined): number | undefined {
  const level = node?.type === "element" && /^h([1-6])$/.exec(node.tagName)?.[1];
  return level ? Number(level) : undefined;
}

/** A section takes in its subsections. The title's is only the opening, up to the first heading. */
function sectionAt(content: Content, start: number): Content {
  const level = levelOf(content[start]) ?? 1;
  const end = content.findIndex((node, index) => {
    const next = index > start && levelOf(node);
    return next && (level === 1 || next <= level);
  });
  return content.slice(start, end === -1 ? undefined : end);
}

function describe(
  title: string,
  fingerprint: string,
  content: Content,
  { examples }: BuiltPage,
): Place {
  const pieces = content.flatMap((node): (string | PublishedExample)[] => {
    if (node.type === "text") return [node.value];
    const example = node.tagName === "live-example" && examples.get(String(node.properties.id));
    return example ? [example] : [];
  });
  const links = content.map((node) => (node.type === "element" ? node.properties.href : ""));
  return {
    title,
    fingerprints: { 1: fingerprintV1(pieces), 2: fingerprint },
    drafts: draftsOf(pieces, links.join(" ")),
  };
}

/** Decimal is the subject throughout. Another draft applies where it is used, named or linked. */
function draftsOf(pieces: readonly (string | PublishedExample)[], links: string): ProposalId[] {
  return (Object.keys(PROPOSALS) as ProposalId[]).filter((id) => {
    const { name, repository } = PROPOSALS[id];
    // Not after a dot: Decimal.Amount is not Amount.
    const mention = new RegExp(`(?<![.\\w])${name}`);
    const isIn = (piece: (typeof pieces)[number]): boolean =>
      typeof piece === "string" ? mention.test(piece) : piece.program.features[id];
    return id === "decimal" || links.includes(repository) || pieces.some(isIn);
  });
}
