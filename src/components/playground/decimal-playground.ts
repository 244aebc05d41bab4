import { compiler } from "../../runner/browser/compiler.ts";
import { find } from "../dom.ts";
import type { LiveExample } from "../example/live-example.ts";
import { readStored } from "../storage.ts";
import type { Workbench } from "./workbench.ts";

/** Coming to the playground is an intent to edit, so it loads everything at once. */
class DecimalPlayground extends HTMLElement {
  connectedCallback(): void {
    const example = find<LiveExample>(this, "live-example");
    let workbench: Workbench | undefined;
    // The listing is not the reader's program then, and a keystroke in it would replace theirs.
    find(this, ".example-code > .listing").inert = Boolean(location.hash || readStored("draft"));
    compiler.warm();
    example.attempt(async () => {
      const [session, loaded] = await Promise.all([example.session(), import("./workbench.ts")]);
      workbench ??= new loaded.Workbench(this, example, session);
      await workbench.start();
      find<HTMLFieldSetElement>(this, ".playground-bar").disabled = false;
    });
  }
}

customElements.define("decimal-playground", DecimalPlayground);
