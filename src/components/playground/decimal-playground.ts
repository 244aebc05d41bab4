import { compiler } from "../../runner/browser/compiler.ts";
import { find } from "../dom.ts";
import type { LiveExample } from "../example/live-example.ts";
import type { Workbench } from "./workbench.ts";

/** Coming to the playground is an intent to edit, so it loads everything at once. */
class DecimalPlayground extends HTMLElement {
  connectedCallback(): void {
    const example = find<LiveExample>(this, "live-example");
    let workbench: Workbench | undefined;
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
