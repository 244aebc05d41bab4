import { hangingIndent } from "../../common/views/hanging-indent.ts";
import { html, type Html, type HtmlPart } from "../../common/views/html.ts";
import { inOrder } from "../../common/views/right-to-left.ts";

/** One line of a listing: its code, which `source` is the text of, and what shows beside it. */
export function lineView(source: string, code: HtmlPart = inOrder(source), beside?: Html): Html {
  const indent = hangingIndent(source);
  const style = indent && html` style="${indent}"`;
  return html`<span class="line" ${style}><span>${code}</span>${beside}</span>`;
}
