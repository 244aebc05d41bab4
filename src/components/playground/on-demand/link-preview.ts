// Shows a shared link's program and results while the rest loads. It must stay small, so it leaves
// the checking of the link, and the repair of a damaged one, to `decodeLink`.
import { readSharedResults } from "../../../formats/share-link/fields.ts";
import { unpackJson } from "../../../formats/share-link/packed-json.ts";
import { find } from "../../common/views/dom.ts";
import { setHtml } from "../../common/views/html.ts";
import type { LiveExample } from "../../example/every-page/live-example.ts";
import { listPlainly } from "../../example/on-demand/plain-listing.ts";
import {
  sharedConsoleView,
  sharedLinesView,
  uncheckedText,
} from "../../example/views/shared-results.ts";

export async function previewLink(example: LiveExample, listing: HTMLElement): Promise<void> {
  const fields = await unpackJson(location.hash.slice("#v1.".length));
  const shared = readSharedResults(fields);
  const isWanted = listing.inert && listing.isConnected;
  if (!isWanted || !shared || typeof fields.code !== "string") return;
  if (!listPlainly(listing, fields.code, sharedLinesView(shared))) return;
  setHtml(find(example, ".example-console"), sharedConsoleView(shared));
  find(example, ".standings").replaceChildren();
  const models = find<HTMLSelectElement>(example, ".example-bar select");
  if (typeof fields.model === "string") models.value = fields.model;
  if (find(example, ".example-notice").hidden) example.showNotice({ text: uncheckedText(shared) });
  listing.inert = false;
}
