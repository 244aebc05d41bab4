import {
  FIRST_IN_TAB,
  newId,
  PROGRAM_KEY,
  programKey,
  tabKey,
} from "../../../formats/stored/keys.ts";
import { writeSavedEdit } from "../../../formats/stored/saved-edit.ts";
import { compiler } from "../../../runner/browser/compiler.ts";
import { find } from "../../common/views/dom.ts";
import type { LiveExample } from "../../example/every-page/live-example.ts";
import { readStored, storedKeys, writeStored } from "../../common/every-page/storage.ts";

/** Coming to the playground is an intent to edit, so it loads everything at once. */
class DecimalPlayground extends HTMLElement {
  connectedCallback(): void {
    const example = find<LiveExample>(this, "live-example");
    const listing = find(this, ".example-code > .listing");
    const isEmbedded = "embedded" in this.dataset;
    const isFromLink = location.hash !== "";
    const key = programKey(newId());
    // What is typed before the rest has loaded is a saved program, which the tab then opens.
    example.edits = {
      load: () => undefined,
      save: (edit) =>
        isEmbedded ||
        writeStored(key, edit && { ...writeSavedEdit(edit), savedAt: Date.now(), isFromLink }),
    };
    // The listing may not be the reader's program, and a keystroke in it would replace theirs.
    // The style sheet hides it for as long as it is inert.
    listing.inert =
      isFromLink ||
      isEmbedded ||
      Boolean(storedKeys(PROGRAM_KEY)[0] ?? readStored(tabKey(FIRST_IN_TAB), "sessionStorage"));
    compiler.warm();
    const preview =
      location.hash.startsWith("#v1.") &&
      !history.state &&
      import("../on-demand/link-preview.ts")
        .then(({ previewLink }) => previewLink(example, listing))
        // The session reports whatever is wrong.
        .catch(() => {});
    example.playground = async () => {
      // Or else these many files would take every connection, and Babel would start late.
      await preview;
      const loading = isEmbedded
        ? import("../on-demand/embedded.ts")
        : import("../on-demand/workbench.ts");
      return (await loading).startPlayground(this, example);
    };
    example.attempt(() => example.controller());
  }
}

customElements.define("decimal-playground", DecimalPlayground);
