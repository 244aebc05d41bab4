import { defineMdastPlugin } from "satteri";
import { AuthorError, parseFenceOptions } from "./fence-options.ts";
import { isExampleFence } from "./read-page.ts";

/** Puts `<Example id="…" />` in the place of each live fence. */
export const liveFences = defineMdastPlugin({
  name: "live-fences",
  code(node, context) {
    if (!isExampleFence(node)) return;
    try {
      const { id } = parseFenceOptions(node.meta ?? "");
      context.replaceNode(node, {
        type: "mdxJsxFlowElement",
        name: "Example",
        attributes: [{ type: "mdxJsxAttribute", name: "id", value: id }],
        children: [],
      });
    } catch (error) {
      // publishExamples reports it, with its line and the page's other problems.
      if (!(error instanceof AuthorError)) throw error;
    }
  },
});
