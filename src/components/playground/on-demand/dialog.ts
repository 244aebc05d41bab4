import { addStyles } from "../../common/on-demand/add-styles.ts";
import { html, setHtml, type Html } from "../../common/views/html.ts";
import styles from "./dialog.css?inline";

addStyles(styles);

/** Opens a dialog of the playground, which removes itself when it closes. */
export function showDialog(
  parent: HTMLElement,
  { title, about }: { title: string; about: string },
  content: Html,
): HTMLDialogElement {
  const dialog = parent.appendChild(document.createElement("dialog"));
  dialog.className = "playground-dialog";
  dialog.ariaLabel = title;
  setHtml(
    dialog,
    html`<form method="dialog"><p><strong>${title}</strong> ${about}</p><button class="control">Close</button></form>${content}`,
  );
  dialog.addEventListener("close", () => dialog.remove());
  dialog.showModal();
  return dialog;
}
