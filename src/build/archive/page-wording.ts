import type { Element } from "hast";
import { select } from "hast-util-select";
import { fingerprintV2 } from "../../formats/citation/fingerprint.ts";
import { linksFrom } from "../../formats/wording/links.ts";
import { readWording } from "../../formats/wording/read-wording.ts";
import type { Block } from "../../formats/wording/wording.ts";
import { figureInputs, readableDrawing } from "../read-dist/figure-text.ts";
import type { BuiltPage } from "../read-dist/read-site.ts";
import { exampleBlocks } from "./example-blocks.ts";

/** Some of a page's blocks: from one up to, and without, another. */
export interface Extent {
  readonly fingerprint: string;
  readonly from: number;
  readonly to: number;
}

export interface PageWording {
  readonly blocks: readonly Block[];
  readonly whole: Extent;
  /** Its sections, examples and figures, by id. */
  readonly places: ReadonlyMap<string, Extent>;
}

export function pageWording(page: BuiltPage, base: string): PageWording {
  const linkTo = linksFrom(page.path, base);

  function blocksOfLive(element: Element): Block[] {
    const drawing = select(".figure-drawing", element);
    if (!drawing) {
      const example = page.examples.get(String(element.properties.id));
      return example ? exampleBlocks(example) : [];
    }
    const inputs = figureInputs(element);
    const drawn = readWording(readableDrawing(drawing), { linkTo }).blocks;
    return [...(inputs ? [{ runs: [inputs] }] : []), ...drawn].map((block) => ({
      ...block,
      of: "results",
    }));
  }

  const { blocks, extents } = readWording(page.article, { linkTo, blocksOfLive });
  const extent = (from: number, to: number): Extent => ({
    fingerprint: fingerprintV2(blocks.slice(from, to)),
    from,
    to,
  });
  const headings = [...extents].filter(([{ tagName }]) => /^h\d$/.test(tagName));
  const places = new Map<string, Extent>();
  for (const [{ tagName, properties }, [from, to]] of extents) {
    if (/^live-(example|figure)$/.test(tagName))
      places.set(String(properties.id), extent(from, to));
  }
  for (const [index, [{ tagName, properties }, [from]]] of headings.entries()) {
    // A section takes in its subsections. The title's is only the opening.
    const next = headings
      .slice(index + 1)
      .find(([heading]) => tagName === "h1" || heading.tagName <= tagName);
    places.set(String(properties.id), extent(from, next?.[1][0] ?? blocks.length));
  }
  return { blocks, whole: extent(0, blocks.length), places };
}
