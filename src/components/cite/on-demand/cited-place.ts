import { readPackedEdits } from "../../../formats/citation/citation-link.ts";
import {
  resultsChecksum,
  unpackEdits,
  type Edits,
} from "../../../formats/citation/cited-examples.ts";
import { isModelId } from "../../../runtime/models/registry.ts";
import type { LiveExample } from "../../example/every-page/live-example.ts";
import { readInputs, setInputs } from "../../figures/on-demand/inputs.ts";
import type { Problem, Shown } from "../views/shown-note.ts";
import { CitedExample } from "./cited-example.ts";
import { examplesAt } from "./examples-at.ts";

/** The examples and the controls of a cited place, which its link sets and the visitor may change. */
export class CitedPlace {
  problem: Problem | undefined;
  readonly #element: HTMLElement;
  readonly #parameters: ReadonlyMap<string, string>;
  readonly #form: HTMLFormElement | null;
  #inputs = new Map<string, string>();
  #examples: CitedExample[] = [];

  constructor(element: HTMLElement, parameters: ReadonlyMap<string, string>) {
    this.#element = element;
    this.#parameters = parameters;
    this.#form = element.querySelector(".figure-box > form");
  }

  async open(onChange: () => void): Promise<void> {
    const parameters = this.#parameters;
    if (this.#form) {
      setInputs(this.#form, parameters);
      this.#inputs = new Map(readInputs(this.#form).map(({ name, value }) => [name, value]));
      this.#form.addEventListener("input", onChange);
    }
    const edits = parameters.has("edited")
      ? await unpackEdits(readPackedEdits(location.hash))
      : new Map();
    const model = this.#element.matches("live-example") ? parameters.get("model") : undefined;
    if (!edits) this.problem = "lost-edits";
    else if (model && !isModelId(model)) this.problem = "unknown-model";

    this.#examples = examplesAt(this.#element).map((example) => {
      const source = this.#sourceFor(example, edits);
      return new CitedExample(example, {
        ...(source !== undefined && { source }),
        ...(isModelId(model) && { model, compare: parameters.has("compare") }),
      });
    });
    await Promise.all(this.#examples.map((example) => example.open(onChange)));
  }

  /** Whether it now gives other results than the link's, where those were not the published ones. */
  async areResultsOther(): Promise<boolean> {
    const cited = this.#parameters.get("results");
    if (!cited || this.problem || !this.shown.isAsCited) return false;
    let now = cited;
    if (this.#form) {
      const { figureChecksum, figureResults } = await import("./figure-results.ts");
      now = figureChecksum(await figureResults(this.#element, readInputs(this.#form)));
    } else if (this.#element.matches("live-example")) {
      now = resultsChecksum(await (await (this.#element as LiveExample).session()).settled());
    }
    // The visitor may have typed meanwhile.
    return now !== cited && this.shown.isAsCited;
  }

  get shown(): Shown {
    const all = this.#examples.map(({ shown }) => shown);
    const inputs = this.#form ? readInputs(this.#form) : [];
    const has = (code: Shown["code"]): boolean => all.some((shown) => shown.code === code);
    return {
      isAsCited:
        all.every(({ isAsCited }) => isAsCited) &&
        inputs.every(({ name, value }) => value === this.#inputs.get(name)),
      code: has("visitor") ? "visitor" : has("citer") ? "citer" : "site",
      isLent: all.some(({ isLent }) => isLent),
      hasOwnEdit: all.some(({ isLent, hasOwnEdit }) => isLent && hasOwnEdit),
    };
  }

  async showAsCited(): Promise<void> {
    if (this.#form) setInputs(this.#form, this.#inputs);
    await Promise.all(this.#examples.map((example) => example.showAsCited()));
  }

  async leave(options: { keeps: boolean }): Promise<void> {
    await Promise.all(this.#examples.map((example) => example.leave(options)));
  }

  /** An example may have had another id when it was cited. */
  #sourceFor(example: LiveExample, edits: Edits | undefined): string | undefined {
    if (example === this.#element) return [...(edits?.values() ?? [])][0];
    const oldIds = example.dataset.was?.split(" ").map((old) => old.replace(/.*#/, "")) ?? [];
    return [example.id, ...oldIds].map((id) => edits?.get(id)).find((code) => code !== undefined);
  }
}
