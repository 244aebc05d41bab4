import { editKey } from "../../../formats/stored/keys.ts";
import {
  readSavedEdit,
  writeSavedEdit,
  type SavedEdit,
} from "../../../formats/stored/saved-edit.ts";
import type { LiveExample } from "../../example/every-page/live-example.ts";
import type { Edits } from "../../example/every-page/saved-edits.ts";
import type { Session } from "../../example/on-demand/session.ts";
import type { Shown } from "../views/shown-note.ts";

/** An example while a citation's link is open. The visitor's own edit stays in storage. */
export class CitedExample {
  readonly element: LiveExample;
  /** How the link differs from the published example. */
  readonly #link: Partial<SavedEdit>;
  #session: Session | undefined;
  #isLent = false;

  constructor(element: LiveExample, link: Partial<SavedEdit>) {
    this.element = element;
    this.#link = link;
  }

  /** Shows it as cited. One that is so already loads nothing. `onChange` hears of each change. */
  async open(onChange: () => void): Promise<void> {
    const { element } = this;
    const watch = async (): Promise<void> => {
      this.#session = await element.session();
      onChange();
    };
    element.addEventListener("example-change", () => element.attempt(watch));
    const { source, model = element.choice.model, compare = element.choice.compare } = this.#link;
    const isChosen = model === element.choice.model && compare === element.choice.compare;
    if (source === undefined && isChosen && !element.ownEdits.load()) return;
    await this.#lend();
  }

  get shown(): Shown {
    const hasOwnEdit = this.element.ownEdits.load()?.source !== undefined;
    const own = { isLent: this.#isLent, hasOwnEdit };
    if (!this.#session) return { ...own, isAsCited: true, code: "site" };
    const { source, model, compare } = this.#session.state;
    const cited = this.#cited(this.#session);
    const isPublished = source === this.#session.published.program.source;
    return {
      ...own,
      isAsCited: source === cited.source && model === cited.model && compare === cited.compare,
      code: isPublished ? "site" : source === cited.source ? "citer" : "visitor",
    };
  }

  /** Goes back to the cited state, in a way that Undo takes back. */
  async showAsCited(): Promise<void> {
    if (!this.#session || this.shown.isAsCited) return;
    if (!this.#isLent) await this.#lend();
    if (this.shown.isAsCited) return;
    this.#session.change({ type: "rewrote", edit: this.#cited(this.#session) });
  }

  /** Gives it back to the visitor's own storage, with or without what it now shows. */
  async leave({ keeps }: { keeps: boolean }): Promise<void> {
    if (!this.#isLent) return;
    if (keeps && this.#session && this.shown.code !== "site")
      this.element.ownEdits.save(this.#session.state);
    await this.element.useEdits(this.element.ownEdits);
  }

  #cited({ published: { program, model, compare } }: Session): Required<SavedEdit> {
    return { source: program.source, model, compare, ...this.#link };
  }

  async #lend(): Promise<void> {
    this.#session = await this.element.session();
    const cited = this.#cited(this.#session);
    this.#isLent = true;
    await this.element.useEdits(tabStore(this.element, cited));
  }
}

/** Starts from what was cited, and keeps changes to that for as long as the tab is open. */
function tabStore(example: LiveExample, cited: SavedEdit): Edits {
  const key = editKey(`${example.page}${location.search}#${example.id}`);
  return {
    load() {
      try {
        return readSavedEdit(JSON.parse(sessionStorage.getItem(key) ?? "null")) ?? cited;
      } catch {
        return cited;
      }
    },
    save(edit) {
      try {
        if (edit) sessionStorage.setItem(key, JSON.stringify(writeSavedEdit(edit)));
        else sessionStorage.removeItem(key);
        return true;
      } catch {
        return false;
      }
    },
  };
}
