import type { Line } from "../../../formats/wording/differences.ts";
import type { Word } from "../../../formats/wording/words.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { siteUrl } from "../../common/views/site-url.ts";

const SIDES = { cited: "As cited: ", today: "Today: " };

/** The cited wording, with today's below each block that differs. */
export function differenceView(lines: readonly Line[]): Html[] {
  const linksOn = (side: Line["side"]): Set<string | undefined> =>
    new Set(
      lines.flatMap((line) => (line.side === side ? line.words.map(({ run }) => run.href) : [])),
    );
  const links = { cited: linksOn("cited"), today: linksOn("today") };

  return lines.map(({ side, words, marked }) => {
    const isOneSided = (href: string): boolean =>
      side !== "both" && !links[side === "cited" ? "today" : "cited"].has(href);
    const pieces = (cell: readonly Word[]): HtmlPart =>
      splitWhere(cell, (a, b) => a.run !== b.run || marked.has(a) !== marked.has(b)).map(
        (piece, index) => pieceView(piece, index === 0, marked.has(piece[0]) && side, isOneSided),
      );
    const kind = words[0]?.block.kind ?? "text";
    const cells = splitWhere(words, (_, { gap }) => kind === "row" && gap.includes("\t"));
    const label = side !== "both" && html`<span class="cited-side">${SIDES[side]}</span>`;
    return html`<div data-side="${side}" data-kind="${kind}">${label}${cells.map(
      (cell) => html`<span>${pieces(cell)}</span> `,
    )}</div>`;
  });
}

type Piece = [Word, ...Word[]];

function splitWhere(words: readonly Word[], parts: (a: Word, b: Word) => boolean): Piece[] {
  const pieces: Piece[] = [];
  for (const word of words) {
    const last = pieces.at(-1);
    if (last && !parts(last[0], word)) last.push(word);
    else pieces.push([word]);
  }
  return pieces;
}

/** Words that look alike. A marked link shows its address, since that may be all that differs. */
function pieceView(
  [first, ...rest]: Piece,
  opensLine: boolean,
  markedOn: Line["side"] | false,
  isOneSided: (href: string) => boolean,
): HtmlPart {
  const { style, href } = first.run;
  let view: HtmlPart = first.text + rest.map(({ gap, text }) => gap + text).join("");
  if (style === "code") view = html`<code>${view}</code>`;
  if (style === "sup") view = html`<sup>${view}</sup>`;
  if (style === "sub") view = html`<sub>${view}</sub>`;
  if (style === "del") view = html`<s>${view}</s>`;
  if (href) view = html`<a href="${href.startsWith("/") ? siteUrl(href) : href}">${view}</a>`;
  if (markedOn === "cited") view = html`<del>${view}</del>`;
  if (markedOn === "today") view = html`<ins>${view}</ins>`;
  const address = markedOn && href && isOneSided(href) && href;
  const gap = opensLine && first.block.kind !== "code" ? "" : first.gap;
  return [gap, view, address && html`<span class="cited-address" data-href="${address}"></span>`];
}
