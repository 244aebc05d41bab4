import { checksum } from "../../../formats/checksum.ts";
import type { Input } from "../../../formats/citation/citation-link.ts";
import type { FigureResults } from "../../../formats/citation/figure-markdown.ts";
import { keysOf, wordsOf } from "../../../formats/wording/words.ts";
import { setHtml } from "../../common/views/html.ts";
import { InputError, type FigureModule } from "../../figures/views/figure.ts";
import { readElement } from "./page-words.ts";

const MODULES = import.meta.glob<FigureModule>("../../figures/*/on-demand/{live,quote}.ts");

/** What a figure says for these inputs. It is drawn afresh, since the page's may lag behind. */
export async function figureResults(
  { dataset }: HTMLElement,
  inputs: readonly Input[],
): Promise<FigureResults> {
  const folder = `../../figures/${dataset.name}/on-demand`;
  const figure = await (MODULES[`${folder}/quote.ts`] ?? MODULES[`${folder}/live.ts`])?.();
  const values = Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
  const drawing = document.createElement("div");
  try {
    setHtml(drawing, await figure?.draw(values));
  } catch (error) {
    if (error instanceof InputError && !error.cause) return { inputs, problem: error.message };
    throw error;
  }
  // Without the layout, a remark would run into the digits before it.
  for (const remark of drawing.querySelectorAll("small")) {
    remark.replaceWith(` (${remark.textContent.trim()})`);
  }
  return { inputs, blocks: readElement(drawing).blocks };
}

/** Links are left out, so that one that moves is no change of a result. */
export function figureChecksum(results: FigureResults): string {
  const words = "blocks" in results ? wordsOf(results.blocks) : [];
  return checksum(keysOf(words.filter(({ run }) => !run.href)));
}
