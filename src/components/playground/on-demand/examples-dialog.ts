import { buildUrl } from "../../common/every-page/this-build.ts";
import { find } from "../../common/views/dom.ts";
import { html, setHtml, type Html } from "../../common/views/html.ts";
import type { StarterGroup } from "../views/starter-groups.ts";
import { showDialog } from "./dialog.ts";

/** Lists every example of the site, by page, with a field that narrows the list. */
export async function showExamplesDialog(
  parent: HTMLElement,
  choose: (address: string) => void,
): Promise<void> {
  const response = await fetch(buildUrl("/playground/all/examples.json"));
  if (!response.ok) throw new Error("The list of examples did not load.");
  const groups = (await response.json()) as StarterGroup[];
  const dialog = showDialog(
    parent,
    { title: "More examples", about: "Every example on the site can be a start." },
    html`<div class="fields"><label>Find <input type="text" autofocus></label></div><div class="groups"></div>`,
  );
  const field = find<HTMLInputElement>(dialog, "input");
  const list = (): void => setHtml(find(dialog, ".groups"), groupsView(groups, field.value));
  list();
  field.addEventListener("input", list);
  dialog.addEventListener("click", ({ target }) => {
    const address = (target as Element).closest<HTMLButtonElement>(".groups button")?.value;
    if (!address) return;
    dialog.close();
    choose(address);
  });
}

function groupsView(groups: readonly StarterGroup[], query: string): Html {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const views = groups.flatMap(({ label, choices }) => {
    const buttons = choices
      .filter(({ title }) =>
        words.every((word) => `${label} ${title}`.toLowerCase().includes(word)),
      )
      .map(
        ({ title, address }) =>
          html`<button type="button" class="control" value="${address}">${title}</button>`,
      );
    if (buttons.length === 0) return [];
    return html`<details${words.length > 0 && " open"}><summary>${label} <span>${buttons.length}</span></summary>${buttons}</details>`;
  });
  return views.length > 0 ? html`${views}` : html`<p>No example has those words in its name.</p>`;
}
