import type { Element } from "hast";
import { matches, select } from "hast-util-select";
import { defaultHandlers, type Handle, type State } from "hast-util-to-mdast";
import type { BlockContent, RootContent } from "mdast";
import { revisions } from "../../formats/citation/citation.ts";
import { describeRun, runBlocks } from "../../formats/citation/example-markdown.ts";
import { markdownOf } from "../../formats/citation/html-to-markdown.ts";
import { link, paragraph, strong, writeMarkdown } from "../../formats/citation/markdown.ts";
import type { PageRecord } from "../../formats/citation/page-record.ts";
import { publishedRun } from "../../formats/example/published.ts";
import { PROPOSALS, type ProposalId } from "../../data/proposals.ts";
import { textOf } from "../read-dist/content.ts";
import { figureInputs } from "../read-dist/figure-text.ts";
import type { BuiltPage } from "../read-dist/read-site.ts";
import { readable } from "../read-dist/readable.ts";

/** A page as Markdown. `address` is the page's own: absolute, or from the host's root. */
export function markdownTwin(page: BuiltPage, record: PageRecord, address: string): string {
  const resolve = (href: string): string => {
    if (href.startsWith("#")) return address + href;
    return URL.parse(href, address)?.href ?? href;
  };
  const urlOf = (path: string): string => address.slice(0, -page.path.length) + path;
  const titleOf = (element: Element, kind: string): BlockContent => {
    const title = textOf(select(".example-title", element));
    return paragraph(
      strong(link(resolve(`#${element.properties.id}`), title ? `${kind}: ${title}` : kind)),
    );
  };
  const heading: Handle = (state, element) => {
    const node = defaultHandlers.h1(state, element);
    const { id } = element.properties;
    const isLinkable = id && !select("a", element);
    return isLinkable ? { ...node, children: [link(resolve(`#${id}`), ...node.children)] } : node;
  };

  const handlers: Record<string, Handle> = {
    h1: heading,
    h2: heading,
    h3: heading,
    h4: heading,
    a: (state, element) => ({
      ...defaultHandlers.a(state, element),
      url: resolve(String(element.properties.href)),
    }),
    div: (state, element) =>
      matches(".aside", element) ? aside(state, element) : defaultHandlers.div(state, element),
    "live-example"(_, element) {
      const example = page.examples.get(String(element.properties.id));
      if (!example) throw new Error(`${page.path} has no data for "${element.properties.id}".`);
      const run = publishedRun(example);
      return [
        titleOf(element, "Example"),
        ...runBlocks(run, urlOf),
        paragraph(...describeRun(run, urlOf)),
      ];
    },
    "live-figure"(state, element) {
      const original = select(`live-figure[id="${element.properties.id}"]`, page.article);
      const inputs = original && figureInputs(original);
      const flow = (part: Element | undefined): RootContent[] =>
        part ? state.toFlow(state.all(part)) : [];
      return [
        titleOf(element, "Figure"),
        ...(inputs ? [paragraph(inputs)] : []),
        ...flow(select(".figure-drawing", element)),
        ...flow(select("figcaption", element)),
      ];
    },
  };

  const drafts = Object.keys(PROPOSALS) as ProposalId[];
  return writeMarkdown([
    ...markdownOf(readable(page.article), handlers),
    { type: "thematicBreak" },
    paragraph(...revisions({ page: record, drafts })),
  ]);
}

/** A quotation that opens with its label, so that it stays apart from what the draft says. */
function aside(state: State, element: Element): BlockContent {
  const label = select(".aside-label", element);
  const body = state.all({
    ...element,
    children: element.children.filter((child) => child !== label),
  });
  return {
    type: "blockquote",
    children: [paragraph(strong(textOf(label))), ...state.toFlow(body)],
  };
}
