import { readPackedEdits } from "../../../formats/citation/citation-link.ts";
import { unpackEdits } from "../../../formats/citation/cited-examples.ts";
import { siteUrl } from "../../common/views/site-url.ts";

/** The edit of an example that is gone can still run in the playground. */
export async function offerCitedEdit(
  note: HTMLElement,
  place: HTMLElement,
  parameters: ReadonlyMap<string, string>,
): Promise<void> {
  const model = parameters.get("model");
  if (!model || !parameters.has("edited") || place.matches("live-example")) return;
  const [source] = (await unpackEdits(readPackedEdits(location.hash)))?.values() ?? [];
  if (source === undefined) return;
  const link = document.createElement("a");
  const [code, id] = [source.toWellFormed(), model].map(encodeURIComponent);
  link.href = siteUrl(`/playground/#code=${code}&model=${id}`);
  link.textContent = "Open the citer’s edit of it in the playground.";
  note.append(link);
}
