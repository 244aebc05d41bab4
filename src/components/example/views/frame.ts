import { frameRows } from "../../../runner/code-frame.ts";
import type { Position } from "../../../runner/program.ts";
import { html, type Html } from "../../common/views/html.ts";
import { inOrder } from "../../common/views/right-to-left.ts";

/** The code at an error. The caret hangs on its character, so it follows wherever the row wraps. */
export function frameView(lines: readonly string[], position: Position): Html {
  const rows = frameRows(lines, position).map(({ label, text, caretAt }) => {
    if (caretAt === undefined) return html`\n${label}${inOrder(text)}`;
    const [character = " ", ...after] = text.slice(caretAt);
    return html`\n${label}${inOrder(text.slice(0, caretAt))}<bdi class="caret">${character}</bdi>${inOrder(after.join(""))}`;
  });
  return html`<span class="frame">${rows}</span>`;
}
